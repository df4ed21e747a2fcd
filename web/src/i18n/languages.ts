interface Traits {
  /** What its readers call it. */
  name: string;
  /** The plural categories that a catalogue's forms stand for, in their order. Any other takes the last form. */
  pluralForms: Intl.LDMLPluralRule[];
}

export const languages = {
  en: { name: "English", pluralForms: ["one", "other"] },
  es: { name: "Español", pluralForms: ["one", "other"] },
  fr: { name: "Français", pluralForms: ["one", "other"] },
  de: { name: "Deutsch", pluralForms: ["one", "other"] },
  pt: { name: "Português", pluralForms: ["one", "other"] },
  it: { name: "Italiano", pluralForms: ["one", "other"] },
  nl: { name: "Nederlands", pluralForms: ["one", "other"] },
  pl: { name: "Polski", pluralForms: ["one", "few", "many"] },
  ar: { name: "العربية", pluralForms: ["zero", "one", "two", "few", "many", "other"] },
} satisfies Record<string, Traits>;

export type Language = keyof typeof languages;

export const languageTags = Object.keys(languages) as Language[];

export const languageOptions = languageTags.map((tag) => ({ value: tag, label: languages[tag].name }));

export const isRightToLeft = (tag: Language) => tag === "ar";

/** The language of a locale such as "es-MX", if there is a catalogue for it. */
export function languageOf(locale: string | null | undefined) {
  const primary = locale?.toLowerCase().split(/[-_]/)[0];
  return languageTags.find((tag) => tag === primary);
}

/** One language's wording by the English, with a form for each number where a message counts. */
export type Catalogue = Partial<Record<string, string | string[]>>;
