import { BadgeCheck, Flag } from "lucide-react";
import { useEffect, useRef } from "react";
import type { OwnSignatureFragment, VersionToSignFragment } from "../api/generated";
import { SignedCopyButton } from "../fields/SignedCopy";
import { ValueList } from "../fields/ValueList";
import { formatDate, formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { DescriptionList } from "../ui/DescriptionList";
import { ChoiceList } from "../votes/ChoiceList";
import { DisputeButton, DisputeNote } from "./Dispute";
import { describeAddressChange } from "./origin";
import { OwnProofDownloads } from "./ProofDownloads";

function receiptTitle({ dispute, recordedBy, proxy, votes }: OwnSignatureFragment) {
  const isBallot = votes.length > 0;
  if (dispute) return t("You disputed this signature");
  if (proxy) return t(isBallot ? "{name} voted in your name" : "{name} signed in your name", proxy.holder);
  if (recordedBy) return t("There is a signature in your name");
  return isBallot ? t("You have voted") : t("You have signed");
}

interface Props {
  version: VersionToSignFragment;
  signature: OwnSignatureFragment;
}

function SignedCopyOffer({ version, signature }: Props) {
  if (version.document.deletedAt || signature.dispute) return null;
  const isOpen = !version.signedAt && version.status === "ISSUED" && version.signingStatus !== "REVOKED";
  return (
    <div className="stack tight">
      <SignedCopyButton variant="primary" label={t("Download the signed copy")} versionId={version.id} orOwn />
      {isOpen && version.signingRequest?.sharesSignedCopy && (
        <p className="hint">
          {t("For now it has only your signature. Once the signing is complete, it has everyone's.")}
        </p>
      )}
    </div>
  );
}

export function Receipt({ version, signature, isNew }: Props & { isNew: boolean }) {
  // The form that had the focus has just gone, and on a phone it was further down.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!isNew) return;
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "center" });
  }, [isNew]);

  const { type, data, dispute } = signature;
  const addressChange = describeAddressChange(signature);
  // Someone who finds a signature that another entered needs to see who did.
  const isDetailOpen = signature.recordedBy !== null;
  return (
    <>
      <div className={dispute ? "receipt-title disputed" : "receipt-title"} role="status">
        {dispute ? <Flag /> : <BadgeCheck />}
        <h2 ref={heading} tabIndex={-1}>
          {receiptTitle(signature)}
        </h2>
      </div>
      <DisputeNote signature={signature} />
      <ChoiceList votes={signature.votes} questions={version.signingRequest?.questions} />
      <SignedCopyOffer version={version} signature={signature} />
      {type === "TYPE" && <p className="signature-mark">{data}</p>}
      {type === "DRAW" && (
        <img
          className="signature-mark"
          src={`data:image/png;base64,${data}`}
          alt={signature.proxy ? t("Signature") : t("Your signature")}
        />
      )}
      {addressChange && <p className="hint">{addressChange}</p>}
      <details open={isDetailOpen}>
        <summary>{t("Details and proof")}</summary>
        <Details version={version} signature={signature} />
      </details>
      <DisputeButton signature={signature} />
    </>
  );
}

function Details({ version, signature }: Props) {
  const { signerName, signedAt, signedOn, recordedBy, proxy, scan, hash } = signature;
  return (
    <div className="stack">
      <DescriptionList
        items={[
          [t("Signer"), signerName],
          [t("By proxy"), proxy?.holder.name],
          [t("Passkey"), signature.passkeyId && t("yes")],
          [t("Recorded"), formatTime(signedAt)],
          [t("Signed on paper"), signedOn && formatDate(signedOn)],
          [t("Entered by"), recordedBy?.name],
          [t("Scan"), recordedBy && (scan ? t("yes") : t("The certificate says whether there is one."))],
          [t("Signature hash"), <code key="hash">{hash}</code>],
        ]}
      />
      <ValueList values={signature.values} fields={version.signingRequest?.fields ?? []} />
      <div className="actions fill">
        <OwnProofDownloads versionId={version.id} />
      </div>
      <p className="hint">
        {t("The certificate is a sealed PDF. The receipt proves your signature even without this server.")}
      </p>
    </div>
  );
}
