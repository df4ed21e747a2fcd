import { browserStorage } from "../storage";
import { createStore } from "../store";
import { languageOf, languages, type Catalogue, type Language } from "./languages";
import type { Message } from "./messages.gen";

export type { Language, Message };

/** What `import.meta.glob` gives for the files in `locales`. */
type CatalogueImports = Record<string, () => Promise<Catalogue>>;
type Values = Record<string, string | number>;

const key = "countersign.language";

let catalogue: Catalogue = {};
let imports: CatalogueImports = {};

export const language = createStore<Language>("en");

async function load(next: Language) {
  const path = Object.keys(imports).find((candidate) => candidate.endsWith(`/${next}.po`));
  catalogue = (await imports[path ?? ""]?.()) ?? {};
  document.documentElement.lang = next;
  language.set(next);
}

/** Each page names the part of the catalogues that it needs. */
export function loadPreferredLanguage(catalogueImports: CatalogueImports) {
  imports = catalogueImports;
  const preferred = [browserStorage.get(key), ...navigator.languages].map(languageOf).find(Boolean);
  return load(preferred ?? "en");
}

export function chooseLanguage(next: Language) {
  browserStorage.set(key, next);
  return load(next);
}

function fill(text: string, values: Values) {
  return text.replace(/{(\w+)}/g, (whole, name: string) => values[name]?.toLocaleString(language.get()) ?? whole);
}

/** Translates a message, which is its own English wording, and fills in its {placeholders}. */
export function t(message: Message, values: Values = {}) {
  const translation = catalogue[message];
  return fill(typeof translation === "string" ? translation : message, values);
}

/** Translates a message with a {count}, in the form that the language has for that number. */
export function plural(count: number, one: Message, other: Message, values: Values = {}) {
  const forms = catalogue[one];
  const english = count === 1 ? one : other;
  return fill(Array.isArray(forms) ? (forms.at(pluralIndex(count)) ?? english) : english, { count, ...values });
}

function pluralIndex(count: number) {
  const categories: string[] = languages[language.get()].pluralForms;
  return categories.indexOf(new Intl.PluralRules(language.get()).select(count));
}
