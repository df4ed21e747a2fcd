import type { Plugin } from "vite";
import type { Catalogue } from "../src/i18n/languages.ts";
import { isTranslated, readPo } from "./catalogue.ts";
import { ConsoleSource } from "./sources.ts";

/** Makes a module of a PO file. With `?link` it holds only what the page of a signing link can say. */
export function catalogues(): Plugin {
  let ofLinkPage: Set<string> | undefined;
  function isOnLinkPage(message: string) {
    ofLinkPage ??= new ConsoleSource().literalsOfLinkPage();
    return ofLinkPage.has(message);
  }

  return {
    name: "catalogues",
    watchChange() {
      ofLinkPage = undefined;
    },
    load(id) {
      const [path = "", query] = id.split("?");
      if (!path.endsWith(".po")) return null;
      this.addWatchFile(path);

      const isForLink = new URLSearchParams(query).has("link");
      const catalogue: Catalogue = {};
      for (const [message, entry] of readPo(path).entries) {
        const isWanted = !isForLink || isOnLinkPage(message);
        if (isWanted && isTranslated(entry)) catalogue[message] = entry.msgid_plural ? entry.msgstr : entry.msgstr[0];
      }
      return { code: `export default ${JSON.stringify(catalogue)};`, moduleType: "js" };
    },
  };
}
