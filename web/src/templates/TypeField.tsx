import type { DocumentType } from "../api/generated";
import { optionsOf, typeLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { SelectField } from "../ui/fields";

export function TypeField({ value, onChange }: { value: DocumentType; onChange: (type: DocumentType) => void }) {
  const personalHint = t(
    "Each copy is a personal document about its first party, and shows only to those who manage it.",
  );
  return (
    <SelectField
      name="documentType"
      label={t("Type")}
      hint={value === "GENERAL" ? undefined : personalHint}
      options={optionsOf(typeLabels).filter((option) => option.value !== "PASSPORT" && option.value !== "VISA")}
      value={value}
      onChange={(event) => onChange(event.target.value as DocumentType)}
    />
  );
}
