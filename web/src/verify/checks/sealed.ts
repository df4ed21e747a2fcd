import { attachmentsInRun, attachmentsInTable, checksumOf, contentOf, type Attachment } from "./attachments";
import { decodeUtf8, hexDigest, textAt } from "./bytes";
import { checkEnding, sealedPartOf, type Vouched } from "./ending";
import type { Evidence } from "./evidence";
import * as formats from "./formats";
import { parseAs } from "./json";
import type { Log } from "./log";
import { checkOutcome, maxOutcomeSize } from "./outcome";
import { agree } from "./quorum";
import { checkReceipt, maxReceiptSize, parseProof } from "./receipt";
import { demand } from "./refusal";
import { checkRevisions } from "./revisions/revisions";
import { checkSummary } from "./summary";
import type { Timestamp } from "./timestamp";

const certificateFormat = "countersign.certificate.v1";
const signedCopyFormat = "countersign.signed-copy.v1";

/** A PDF each of whose bytes is vouched for, or is validation data or a time-stamp. */
export interface Sealed {
  /** Without what was appended. */
  file: Uint8Array;
  vouched: Vouched;
  laterTimestamps: Timestamp[];
}

export function checkSealedBytes(whole: Uint8Array, log: Log): Sealed {
  const file = sealedPartOf(whole);
  const vouched = checkEnding(file, log);
  return { file, vouched, laterTimestamps: checkRevisions(whole, file.length, vouched.tableOffset) };
}

/** Checks what a certificate or a signed copy carries. Only the voucher is believed about which of them it is. */
export function readSealed({ file, vouched, laterTimestamps }: Sealed, log: Log): Evidence {
  const read = vouched.format === signedCopyFormat ? readSignedCopy : readCertificate;
  const evidence = read(file, vouched, log);
  const hasRecord = evidence.signatures.length > 0 || !!evidence.outcome;
  demand(hasRecord || log.witnesses.length === 0, "unwitnessed", "it has no record that a witness could cosign");
  return { ...evidence, laterTimestamps };
}

function readCertificate(file: Uint8Array, vouched: Vouched, log: Log): Evidence {
  demand(vouched.format === certificateFormat && !vouched.rest, "malformed", "the voucher is about something else");
  demand(textAt(file, 0, 100).split("\n")[2] === `%${certificateFormat}`, "malformed", "it is not a certificate");

  const attachments = attachmentsInTable(file, vouched.tableOffset);
  const original = onlyOne(attachments, "Original");
  agree(!original || checksumOf(original) === vouched.checksum, "the attached file is not the one that was signed");
  return { kind: "certificate", hasOriginal: !!original, ...checkAttachments(attachments, vouched, log) };
}

function readSignedCopy(file: Uint8Array, vouched: Vouched, log: Log): Evidence {
  const offsets = /^\noriginal (\d+) (\d+)\nattachments (\d+) (\d+)$/.exec(vouched.rest)?.slice(1).map(Number);
  demand(offsets, "malformed", "the voucher is about something else");
  const [originalStart, originalEnd, runStart, runEnd] = offsets;

  const original = file.subarray(originalStart, originalEnd);
  agree(hexDigest(original) === vouched.checksum, "the copy does not hold the file that was signed");
  const attachments = attachmentsInRun(file.subarray(runStart, runEnd));
  return { kind: "signedCopy", hasOriginal: true, ...checkAttachments(attachments, vouched, log) };
}

function onlyOne(attachments: Attachment[], wanted: string) {
  const found = attachments.filter(({ role }) => role === wanted);
  demand(found.length <= 1, "malformed", `more than one attachment is the ${wanted}`);
  return found[0];
}

function checkAttachments(attachments: Attachment[], { checksum, seal }: Vouched, log: Log) {
  const signatures = attachments
    .filter(({ role }) => role === "Receipt")
    .map((attachment) => checkReceipt(parseProof(contentOf(attachment, maxReceiptSize)), log));
  for (const { record } of signatures) agree(record.checksum === checksum, "a receipt is for another file");

  const outcomeFile = onlyOne(attachments, "Outcome");
  const outcome = outcomeFile && checkOutcome(parseProof(contentOf(outcomeFile, maxOutcomeSize)), log);
  agree(!outcome || outcome.record.checksum === checksum, "the outcome is for another file");

  const summaryFile = onlyOne(attachments, "Summary");
  if (!summaryFile) {
    agree(!outcome, "there is an outcome, and no summary");
    return { checksum, seal, signatures };
  }
  const summary = parseAs(formats.summary, decodeUtf8(contentOf(summaryFile, maxOutcomeSize)), "the summary");
  return { checksum, seal, signatures, outcome, summary, count: checkSummary(summary, signatures, outcome) };
}
