import { navigate } from "wouter/use-browser-location";
import { requireValue } from "../api/errors";
import { CreateTemplateFromRequestDocument, type FullDocumentFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

export const canBeTemplate = ({ type, viewerCan }: FullDocumentFragment) =>
  viewerCan.includes("DOWNLOAD") && type !== "PASSPORT" && type !== "VISA";

export function SaveAsTemplateDialog({ document, versionId }: { document: FullDocumentFragment; versionId: string }) {
  const { type, title } = document;

  async function save(values: FormValues) {
    const saved = await mutate(CreateTemplateFromRequestDocument, { versionId, name: values.text("name") });
    navigate(`/templates/${requireValue(saved.createTemplateFromRequest).template.id}`);
  }
  return (
    <FormDialog
      title={t("Save as a template")}
      description={t(
        "It takes the file, the parties, the fields and the wording. Everyone who may publish can see it.",
      )}
      submitLabel={t("Save")}
      onSubmit={save}
    >
      <TextField name="name" label={t("Name")} defaultValue={type === "GENERAL" ? title : ""} required />
    </FormDialog>
  );
}
