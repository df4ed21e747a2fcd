import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToHex, decodeBase64, digest, utf8 } from "./bytes";
import { demand } from "./refusal";

/** All that a file says of the key that signed it. Anyone can write these. */
export interface KeyName {
  name: string;
  id: string;
}

export interface VerifierKey extends KeyName {
  text: string;
  /** The first of the key's bytes, which says what it signs. */
  type: number;
  publicKey: Uint8Array;
}

export interface NoteSignature extends KeyName {
  value: Uint8Array;
}

export interface Note {
  text: string;
  signatures: NoteSignature[];
}

export const logKeyType = 0x01;
const maxSignatures = 100;

/** Gives nothing for a text that is not a key of one of these types. */
export function parseKey(given: string, types = [logKeyType]): VerifierKey | undefined {
  const text = given.trim();
  const [, name, id, encoded] = /^([^\s+]+)\+([0-9a-f]{8})\+([A-Za-z0-9+/]{44})$/.exec(text) ?? [];
  if (!name || !id || !encoded) return undefined;

  const bytes = decodeBase64(encoded);
  const type = bytes[0] ?? 0;
  const isWhole = types.includes(type) && bytesToHex(digest(name, "\n", bytes)).startsWith(id);
  return isWhole ? { text, name, id, type, publicKey: bytes.subarray(1) } : undefined;
}

/** Verifies nothing. */
export function splitNote(signed: string): Note {
  const split = signed.lastIndexOf("\n\n");
  // eslint-disable-next-line no-control-regex -- A note has no control character but the newline.
  const isText = !/[\x00-\x09\x0b-\x1f]/.test(signed);
  demand(split >= 0 && signed.endsWith("\n") && isText, "malformed", "a signed note is malformed");

  const lines = signed.slice(split + 2, -1).split("\n");
  demand(lines.length <= maxSignatures, "malformed", "a signed note has too many signatures");
  return { text: signed.slice(0, split + 1), signatures: lines.map(parseSignatureLine) };
}

function parseSignatureLine(line: string): NoteSignature {
  const [, name, encoded] = /^— ([^\s+]+) (\S+)$/.exec(line) ?? [];
  demand(name && encoded, "malformed", "a signed note has a malformed signature line");
  const bytes = decodeBase64(encoded);
  demand(bytes.length > 4, "malformed", "a signed note has a signature that is too short");
  return { name, id: bytesToHex(bytes.subarray(0, 4)), value: bytes.subarray(4) };
}

export const signatureBy = (note: Note, key: KeyName) =>
  note.signatures.find(({ name, id }) => name === key.name && id === key.id);

/** By RFC 8032's rules, which also refuse the weak keys under which anything verifies. */
export const isEd25519Signature = (signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array) =>
  signature.length === 64 && ed25519.verify(signature, message, publicKey, { zip215: false });

export function checkSigned(note: Note, key: VerifierKey) {
  const signature = signatureBy(note, key);
  demand(signature, "otherKey", "this key did not sign it");
  const holds = isEd25519Signature(signature.value, utf8(note.text), key.publicKey);
  demand(holds, "altered", "the signature of the log's key does not hold");
}
