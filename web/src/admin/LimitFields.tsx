import type { LimitsFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

const megabyte = 2 ** 20;

export const readLimits = (values: FormValues) => ({
  maxBytes: Math.round(Number(values.text("maxBytes")) * megabyte),
  contentTypes: values.commaSeparated("contentTypes"),
});

export function LimitFields({ summary, limits }: { summary: string; limits: LimitsFragment }) {
  return (
    <details>
      <summary>{summary}</summary>
      <div className="stack">
        <TextField
          name="maxBytes"
          type="number"
          step="any"
          label={t("Largest file, in MB")}
          defaultValue={limits.maxBytes / megabyte}
        />
        <TextArea
          name="contentTypes"
          label={t("Accepted media types")}
          hint={t("Separated by commas")}
          defaultValue={limits.contentTypes.join(", ")}
        />
      </div>
    </details>
  );
}
