import { browserStorage } from "../storage";
import { createStore } from "../store";
import type spanish from "./spanish";

export type Language = "en" | "es";

/** A message is its own English wording. One without a Spanish translation does not compile. */
export type Message = keyof typeof spanish;

const key = "countersign.language";
type Translations = Partial<Record<Message, string>>;
type SpanishImport = () => Promise<{ default: Translations }>;

let translations: Translations = {};
let importSpanish: SpanishImport | undefined;

export const language = createStore<Language>("en");

async function load(next: Language) {
  translations = next === "es" && importSpanish ? (await importSpanish()).default : {};
  document.documentElement.lang = next;
  language.set(next);
}

/** Each page names the part of the translations that it needs. */
export function loadPreferredLanguage(spanishImport: SpanishImport) {
  importSpanish = spanishImport;
  const preferred = browserStorage.get(key) ?? navigator.languages.find((tag) => /^e[ns]\b/.test(tag));
  return load(preferred?.startsWith("es") ? "es" : "en");
}

export function chooseLanguage(next: Language) {
  browserStorage.set(key, next);
  return load(next);
}

/** Translates a message and fills in its {placeholders}. */
export function t(message: Message, values: Record<string, string | number> = {}) {
  return (translations[message] ?? message).replace(/{(\w+)}/g, (whole, name: string) => {
    return values[name]?.toLocaleString(language.get()) ?? whole;
  });
}

export function plural(count: number, one: Message, other: Message) {
  return t(count === 1 ? one : other, { count });
}
