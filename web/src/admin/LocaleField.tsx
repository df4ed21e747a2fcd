import { language, t } from "../i18n/translate";
import { SelectField } from "../ui/fields";

// Those whose word forms search knows, and those that need none.
const locales = "ar da de en es fi fr hu it ja ko nb nl pl pt ro ru sv tr zh".split(" ");

export function localeName(locale: string) {
  try {
    return new Intl.DisplayNames(language.get(), { type: "language" }).of(locale) ?? locale;
  } catch {
    // The server takes some tags that browsers do not.
    return locale;
  }
}

export function LocaleField({ locale }: { locale: string }) {
  const options = [...new Set([locale, ...locales])].map((value) => ({ value, label: localeName(value) }));
  return (
    <SelectField
      name="locale"
      label={t("Language")}
      hint={t(
        "That of your documents, so that search finds other forms of a word, and of people who have chosen none.",
      )}
      options={options.toSorted((a, b) => a.label.localeCompare(b.label))}
      defaultValue={locale}
    />
  );
}
