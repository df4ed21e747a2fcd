import { FolderLock, UserX } from "lucide-react";
import { InputError } from "../api/errors";
import { EraseUserDocument, type PersonFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { ExportButton } from "../session/ExportButton";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Dialog, DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox } from "../ui/fields";
import type { FormValues } from "../ui/Form";

/** Answers a person's request for their data, or for its erasure. */
export function PersonDataButton({ person }: { person: PersonFragment }) {
  const { canEdit } = useSession();
  const title = t("Data of {name}", { name: person.name });
  const seesAll = canEdit("personal_documents") && canEdit("documents") && canEdit("signatures");
  return (
    <DialogButton iconOnly icon={FolderLock} label={title}>
      <Dialog
        title={title}
        description={t("The ZIP has their account, their personal documents, their signatures and what they did.")}
      >
        {!seesAll && (
          <Banner tone="warning">
            {t("Your levels hide some documents or signatures from you, and the ZIP leaves those out.")}
          </Banner>
        )}
        <ExportButton userId={person.id} label={t("Download their data")} />
        <DialogButton icon={UserX} label={t("Erase this person")}>
          <EraseDialog person={person} />
        </DialogButton>
      </Dialog>
    </DialogButton>
  );
}

function EraseDialog({ person: { id, name } }: { person: PersonFragment }) {
  async function erase(values: FormValues) {
    if (!values.has("isUnderstood")) throw new InputError(t("Tick the box to confirm."));
    await mutate(EraseUserDocument, { id });
  }
  return (
    <FormDialog
      title={t("Erase {name}", { name })}
      description={t("Their personal documents, name, address and ways of signing in are erased for good.")}
      submitLabel={t("Erase this person")}
      successMessage={t("The person has been erased.")}
      isDestructive
      onSubmit={erase}
    >
      <p>{t("Their signatures stand, with the name and the details that each was given with.")}</p>
      <p>{t("They leave their units and open requests. A request that waits only for them is then complete.")}</p>
      <div className="consent">
        <Checkbox name="isUnderstood" label={t("I understand that this cannot be undone.")} />
      </div>
    </FormDialog>
  );
}
