import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { requireValue } from "../api/errors";
import {
  CreateDocumentDocument,
  UpdateDocumentDocument,
  type DocumentCategory,
  type FullDocumentFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { EvidenceField, uploadEvidence, useEvidenceUpload } from "../evidence/EvidenceField";
import { FileDrop } from "../files/FileDrop";
import { useTypeRules } from "../files/rules";
import { DamageWarning } from "../files/UnseenWarning";
import { useUpload } from "../files/upload";
import { categoryLabels, optionsOf } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { FormDialog } from "../ui/Dialog";
import { Checkbox, SelectField, TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

export const readDetails = (values: FormValues) => ({
  description: values.optional("description"),
  category: values.text<DocumentCategory>("category"),
  tags: values.commaSeparated("tags"),
});

export function DetailFields({ document }: { document?: FullDocumentFragment }) {
  return (
    <>
      <TextArea name="description" label={t("Description")} rows={2} defaultValue={document?.description ?? ""} />
      <div className="columns">
        <SelectField
          name="category"
          label={t("Category")}
          options={optionsOf(categoryLabels)}
          defaultValue={document?.category}
        />
        <TextField
          name="tags"
          label={t("Tags")}
          placeholder={t("Separated by commas")}
          defaultValue={document?.tags.join(", ")}
        />
      </div>
    </>
  );
}

export function NewDocumentDialog({ files }: { files: File[] }) {
  const { today } = useSession();
  const upload = useUpload(useTypeRules("GENERAL")?.fileLimits, files);
  const evidence = useEvidenceUpload();
  const [typedTitle, setTypedTitle] = useState<string>();
  const title = typedTitle ?? upload.files[0]?.name.replace(/\.\w+$/, "") ?? "";

  async function create(values: FormValues) {
    const input = {
      ...readDetails(values),
      title,
      expiresOn: values.optional("expiresOn"),
      isPublic: values.has("isPublic"),
      issue: !values.has("draft"),
      evidence: await uploadEvidence(evidence),
    };
    const { createDocument } = await upload.send((uploadId) =>
      mutate(CreateDocumentDocument, { input: { ...input, uploadId } }),
    );
    navigate(`/documents/${requireValue(createDocument).document.id}`);
  }

  return (
    <FormDialog
      title={t("Upload a document")}
      submitLabel={t("Upload")}
      successMessage={t("Uploaded")}
      onSubmit={create}
    >
      <FileDrop upload={upload} label={t("Choose a file")} />
      <DamageWarning file={upload.files[0]} />
      <TextField
        name="title"
        label={t("Title")}
        value={title}
        onChange={(event) => setTypedTitle(event.target.value)}
        required
      />
      <DetailFields />
      <TextField name="expiresOn" type="date" label={t("Valid through (optional)")} min={today} />
      <Checkbox name="isPublic" label={t("Every member can read it")} />
      <DraftCheckbox />
      <EvidenceField upload={evidence} />
    </FormDialog>
  );
}

export function DraftCheckbox({ defaultChecked }: { defaultChecked?: boolean }) {
  return (
    <Checkbox
      name="draft"
      label={t("Keep as a draft")}
      hint={t("It can be changed until you issue it.")}
      defaultChecked={defaultChecked}
    />
  );
}

export function EditDocumentDialog({ document }: { document: FullDocumentFragment }) {
  const [expectedUpdatedAt, setExpectedUpdatedAt] = useState(document.updatedAt);
  async function save(values: FormValues) {
    // After a conflict has been shown, saving again means to overwrite.
    setExpectedUpdatedAt(document.updatedAt);
    const input = { ...readDetails(values), id: document.id, title: values.text("title"), expectedUpdatedAt };
    await mutate(UpdateDocumentDocument, { input });
  }
  return (
    <FormDialog title={t("Edit details")} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
      <TextField name="title" label={t("Title")} defaultValue={document.title} required />
      <DetailFields document={document} />
    </FormDialog>
  );
}
