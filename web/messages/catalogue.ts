import { readFileSync, writeFileSync } from "node:fs";
import { po, type GetTextTranslation } from "gettext-parser";

export type Entry = GetTextTranslation;

/** A gettext PO file. Its entries are by their English. */
export interface PoFile {
  path: string;
  headers: Record<string, string>;
  entries: Map<string, Entry>;
}

export function readPo(path: string): PoFile {
  const { headers, translations } = po.parse(readFileSync(path));
  const entries = new Map(Object.entries(translations[""] ?? {}));
  entries.delete("");
  return { path, headers, entries };
}

/** Sorted, unwrapped and without line numbers, so that two people's additions merge. */
export function formatPo({ headers, entries }: PoFile) {
  const table = { charset: "utf-8", headers, translations: { "": Object.fromEntries(entries) } };
  const sort = (a: Entry, b: Entry) => (a.msgid < b.msgid ? -1 : 1);
  return po.compile(table, { foldLength: 0, sort }).toString();
}

export const writePo = (file: PoFile) => writeFileSync(file.path, formatPo(file));

export const isTranslated = (entry: Entry) => entry.msgstr.length > 0 && entry.msgstr.every(Boolean);
