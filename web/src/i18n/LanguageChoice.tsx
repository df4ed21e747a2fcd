import { useStore } from "../store";
import { SegmentedControl } from "../ui/fields";
import { chooseLanguage, language, t } from "./translate";

export function LanguageChoice() {
  return (
    <SegmentedControl
      label={t("Language")}
      value={useStore(language)}
      onChange={chooseLanguage}
      options={[
        { value: "en", label: "English" },
        { value: "es", label: "Español" },
      ]}
    />
  );
}
