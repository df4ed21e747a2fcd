import { ApiError } from "../api/errors";
import type { FieldType, FullFieldFragment } from "../api/generated";
import { formatDate } from "../i18n/format";
import { t, type Message } from "../i18n/translate";

export type Field = FullFieldFragment;
export type Area = Field["areas"][number];

export const maxValueLength = 5000;

export const fieldTypeLabels: Record<FieldType, Message> = {
  SIGNATURE: "Signature",
  INITIALS: "Initials",
  SIGNER_NAME: "Signer's name",
  SIGNED_ON: "Date signed",
  TEXT: "Text",
  DATE: "Date",
  CHECKBOX: "Checkbox",
  CHOICE: "Choice",
};

/** Whether the signature itself fills such a field. */
export const isAutomatic = (type: FieldType) => type === "SIGNATURE" || type === "SIGNER_NAME" || type === "SIGNED_ON";

/** Whether a signer of this party, or with null of none, fills the field in. */
export const belongsTo = (field: Pick<Field, "party">, party: string | null) =>
  field.party === null || field.party === party;

export const partiesOf = (items: Pick<Field, "party">[]) => [...new Set(items.flatMap(({ party }) => party ?? []))];

export function formatValue(type: FieldType | undefined, value: string) {
  if (type === "CHECKBOX") return value === "true" ? t("yes") : t("no");
  if (type === "DATE" || type === "SIGNED_ON") return formatDate(value);
  return value;
}

/** Whether the server's refusal is about this field. Its sentence begins with the field's quoted name. */
export const isBlamed = (error: unknown, name: string) =>
  error instanceof ApiError && error.englishMessage.startsWith(`The field ${JSON.stringify(name)} `);
