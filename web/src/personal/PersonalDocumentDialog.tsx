import { useState } from "react";
import { CreateDocumentDocument, UnitsOfUserDocument, type DocumentType } from "../api/generated";
import { InputError } from "../api/errors";
import { mutate, useApiQuery } from "../api/queries";
import { sha256 } from "../files/checksum";
import { FileDrop } from "../files/FileDrop";
import { useTypeRules } from "../files/rules";
import { useUpload } from "../files/upload";
import { optionsOf, typeLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { FormDialog } from "../ui/Dialog";
import { Checkbox, SelectField, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

/** Adds a personal document about the viewer or, with `forOthers`, about someone they pick. */
export function PersonalDocumentDialog({ forOthers }: { forOthers?: boolean }) {
  const { viewer, today } = useSession();
  const [type, setType] = useState<DocumentType>("PASSPORT");
  const [other, setOther] = useState<Party>();
  const rules = useTypeRules(type);
  const consentText = rules?.translatedConsentText;
  const upload = useUpload(rules?.fileLimits);

  const subjectId = other?.id ?? viewer.id;
  const subject = useApiQuery(UnitsOfUserDocument, { id: subjectId }).data?.node;
  const memberships = subject && "memberships" in subject ? subject.memberships : null;
  const units = memberships?.filter(({ relation }) => relation === "OCCUPANT");
  const needsUnit = type === "PASSPORT" || type === "VISA";
  // A required unit needs no choosing if there is only one.
  const minUnitsToChoose = needsUnit ? 2 : 1;
  const isSubjectKnown = other !== undefined || !forOthers;
  const defaultTitle = `${t(typeLabels[type])} – ${other?.name ?? viewer.name}`;

  async function add(values: FormValues) {
    if (forOthers && !other) throw new InputError(t("Choose a person first."));
    if (consentText && !values.has("consent")) throw new InputError(t("Tick the box to give your consent."));
    const input = {
      type,
      subjectId,
      title: values.text("title") || defaultTitle,
      unitId: values.optional("unitId"),
      expiresOn: values.optional("expiresOn"),
      consentTextHash: consentText ? await sha256(new TextEncoder().encode(consentText)) : null,
    };
    await upload.send((uploadId) => mutate(CreateDocumentDocument, { input: { ...input, uploadId } }));
  }

  return (
    <FormDialog
      title={t("Add a personal document")}
      submitLabel={t("Upload")}
      successMessage={t("Uploaded")}
      onSubmit={add}
    >
      {forOthers && <SinglePicker label={t("Whose it is")} kinds={["user"]} value={other} onChange={setOther} />}
      <div className="columns">
        <SelectField
          name="type"
          label={t("Type")}
          value={type}
          onChange={(event) => setType(event.target.value as DocumentType)}
          options={optionsOf(typeLabels).filter(({ value }) => value !== "GENERAL")}
        />
        <TextField name="expiresOn" type="date" label={t("Valid through")} min={today} required={type === "VISA"} />
      </div>
      <FileDrop upload={upload} label={t("Choose a file")} withCamera />
      <TextField name="title" label={t("Title (optional)")} placeholder={defaultTitle} />
      {units && units.length >= minUnitsToChoose && (
        <SelectField
          name="unitId"
          label={t("Unit or stay")}
          emptyLabel={needsUnit ? undefined : t("None")}
          options={units.map(({ unit }) => ({ value: unit.id, label: unit.name }))}
        />
      )}
      {needsUnit && units?.length === 0 && isSubjectKnown && (
        <Banner tone="warning">
          {t("A passport or visa belongs to a unit or stay. An administrator must first add this person to one.")}
        </Banner>
      )}
      {consentText && (
        <div className="consent">
          <Checkbox
            key={consentText}
            name="consent"
            label={consentText}
            hint={forOthers ? t("Tick it only if the person has agreed to these words.") : undefined}
          />
        </div>
      )}
    </FormDialog>
  );
}
