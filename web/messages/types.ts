// Writes the type `Message`, so that wording which the Spanish catalogue lacks does not compile.
import { writeFileSync } from "node:fs";
import { readPo } from "./catalogue.ts";

const entries = [...readPo("locales/es.po").entries.values()];
const messages = entries.flatMap(({ msgid, msgid_plural }) => (msgid_plural ? [msgid, msgid_plural] : [msgid]));
const union = messages.map((message) => `\n  | ${JSON.stringify(message)}`).join("");
writeFileSync("src/i18n/messages.gen.ts", `// Written by messages/types.ts.\nexport type Message =${union};\n`);
