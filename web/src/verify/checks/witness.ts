import { bytesToNumberBE } from "@noble/curves/utils.js";
import { hexDigest, utf8 } from "./bytes";
import { isEd25519Signature, signatureBy, type Note, type VerifierKey } from "./note";
import { demand } from "./refusal";

export const witnessKeyType = 0x04;

const timeSize = 8;
const lastSecond = 253_402_300_799n;

/** A witness saw a log that had the record by this time. */
export interface Witnessed {
  name: string;
  time: string;
}

/** Gives the time of the witness's cosignature in seconds, or nothing if the checkpoint has none. */
export function cosignedAt(checkpoint: Note, { name, publicKey }: VerifierKey) {
  const id = hexDigest(name, "\n", Uint8Array.of(witnessKeyType), publicKey).slice(0, 8);
  const value = signatureBy(checkpoint, { name, id })?.value;
  if (!value) return undefined;

  const time = bytesToNumberBE(value.subarray(0, timeSize));
  const message = utf8(`cosignature/v1\ntime ${time}\n${checkpoint.text}`);
  const holds = time <= lastSecond && isEd25519Signature(value.subarray(timeSize), message, publicKey);
  demand(holds, "altered", `the cosignature of ${name} does not hold`);
  return Number(time);
}
