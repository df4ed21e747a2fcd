import { hasCode } from "../api/errors";
import { ChooseLocaleDocument } from "../api/generated";
import { mutate } from "../api/queries";
import { LanguageChoice } from "../i18n/LanguageChoice";
import { t } from "../i18n/translate";
import { credentials } from "../session/credentials";
import { useStore } from "../store";
import { describeError } from "../ui/ErrorBanner";
import { SegmentedControl } from "../ui/fields";
import { toast } from "../ui/Toasts";
import { chooseTheme, theme } from "./theme";

/** The account keeps the choice for mail and for other devices. With a token that cannot write, only this device does. */
async function saveLanguage(locale: string) {
  if (!credentials.get()) return;
  try {
    await mutate(ChooseLocaleDocument, { locale });
  } catch (error) {
    if (!hasCode(error, "FORBIDDEN")) toast(describeError(error), "danger");
  }
}

export function Preferences() {
  return (
    <div className="preferences">
      <LanguageChoice onChosen={saveLanguage} />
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
