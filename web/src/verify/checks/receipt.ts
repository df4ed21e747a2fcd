import { decodeUtf8, hexDigest } from "./bytes";
import * as formats from "./formats";
import { conform, parseAs, parseJson, type Json } from "./json";
import type { Log } from "./log";
import { checkPasskey } from "./passkey";
import { demand } from "./refusal";
import type { Witnessed } from "./witness";

export const maxReceiptSize = 16 * 2 ** 20;

/** A record that is in the log. */
export interface Logged<R> {
  record: R;
  /** The record as it was hashed. */
  text: string;
  index: bigint;
  /** By each of the witnesses who were demanded. */
  witnessed: Witnessed[];
}

export interface Signature extends Logged<formats.SignatureRecord> {
  values?: formats.ValuesRecord;
  /** That of the passkey which signed. */
  enrolment?: formats.EnrolmentRecord;
}

/** Reads a receipt or an outcome's proof, which an editor may have given a byte order mark. */
export const parseProof = (file: Uint8Array) => parseJson(decodeUtf8(file).replace(/^\uFEFF/, ""), "the file");

export function checkReceipt(file: Json, log: Log): Signature {
  const receipt = conform(formats.receipt, file, "the receipt");
  log.checkInclusion(receipt);
  const witnessed = log.checkWitnesses(receipt);

  const record = parseAs(formats.signatureRecord, receipt.record, "the signature's record");
  const hash = hexDigest(record.checksum, record.signerId, record.signedAt, record.ipAddress ?? "");
  demand(record.hash === hash, "contradictory", "the record's hash is not that of its own values");

  const signature: Signature = { record, text: receipt.record, index: receipt.index, witnessed };
  signature.enrolment = checkPasskey(receipt, record, log);
  if (receipt.values !== undefined) {
    demand(hexDigest(receipt.values) === record.valuesSha256, "altered", "the values are not those that were signed");
    signature.values = parseAs(formats.valuesRecord, receipt.values, "the values");
  }
  return signature;
}
