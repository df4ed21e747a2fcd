import { isTranslated, type Entry, type PoFile } from "./catalogue.ts";
import type { Use } from "./sources.ts";

/** What one catalogue has to hold. */
export interface Demand {
  required: Use[];
  isUsed: (message: string) => boolean;
  pluralCount: number;
}

/** Gives each verb of Go's fmt with the place of its argument, which %[2]s names and %s takes from the verb before. */
function verbs(text: string) {
  let place = 0;
  return [...text.matchAll(/%(?:\[(\d)\])?([sdqU])/g)].map(([, named, verb]) => {
    place = named ? Number(named) : place + 1;
    return `%[${place}]${verb}`;
  });
}

const placeholders = (text: string) => [...new Set([...(text.match(/{\w+}/g) ?? []), ...verbs(text)])].sort();

/** A form for one number may say it in words, and so leave the count out. */
function hasSamePlaceholders({ msgid, msgid_plural, msgstr }: Entry) {
  const compared = (text: string) => placeholders(text).filter((name) => !msgid_plural || name !== "{count}");
  const english = msgid_plural ?? msgid;
  const lastHasAll = placeholders(msgstr.at(-1) ?? "").join() === placeholders(english).join();
  return lastHasAll && msgstr.every((form) => compared(form).join() === compared(english).join());
}

export function missingFrom({ entries }: PoFile, { required }: Demand) {
  const missing = required.filter(({ id, plural }) => {
    const entry = entries.get(id);
    return !entry || !isTranslated(entry) || entry.msgid_plural !== plural;
  });
  return [...new Map(missing.map((use) => [use.id, use])).values()];
}

export const unusedIn = ({ entries }: PoFile, { isUsed }: Demand) => [...entries.keys()].filter((id) => !isUsed(id));

export function findProblems(file: PoFile, demand: Demand) {
  const translated = [...file.entries.values()].filter(isTranslated);
  const hasWrongForms = ({ msgid_plural, msgstr }: Entry) => msgstr.length !== (msgid_plural ? demand.pluralCount : 1);
  const list = (problem: string, messages: string[]) => messages.map((id) => `${problem}: ${JSON.stringify(id)}`);
  const idsOf = (entries: Entry[]) => entries.map(({ msgid }) => msgid);
  const missing = missingFrom(file, demand).map(({ id }) => id);
  return [
    ...list("missing", missing),
    ...list("unused", unusedIn(file, demand)),
    ...list("other placeholders", idsOf(translated.filter((entry) => !hasSamePlaceholders(entry)))),
    ...list("wrong number of forms", idsOf(translated.filter(hasWrongForms))),
  ];
}
