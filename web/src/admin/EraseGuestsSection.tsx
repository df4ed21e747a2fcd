import { Pencil } from "lucide-react";
import { ErasesGuestsDocument, UpdateOrganizationDocument } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Section } from "../ui/Page";

export function EraseGuestsSection() {
  const mayEdit = useSession().canEdit("admin");
  const erasesGuests = useApiQuery(ErasesGuestsDocument, {}).data?.organization.erasesGuests;
  if (erasesGuests === undefined) return null;

  const title = t("Guests who have left");
  const save = (values: FormValues) =>
    mutate(UpdateOrganizationDocument, { input: { erasesGuests: values.has("erasesGuests") } });
  return (
    <Section
      title={title}
      isCard
      actions={
        mayEdit && (
          <DialogButton icon={Pencil} label={t("Change")}>
            <FormDialog title={title} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
              <Checkbox
                name="erasesGuests"
                label={t("Erase guests after their last stay")}
                hint={t("This also holds for those who left long ago, and cannot be undone.")}
                defaultChecked={erasesGuests}
              />
            </FormDialog>
          </DialogButton>
        )
      }
    >
      <strong>
        {erasesGuests
          ? t("A guest is erased once their last stay is over and their personal documents are gone.")
          : t("A guest's name and address stay after their documents are erased.")}
      </strong>
      <p className="muted">{t("Their signatures stand, with the name and the details that each was given with.")}</p>
    </Section>
  );
}
