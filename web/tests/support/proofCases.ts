import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { test as base } from "@playwright/test";

/** As internal/format/proofcases describes it. */
export interface ProofCase {
  name: string;
  path: string;
  key: string;
  witnesses?: string[];
  problem?: string;
  intact?: string[];
  facts: { signers?: string[]; outcomes?: string[]; witnessed?: string[]; caveat?: string };
}

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Adds the good and altered files to which `countersign verify` is held too. */
export const test = base.extend<object, { proofCases: ProofCase[] }>({
  proofCases: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), "countersign-cases-"));
      const command = ["run", "./internal/format/proofcases/write", "e2e/testdata/releases", folder];
      await promisify(execFile)("go", command, { cwd: root });
      await use(JSON.parse(readFileSync(join(folder, "cases.json"), "utf8")) as ProofCase[]);
      rmSync(folder, { recursive: true });
    },
    // The first run compiles.
    { scope: "worker", timeout: 600_000 },
  ],
});

export function caseNamed(cases: ProofCase[], name: string) {
  const found = cases.find((candidate) => candidate.name === name);
  if (!found) throw new Error(`there is no case "${name}"`);
  return found;
}
