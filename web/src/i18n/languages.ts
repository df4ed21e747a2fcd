interface Traits {
  /** What its readers call it. */
  name: string;
  /** The plural categories that a catalogue's forms stand for, in their order. Any other takes the last form. */
  pluralForms: Intl.LDMLPluralRule[];
}

export const languages = {
  en: { name: "English", pluralForms: ["one", "other"] },
  es: { name: "Español", pluralForms: ["one", "other"] },
} satisfies Record<string, Traits>;

export type Language = keyof typeof languages;

export const languageTags = Object.keys(languages) as Language[];

/** The language of a locale such as "es-MX", if there is a catalogue for it. */
export function languageOf(locale: string | null | undefined) {
  const primary = locale?.toLowerCase().split(/[-_]/)[0];
  return languageTags.find((tag) => tag === primary);
}

/** One language's wording by the English, with a form for each number where a message counts. */
export type Catalogue = Partial<Record<string, string | string[]>>;
