import type { FieldType } from "../api/generated";
import { optionsOf } from "../i18n/labels";
import { t } from "../i18n/translate";
import { Checkbox, SelectField, TextArea, TextField, type Option } from "../ui/fields";
import { choicesOf, possibleConditions, type Draft } from "./drafts";
import { fieldTypeLabels, isAutomatic } from "./fields";
import { ValueInput } from "./ValueInput";

interface Props {
  draft: Draft;
  drafts: Draft[];
  parties: Option[];
  onChange: (draft: Draft) => void;
}

export function FieldSettings({ draft, drafts, parties, onChange }: Props) {
  const { type, presetValue } = draft;
  const change = (changes: Partial<Draft>) => onChange({ ...draft, ...changes });
  const conditions = possibleConditions(draft, drafts).map(({ key, label }) => ({ value: String(key), label }));
  const canBeRequired = !isAutomatic(type) && type !== "CHECKBOX" && !presetValue;

  function setChoices(text: string) {
    const choices = text.split("\n");
    const isPresetOffered = choices.some((choice) => choice.trim() === presetValue);
    change({ choices, presetValue: isPresetOffered ? presetValue : null });
  }

  return (
    <>
      <TextField
        label={t("Name")}
        value={draft.label}
        onChange={({ target }) => change({ name: target.value, label: target.value })}
      />
      <SelectField
        label={t("Type")}
        options={optionsOf(fieldTypeLabels)}
        value={type}
        onChange={({ target }) => change({ type: target.value as FieldType, presetValue: null })}
      />
      <SelectField
        label={t("Who fills it in")}
        hint={t("If that is several people, each one's answer is in place only on their own copy.")}
        emptyLabel={t("Every signer")}
        options={parties}
        value={draft.party ?? ""}
        onChange={({ target }) => change({ party: target.value || null })}
      />
      {type === "CHOICE" && (
        <TextArea
          label={t("Choices, one on each line")}
          value={draft.choices.join("\n")}
          onChange={({ target }) => setChoices(target.value)}
        />
      )}
      {canBeRequired && (
        <Checkbox
          label={t("Must be filled in")}
          checked={draft.isRequired}
          onChange={({ target }) => change({ isRequired: target.checked })}
        />
      )}
      {!isAutomatic(type) && (
        <ValueInput
          field={{ ...draft, choices: choicesOf(draft) }}
          label={type === "CHECKBOX" ? t("Tick it for the signer") : t("Fill it in for the signer (optional)")}
          hint={t("The signer then sees it, and cannot change it.")}
          value={presetValue ?? ""}
          onChange={(value) => change({ presetValue: value || null })}
        />
      )}
      {conditions.length > 0 && (
        <SelectField
          label={t("Ask only if this is ticked")}
          emptyLabel={t("Always ask")}
          options={conditions}
          value={draft.onlyIf ?? ""}
          onChange={({ target }) => change({ onlyIf: target.value ? Number(target.value) : null })}
        />
      )}
    </>
  );
}
