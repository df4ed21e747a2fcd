import { Flag } from "lucide-react";
import { DisputeSignatureDocument, type SignatureOriginFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { Badge, Banner } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextArea } from "../ui/fields";

interface Props {
  signature: Pick<SignatureOriginFragment, "id" | "dispute" | "viewerCanDispute">;
}

export function DisputeButton({ signature: { id, viewerCanDispute } }: Props) {
  if (!viewerCanDispute) return null;
  return (
    <DialogButton icon={Flag} label={t("This is not my signature")}>
      <FormDialog
        title={t("This is not my signature")}
        description={t(
          "Those who manage the document are told. If signatures are still being collected, this one stops counting and you count as having declined. A signing that is complete stays so.",
        )}
        submitLabel={t("Dispute it for good")}
        successMessage={t("Your dispute is on record")}
        isDestructive
        onSubmit={(values) => mutate(DisputeSignatureDocument, { signatureId: id, reason: values.text("reason") })}
      >
        <TextArea name="reason" label={t("Reason")} hint={t("Say in your own words what happened.")} required />
        <Banner tone="warning">{t("A dispute is permanent. Nobody can take it back, not even you.")}</Banner>
      </FormDialog>
    </DialogButton>
  );
}

export function DisputeBadge({ signature }: Props) {
  if (!signature.dispute) return null;
  return (
    <Badge tone="danger" icon={Flag}>
      {t("Disputed")}
    </Badge>
  );
}

export function DisputeNote({ signature: { dispute } }: Props) {
  if (!dispute) return null;
  const date = formatTime(dispute.disputedAt);
  return (
    <p className="prose">
      {dispute.reason
        ? t("Disputed on {date}: “{reason}”", { date, reason: dispute.reason })
        : t("Disputed on {date}", { date })}
    </p>
  );
}
