import { LanguageChoice } from "../i18n/LanguageChoice";
import { t } from "../i18n/translate";
import { useStore } from "../store";
import { SegmentedControl } from "../ui/fields";
import { chooseTheme, theme } from "./theme";

export function Preferences() {
  return (
    <div className="preferences">
      <LanguageChoice />
      <SegmentedControl
        label={t("Theme")}
        value={useStore(theme)}
        onChange={chooseTheme}
        options={[
          { value: "system", label: t("Auto") },
          { value: "light", label: t("Light") },
          { value: "dark", label: t("Dark") },
        ]}
      />
    </div>
  );
}
