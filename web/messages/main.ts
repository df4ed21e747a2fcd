// Holds the catalogues to the code, and lists what is missing, unused or has other placeholders than the English.
// It sorts them and adds an empty entry for what is missing. --prune also removes the unused, and --check writes nothing.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { languages, languageTags } from "../src/i18n/languages.ts";
import { isSignerError, signerLiterals } from "./audience.ts";
import { formatPo, readPo, writePo, type PoFile } from "./catalogue.ts";
import { findProblems, missingFrom, unusedIn, type Demand } from "./problems.ts";
import { ConsoleSource, serverUses, type Use } from "./sources.ts";

const flag = { type: "boolean" } as const;
const { values: options } = parseArgs({ options: { check: flag, prune: flag } });

function consoleUses(source: ConsoleSource): Use[] {
  const literals = source.literals();
  const inTables = [...readPo("locales/es.po").entries.values()]
    .filter(({ msgid }) => literals.has(msgid))
    .map(({ msgid, msgid_plural }) => ({ id: msgid, plural: msgid_plural, file: "" }));
  return [...inTables, ...source.calls()];
}

function update(file: PoFile, demand: Demand) {
  for (const { id, plural } of missingFrom(file, demand)) {
    const earlier = file.entries.get(id);
    const msgstr = Array.from({ length: plural ? demand.pluralCount : 1 }, (_, form) => earlier?.msgstr[form] ?? "");
    file.entries.set(id, { ...earlier, msgid: id, msgid_plural: plural, msgstr });
  }
  if (options.prune) unusedIn(file, demand).forEach((id) => file.entries.delete(id));
  writePo(file);
}

function review(folder: string, uses: Use[], isForSigners: (use: Use) => boolean) {
  const used = new Set(uses.map(({ id }) => id));
  for (const tag of languageTags.filter((candidate) => candidate !== "en")) {
    const file = readPo(`${folder}/${tag}.po`);
    const demand: Demand = {
      required: tag === "es" ? uses : uses.filter(isForSigners),
      isUsed: (id) => used.has(id),
      pluralCount: languages[tag].pluralForms.length,
    };
    if (!options.check) update(file, demand);

    const problems = findProblems(file, demand);
    if (readFileSync(file.path, "utf8") !== formatPo(file)) problems.push("not in order: run `npm run messages`");
    problems.forEach((problem) => console.error(`${file.path}: ${problem}`));
    if (problems.length > 0) process.exitCode = 1;
  }
}

const source = new ConsoleSource();
const seenBySigners = signerLiterals(source);
review("locales", consoleUses(source), ({ id }) => seenBySigners.has(id));

const onServer = serverUses();
const wording = onServer.filter(({ isSentence }) => !isSentence);
const errors = onServer.filter(({ isSentence }) => isSentence);
review("../internal/platform/i18n/locales", wording, () => true);
review("../internal/platform/i18n/errors", errors, isSignerError);
