import type { StoredFileFragment } from "../api/generated";
import type { FilePlace } from "./stored";

/** A file on the server, or one on this device that has not been sent yet. */
export type ViewedFile = (StoredFileFragment & FilePlace) | File;

/** "scan" and "office" show only as a PDF that the server makes. */
export type FileKind = "pdf" | "image" | "text" | "scan" | "office";

const maxTextBytes = 2 ** 20;

const kinds: { kind: FileKind; types: RegExp; endings: RegExp }[] = [
  { kind: "pdf", types: /^application\/pdf/, endings: /\.pdf$/i },
  { kind: "image", types: /^image\/(jpeg|png|webp)/, endings: /\.(jpe?g|png|webp)$/i },
  { kind: "text", types: /^text\/(plain|csv)/, endings: /\.(txt|csv)$/i },
  { kind: "scan", types: /^image\/(heic|tiff)/, endings: /\.(hei[cf]|tiff?)$/i },
  {
    kind: "office",
    types: /^application\/(msword|vnd\.(ms-excel|ms-powerpoint|openxmlformats-officedocument|oasis\.opendocument))/,
    endings: /\.(docx?|xlsx?|pptx?|od[tspg])$/i,
  },
];

/** On a device the name says more than the type: Windows calls a CSV an Excel file, and gives HEIC none. */
export function kindOf(file: ViewedFile) {
  const byName = file instanceof File ? kinds.find(({ endings }) => endings.test(file.name)) : undefined;
  const contentType = file instanceof File ? file.type : file.contentType;
  const kind = (byName ?? kinds.find(({ types }) => types.test(contentType)))?.kind;
  return kind === "text" && file.size > maxTextBytes ? undefined : kind;
}

export const needsCopy = (file: ViewedFile) => kindOf(file) === "scan" || kindOf(file) === "office";

/** Whether fields can be placed on it. The copy of a scan has the same pages as its signed copy. */
export function hasPages(file: ViewedFile) {
  const kind = kindOf(file);
  return kind === "pdf" || kind === "image" || (kind === "scan" && !(file instanceof File));
}
