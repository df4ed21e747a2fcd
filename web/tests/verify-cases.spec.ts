import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { caveatOf } from "../src/verify/checks/caveat";
import { parseKey } from "../src/verify/checks/note";
import type { Signature } from "../src/verify/checks/receipt";
import { verify } from "../src/verify/checks/verify";
import { witnessKeyType } from "../src/verify/checks/witness";
import { caseNamed, test, type ProofCase } from "./support/proofCases";

const namesIn = (signatures: Signature[]) => signatures.map(({ record }) => record.signerName);
const unlessEmpty = <T>(list: T[]) => (list.length > 0 ? list : undefined);

function judge({ path, key, witnesses = [], intact }: ProofCase) {
  const witnessKeys = witnesses.flatMap((witness) => parseKey(witness, [witnessKeyType]) ?? []);
  const verdict = verify(readFileSync(path), parseKey(key), witnessKeys);
  if (verdict.state === "refused") {
    const { problem, message } = verdict.refusal;
    return { problem, why: message, intact: intact && namesIn(verdict.intact) };
  }

  const { signatures, outcome, count } = verdict.evidence;
  const times = [...signatures, ...(outcome ? [outcome] : [])].flatMap(({ witnessed }) =>
    witnessed
      .map(({ time }) => time)
      .sort()
      .slice(0, 1),
  );
  const facts = {
    signers: unlessEmpty(namesIn(signatures)),
    outcomes: count?.vote?.questions.map(({ question }) => question.outcome),
    witnessed: unlessEmpty(times.map((time) => time.replace(".000Z", "Z"))),
    caveat: caveatOf(verdict.evidence),
  };
  return { state: verdict.state, facts };
}

test("the page's verifier judges each case as the command does", ({ proofCases }) => {
  expect(proofCases.length).toBeGreaterThan(200);
  for (const each of proofCases) {
    const { problem, intact, facts } = each;
    const expected = problem ? { problem, why: expect.any(String), intact } : { state: "genuine", facts };
    expect.soft(judge(each), each.name).toEqual(expected);
  }
});

test("nothing is genuine without a key", ({ proofCases }) => {
  for (const { name, path, problem } of proofCases) {
    const { state } = verify(readFileSync(path));
    expect.soft(problem ? ["unconfirmed", "refused"] : ["unconfirmed"], name).toContain(state);
  }
});

for (const name of ["receipt: with values", "signed copy: plain"]) {
  test(`a changed byte is refused all through the case "${name}"`, ({ proofCases }) => {
    const { path, key } = caseNamed(proofCases, name);
    const file = readFileSync(path);
    const step = Math.ceil(file.length / 500);

    const accepted: number[] = [];
    for (let offset = 0; offset < file.length; offset += step) {
      const changed = Buffer.from(file);
      changed.writeUInt8(file.readUInt8(offset) ^ 1, offset);
      if (verify(changed, parseKey(key)).state !== "refused") accepted.push(offset);
    }
    expect(accepted).toEqual([]);
  });
}
