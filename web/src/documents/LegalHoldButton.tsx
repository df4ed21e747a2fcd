import { Scale } from "lucide-react";
import { SetLegalHoldDocument } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextArea } from "../ui/fields";

export function LegalHoldButton({ document }: { document: { id: string; isOnLegalHold: boolean } }) {
  if (!useSession().canEdit("admin")) return null;
  const { id: documentId, isOnLegalHold } = document;
  const label = isOnLegalHold ? t("Release the hold") : t("Place on hold");
  return (
    <DialogButton icon={Scale} label={label}>
      <FormDialog
        title={t("Legal hold")}
        description={t("While a document is on hold, neither a person nor a retention rule can erase it.")}
        submitLabel={label}
        successMessage={t("Saved")}
        onSubmit={(values) =>
          mutate(SetLegalHoldDocument, { documentId, held: !isOnLegalHold, reason: values.text("reason") })
        }
      >
        <TextArea name="reason" label={t("Reason")} required />
      </FormDialog>
    </DialogButton>
  );
}
