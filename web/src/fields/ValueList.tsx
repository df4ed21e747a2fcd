import type { FieldValueInput, NamedFieldFragment } from "../api/generated";
import { DescriptionList } from "../ui/DescriptionList";
import { formatValue } from "./fields";

/** What one signer filled in. */
export function ValueList({ values, fields }: { values: FieldValueInput[]; fields: NamedFieldFragment[] }) {
  if (values.length === 0) return null;
  const items = values.map(({ name, value }): [string, string] => {
    const field = fields.find((candidate) => candidate.name === name);
    return [field?.label ?? name, formatValue(field?.type, value)];
  });
  return <DescriptionList items={items} />;
}
