import { useSearchParams } from "wouter";
import type { FullDocumentFragment } from "../api/generated";
import { joinDetails } from "../i18n/format";
import { versionLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { Select } from "../ui/fields";

type Versions = FullDocumentFragment["versions"]["nodes"];

/** The version that the address names, or else the newest, and a control to choose another. */
export function useVersionChoice(versions: Versions) {
  const [params, setParams] = useSearchParams();
  const chosen = versions.find(({ number }) => String(number) === params.get("version")) ?? versions[0];
  const select = versions.length > 1 && (
    <Select
      aria-label={t("Version")}
      value={chosen?.number}
      onChange={(event) => setParams({ version: event.target.value }, { replace: true })}
      options={versions.map(({ number, status }) => ({
        value: String(number),
        label: joinDetails(t("Version {number}", { number }), t(versionLabels[status])),
      }))}
    />
  );
  return { chosen, select };
}
