import { useStore } from "../store";
import { SelectField } from "../ui/fields";
import { languageOf, languageOptions, type Language } from "./languages";
import { chooseLanguage, language, t } from "./translate";

export function LanguageChoice({ onChosen }: { onChosen?: (chosen: Language) => void }) {
  function choose(value: string) {
    const chosen = languageOf(value) ?? "en";
    onChosen?.(chosen);
    return chooseLanguage(chosen);
  }
  return (
    <SelectField
      name="language"
      label={t("Language")}
      value={useStore(language)}
      onChange={(event) => choose(event.target.value)}
      options={languageOptions}
    />
  );
}
