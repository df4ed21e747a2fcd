import type { FullTemplateFragment } from "../api/generated";
import { formatValue } from "../fields/fields";
import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { TextField } from "../ui/fields";
import { DescriptionList } from "../ui/lists";
import type { CopyPreview } from "./CopyViewer";

interface Props {
  template: FullTemplateFragment;
  copy: CopyPreview;
  onLine: (line: number) => void;
}

/** One row as it was understood, with the values that have no place on the pages too. */
export function RowPreview({ template, copy, onLine }: Props) {
  const signers = copy.signers.map(({ party, name, email }): [string, string] => [party, joinDetails(name, email)]);
  const values = copy.values.map(({ name, value }): [string, string] => {
    const field = template.fields.find((candidate) => candidate.name === name);
    return [field?.label ?? name, formatValue(field?.type, value)];
  });
  return (
    <section className="stack" aria-label={t("Preview")}>
      <TextField
        type="number"
        label={t("Preview the row on line")}
        min={1}
        defaultValue={copy.line}
        onChange={({ target }) => onLine(Math.trunc(target.valueAsNumber) || 1)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <DescriptionList items={[[t("Line"), copy.line], [t("Title"), copy.title], ...signers, ...values]} />
    </section>
  );
}
