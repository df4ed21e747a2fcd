import { Flag, PenLine } from "lucide-react";
import { OwnSignaturesOnDocumentDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DisputeButton, DisputeNote } from "../signer/Dispute";
import { describeAddressChange, describeOrigin } from "../signer/origin";
import { Banner } from "../ui/Banner";

/** The mail about a signature leads here, and may be read after a newer version has come: so every version counts. */
export function OwnSignatureNotices({ documentId }: { documentId: string }) {
  const { viewer } = useSession();
  const own = useApiQuery(OwnSignaturesOnDocumentDocument, { documentId, signerId: viewer.id }).data?.signatures.nodes;
  return own
    ?.filter(({ dispute, viewerCanDispute }) => dispute || viewerCanDispute)
    .map((signature) => (
      <Banner
        key={signature.id}
        tone={signature.dispute ? "warning" : "neutral"}
        icon={signature.dispute ? Flag : PenLine}
        title={signature.dispute ? t("You disputed this signature") : t("There is a signature in your name")}
        action={<DisputeButton signature={signature} />}
      >
        <span>
          {joinDetails(signature.version && t("Version {number}", signature.version), describeOrigin(signature))}
        </span>
        <span>{describeAddressChange(signature)}</span>
        <DisputeNote signature={signature} />
      </Banner>
    ));
}
