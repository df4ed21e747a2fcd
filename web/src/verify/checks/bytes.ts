import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { refuseErrors } from "./refusal";

export { equalBytes } from "@noble/curves/utils.js";
export { bytesToHex, concatBytes, hexToBytes } from "@noble/hashes/utils.js";

const encoder = new TextEncoder();
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const byteDecoder = new TextDecoder("latin1");

export const utf8 = (text: string) => encoder.encode(text);

export const decodeUtf8 = (bytes: Uint8Array) =>
  refuseErrors("malformed", "the text is not UTF-8", () => strictDecoder.decode(bytes));

export const decodeBase64 = (text: string) =>
  refuseErrors("malformed", "a value is not base64", () => base64.decode(text));

/** One character for each byte, so that an index in the text is one in the bytes. Only ASCII keeps its meaning. */
export const textAt = (bytes: Uint8Array, start: number, end: number) =>
  byteDecoder.decode(bytes.subarray(Math.max(start, 0), Math.max(end, 0)));

/** The SHA-256 of the parts, joined. */
export function digest(...parts: (Uint8Array | string)[]) {
  const hash = sha256.create();
  for (const part of parts) hash.update(typeof part === "string" ? utf8(part) : part);
  return hash.digest();
}

export const hexDigest = (...parts: (Uint8Array | string)[]) => bytesToHex(digest(...parts));

/** The offsets at which an ASCII text stands, from the first. */
export function* offsetsOf(bytes: Uint8Array, text: string) {
  const pieceSize = 1 << 20;
  for (let start = 0; start < bytes.length; start += pieceSize) {
    const piece = textAt(bytes, start, start + pieceSize + text.length - 1);
    for (let index = piece.indexOf(text); index >= 0; index = piece.indexOf(text, index + 1)) yield start + index;
  }
}
