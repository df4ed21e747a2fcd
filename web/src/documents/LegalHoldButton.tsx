import { Scale } from "lucide-react";
import { SetLegalHoldDocument } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextArea } from "../ui/fields";

export function LegalHoldButton({ document }: { document: { id: string; isOnLegalHold: boolean } }) {
  if (!useSession().edits("admin")) return null;
  const held = !document.isOnLegalHold;
  const label = held ? t("Place on hold") : t("Release the hold");
  return (
    <DialogButton icon={Scale} label={label}>
      <FormDialog
        title={t("Legal hold")}
        description={t("While a document is on hold, neither a person nor a retention rule can erase it.")}
        submit={label}
        done={t("Saved")}
        onSubmit={(values) =>
          mutate(SetLegalHoldDocument, { documentId: document.id, held, reason: values.text("reason") })
        }
      >
        <TextArea name="reason" label={t("Reason")} required />
      </FormDialog>
    </DialogButton>
  );
}
