import type { Plugin } from "vite";
import type { Catalogue } from "../src/i18n/languages.ts";
import { isTranslated, readPo } from "./catalogue.ts";
import { ConsoleSource } from "./sources.ts";

/** Makes a module of a PO file. With `?link` or `?verify` it holds only what the page in that folder can say. */
export function catalogues(): Plugin {
  const messagesOfPages = new Map<string, Set<string>>();
  function isOnPage(page: string, message: string) {
    const messages = messagesOfPages.get(page) ?? new ConsoleSource().literalsOfPage(page);
    messagesOfPages.set(page, messages);
    return messages.has(message);
  }

  return {
    name: "catalogues",
    watchChange() {
      messagesOfPages.clear();
    },
    load(id) {
      const [path = "", query] = id.split("?");
      if (!path.endsWith(".po")) return null;
      this.addWatchFile(path);

      const page = ["link", "verify"].find((name) => new URLSearchParams(query).has(name));
      const catalogue: Catalogue = {};
      for (const [message, entry] of readPo(path).entries) {
        const isWanted = !page || isOnPage(page, message);
        if (isWanted && isTranslated(entry)) catalogue[message] = entry.msgid_plural ? entry.msgstr : entry.msgstr[0];
      }
      return { code: `export default ${JSON.stringify(catalogue)};`, moduleType: "js" };
    },
  };
}
