// The second verifier. It follows docs/proof-formats.md, shares no code with Go's, and uses no network or clock.
import { offsetsOf, textAt } from "./bytes";
import type { Evidence } from "./evidence";
import { outcomeProofFormat } from "./formats";
import { Log } from "./log";
import type { KeyName, VerifierKey } from "./note";
import { checkOutcome, maxOutcomeSize } from "./outcome";
import { checkReceipt, maxReceiptSize, parseProof, type Signature } from "./receipt";
import { demand, orRefusal, Refusal } from "./refusal";
import { salvageReceipts } from "./salvage";
import { checkSealedBytes, readSealed } from "./sealed";

export type Verdict = { claimedKey?: KeyName } & (
  | { state: "genuine"; evidence: Evidence }
  /** The file agrees with itself, which proves nothing: no key was given. */
  | { state: "unconfirmed"; evidence: Evidence }
  /** `intact` has the receipts that hold under the key, in a PDF whose seal does not. */
  | { state: "refused"; refusal: Refusal; intact: Signature[] }
);

/** The keys must come from the organization and the witnesses, never from the file. Each witness is demanded. */
export function verify(file: Uint8Array, key?: VerifierKey, witnesses: VerifierKey[] = []): Verdict {
  const log = new Log(key, witnesses);
  const head = textAt(file, 0, 1024);
  const isJson = /^\W*"/.test(head);
  const isPdf = !isJson && head.includes("%PDF-");

  const sealed = isPdf ? orRefusal(() => checkSealedBytes(file, log)) : undefined;
  if (sealed instanceof Refusal) {
    const receipts = salvageReceipts(file, log);
    const isOurs = log.claimedKey !== undefined || contains(file, "/Countersign");
    const refusal = isOurs ? sealed : new Refusal("unknown", "the PDF has no seal or receipt of this kind");
    return { state: "refused", refusal, intact: key ? receipts : [], claimedKey: log.claimedKey };
  }

  const result = orRefusal(() => (sealed ? readSealed(sealed, log) : checkJson(file, isJson, log)));
  const { claimedKey } = log;
  if (result instanceof Refusal) return { state: "refused", refusal: result, intact: [], claimedKey };
  return { state: key ? "genuine" : "unconfirmed", evidence: result, claimedKey };
}

const contains = (file: Uint8Array, text: string) => !offsetsOf(file, text).next().done;

function checkJson(file: Uint8Array, isJson: boolean, log: Log): Evidence {
  const isProof = isJson && file.length <= maxOutcomeSize && contains(file, "countersign.");
  demand(isProof, "unknown", "it is neither a PDF nor a receipt");

  const json = parseProof(file);
  const isOutcome = typeof json === "object" && json && "format" in json && json.format === outcomeProofFormat;
  if (isOutcome) {
    const outcome = checkOutcome(json, log);
    const { checksum } = outcome.record;
    return { kind: "outcome", checksum, hasOriginal: false, signatures: [], outcome, count: outcome.count };
  }

  demand(file.length <= maxReceiptSize, "malformed", "the receipt is too large");
  const signature = checkReceipt(json, log);
  return { kind: "receipt", checksum: signature.record.checksum, hasOriginal: false, signatures: [signature] };
}
