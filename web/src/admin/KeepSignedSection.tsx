import { Archive } from "lucide-react";
import { InputError } from "../api/errors";
import { UpdateOrganizationDocument } from "../api/generated";
import { mutate } from "../api/queries";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Section } from "../ui/Page";

const maxYears = 100;

export function KeepSignedSection() {
  const { organization, canEdit } = useSession();
  const years = organization.keepSignedYears;
  return (
    <Section
      title={t("Keeping signed documents")}
      isCard
      actions={
        canEdit("admin") &&
        years < maxYears && (
          <DialogButton icon={Archive} label={years === 0 ? t("Set a period") : t("Raise the period")}>
            <KeepSignedDialog years={years} />
          </DialogButton>
        )
      }
    >
      <strong>
        {years === 0
          ? t("No period is set: whoever manages a signed document can erase it.")
          : plural(
              years,
              "Kept for {count} year after the last signature.",
              "Kept for {count} years after the last signature.",
            )}
      </strong>
      <p className="muted">
        {t(
          "Within the period nobody can erase a document that has a signature, not even an administrator. It can still be archived. Personal documents, such as passports, are not affected.",
        )}
      </p>
    </Section>
  );
}

function KeepSignedDialog({ years }: { years: number }) {
  async function save(values: FormValues) {
    if (!values.has("isUnderstood")) throw new InputError(t("Tick the box to confirm."));
    await mutate(UpdateOrganizationDocument, { input: { keepSignedYears: Number(values.text("keepSignedYears")) } });
  }
  return (
    <FormDialog
      title={t("Keeping signed documents")}
      description={t("The period also holds for what is already signed.")}
      submitLabel={t("Save")}
      successMessage={t("Saved")}
      onSubmit={save}
    >
      <TextField
        name="keepSignedYears"
        type="number"
        label={t("Years after the last signature")}
        min={years + 1}
        max={maxYears}
        required
      />
      <div className="consent">
        <Checkbox
          name="isUnderstood"
          label={t("I understand that this period can be raised later, but never lowered.")}
        />
      </div>
    </FormDialog>
  );
}
