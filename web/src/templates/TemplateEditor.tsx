import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { UpdateTemplateDocument, type DocumentCategory, type FullTemplateFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { draftsOf, fieldInputs, withValidConditions, type Draft } from "../fields/drafts";
import { partiesOf } from "../fields/fields";
import { FieldsButton } from "../fields/FieldsButton";
import { keyOf } from "../files/content";
import { FileDrop } from "../files/FileDrop";
import { FileViewer } from "../files/FileViewer";
import { useTypeRules } from "../files/rules";
import { useUpload } from "../files/upload";
import { categoryLabels, optionsOf } from "../i18n/labels";
import { t } from "../i18n/translate";
import { SelectField, TextArea, TextField, type Option } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { Page } from "../ui/Page";
import { marksOf } from "./CopyViewer";
import { PartiesField } from "./PartiesField";
import { TypeField } from "./TypeField";

const partyOption = (party: string): Option => ({ value: party, label: party });

export function TemplateEditor({ template }: { template: FullTemplateFragment }) {
  const { id, name, category, consentText } = template;
  const [documentType, setDocumentType] = useState(template.documentType);
  // A party's value stays what it was at first, so that its fields follow it through a change of name.
  const [parties, setParties] = useState(() => template.parties.map(partyOption));
  const [drafts, setDrafts] = useState(() => (template.fields.length > 0 ? draftsOf(template.fields) : undefined));
  const [refusal, setRefusal] = useState<unknown>();
  const upload = useUpload(useTypeRules(documentType)?.fileLimits);
  const file = upload.files[0] ?? template.file;

  // The fields that a file suggests bring their own parties, which replace the one that a new template starts with.
  function changeDrafts(changed: Draft[]) {
    const named = partiesOf(changed);
    const added = named.filter((party) => !parties.some(({ value }) => value === party));
    const isUntouched = parties.length === 1 && parties[0]?.label === t("Signer") && !named.includes(parties[0].value);
    setParties([...(isUntouched && added.length > 0 ? [] : parties), ...added.map(partyOption)]);
    setDrafts(changed);
  }

  function changeParties(changed: Option[]) {
    const hasOwner = ({ party }: Draft) => party === null || changed.some(({ value }) => value === party);
    setParties(changed);
    setDrafts(drafts && withValidConditions(drafts.filter(hasOwner)));
  }

  async function save(values: FormValues) {
    const nameOf = (party: string | null) => parties.find(({ value }) => value === party)?.label.trim() ?? null;
    const input = {
      id,
      documentType,
      name: values.text("name"),
      category: values.text<DocumentCategory>("category"),
      consentText: values.text("consentText"),
      parties: parties.map(({ label }) => label.trim()),
      fields: fieldInputs((drafts ?? []).map((draft) => ({ ...draft, party: nameOf(draft.party) }))),
    };
    try {
      await upload.sendIfChosen((uploadId) => mutate(UpdateTemplateDocument, { input: { ...input, uploadId } }));
    } catch (error) {
      setRefusal(error);
      throw error;
    }
    navigate(`/templates/${id}`, { replace: true });
  }

  return (
    <Page
      title={t("Edit {name}", { name })}
      description={t("A change holds for the copies that are sent from now on.")}
      back={{ href: `/templates/${id}`, label: name }}
    >
      <div className="halves send">
        <div className="card">
          <Form onSubmit={save} successMessage={t("Saved")}>
            <TextField name="name" label={t("Name")} defaultValue={name} required />
            <PartiesField parties={parties} onChange={changeParties} />
            <FieldsButton
              file={file}
              upload={upload}
              drafts={drafts}
              parties={parties}
              refusal={refusal}
              onChange={changeDrafts}
            />
            <TextArea
              name="consentText"
              label={t("Consent text")}
              hint={t("Each signer ticks these words.")}
              defaultValue={consentText}
              required
            />
            <TypeField value={documentType} onChange={setDocumentType} />
            <SelectField
              name="category"
              label={t("Category")}
              options={optionsOf(categoryLabels)}
              defaultValue={category}
            />
            <details>
              <summary>{t("Replace the file")}</summary>
              <FileDrop upload={upload} label={t("Choose a file")} />
            </details>
            <SubmitButton label={t("Save")} />
          </Form>
        </div>
        <FileViewer key={keyOf(file)} file={file} overlay={marksOf(drafts ?? [])} />
      </div>
    </Page>
  );
}
