import { browserStorage } from "../storage";
import { createStore } from "../store";
import { isRightToLeft, languageOf, languages, type Catalogue, type Language } from "./languages";
import type { Message } from "./messages.gen";

export type { Language, Message };

/** What `import.meta.glob` gives for the files in `locales`. */
type CatalogueImports = Record<string, () => Promise<Catalogue>>;
type Values = Record<string, string | number>;

const key = "countersign.language";

let catalogue: Catalogue = {};
let imports: CatalogueImports = {};
let wanted: Language = "en";

export const language = createStore<Language>("en");

/** Shows the page in a language. Of two that are loading, the one asked for last wins. */
export async function showIn(next: Language) {
  wanted = next;
  const path = Object.keys(imports).find((candidate) => candidate.endsWith(`/${next}.po`));
  const loaded = (await imports[path ?? ""]?.()) ?? {};
  if (wanted !== next) return;
  catalogue = loaded;
  document.documentElement.lang = next;
  document.documentElement.dir = isRightToLeft(next) ? "rtl" : "ltr";
  if (language.get() !== next) language.set(next);
}

/** The language last chosen on this device, or else the browser's. */
export const deviceLanguage = () => [browserStorage.get(key), ...navigator.languages].map(languageOf).find(Boolean);

/** Each page names the part of the catalogues that it needs. */
export function loadPreferredLanguage(catalogueImports: CatalogueImports) {
  imports = catalogueImports;
  return showIn(deviceLanguage() ?? "en");
}

export function chooseLanguage(next: Language) {
  browserStorage.set(key, next);
  return showIn(next);
}

/** Within a sentence that runs from right to left, a name or an address keeps its own order. */
export const isolate = (text: string) => (isRightToLeft(language.get()) ? `\u2068${text}\u2069` : text);

const write = (value: string | number) =>
  typeof value === "number" ? value.toLocaleString(language.get()) : isolate(value);

function fill(text: string, values: Values) {
  return text.replace(/{(\w+)}/g, (whole, name: string) => (values[name] === undefined ? whole : write(values[name])));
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
