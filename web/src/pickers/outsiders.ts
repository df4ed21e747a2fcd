import { t } from "../i18n/translate";
import type { Party } from "./parties";

const address = /[^\s<>,;@"]+@[^\s<>,;@"]+\.[^\s<>,;@"]+/g;

/** Reads addresses as people type and paste them: `ana@example.com, Ben Adler <ben@example.com>`. */
export function outsidersIn(text: string): Party[] {
  const textBefore = text.split(address);
  return (text.match(address) ?? []).map((email, index) => ({
    kind: "outsider",
    id: email.toLowerCase(),
    name: (textBefore[index] ?? "").replace(/^[\s,;>"]+|[\s,;<"]+$/g, ""),
    detail: email,
    email,
  }));
}

/** Someone who signs by a link that is handed out. */
export const outsiderWithoutAddress = (name: string): Party => ({
  kind: "outsider",
  id: name.toLocaleLowerCase(),
  name,
  detail: t("No e-mail address"),
});
