import { Scale } from "lucide-react";
import { SetLegalHoldDocument } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextArea } from "../ui/fields";

interface Props {
  document: { id: string; isOnLegalHold: boolean };
}

export const legalHoldLabel = ({ isOnLegalHold }: Props["document"]) =>
  isOnLegalHold ? t("Release the hold") : t("Place on hold");

export function LegalHoldButton({ document }: Props) {
  if (!useSession().canEdit("admin")) return null;
  return (
    <DialogButton icon={Scale} label={legalHoldLabel(document)}>
      <LegalHoldDialog document={document} />
    </DialogButton>
  );
}

export function LegalHoldDialog({ document }: Props) {
  const { id: documentId, isOnLegalHold } = document;
  return (
    <FormDialog
      title={t("Legal hold")}
      description={t("While a document is on hold, neither a person nor a retention rule can erase it.")}
      submitLabel={legalHoldLabel(document)}
      successMessage={t("Saved")}
      onSubmit={(values) =>
        mutate(SetLegalHoldDocument, { documentId, held: !isOnLegalHold, reason: values.text("reason") })
      }
    >
      <TextArea name="reason" label={t("Reason")} required />
    </FormDialog>
  );
}
