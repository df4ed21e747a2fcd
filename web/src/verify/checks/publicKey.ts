// WebCrypto is not used: a browser withholds it from a page that is served without TLS.
import { pow } from "@noble/curves/abstract/modular.js";
import { p256, p384, p521 } from "@noble/curves/nist.js";
import { bytesToNumberBE } from "@noble/curves/utils.js";
import { sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { concatBytes } from "./bytes";
import { Element, encode, encodeOid, sequence, tags } from "./der";
import { isEd25519Signature } from "./note";

export const sha1Oid = "1.3.14.3.2.26";
export const sha256Oid = "2.16.840.1.101.3.4.2.1";
export const derNull = Uint8Array.of(0x05, 0x00);

const rsaOid = "1.2.840.113549.1.1.1";
const ed25519Oid = "1.3.101.112";
const minRsaSize = 128;
const maxRsaSize = 2048;

const hashes = new Map<string, (message: Uint8Array) => Uint8Array>([
  [sha1Oid, sha1],
  [sha256Oid, sha256],
  ["2.16.840.1.101.3.4.2.2", sha384],
  ["2.16.840.1.101.3.4.2.3", sha512],
]);

const curves = new Map([
  ["1.2.840.10045.3.1.7", p256],
  ["1.3.132.0.34", p384],
  ["1.3.132.0.35", p521],
]);

export function hashWith(hashOid: string, message: Uint8Array) {
  const hash = hashes.get(hashOid);
  if (!hash) throw new Error("unknown hash");
  return hash(message);
}

/** A key is a SubjectPublicKeyInfo. */
export const isRsa = (key: Element) => key.at(0, 0).oid === rsaOid;

/** The key's name in JOSE, if a passkey can have such a key. */
export function algorithmOf(key: Element) {
  if (key.at(0, 0).oid === ed25519Oid) return "EdDSA";
  if (!isRsa(key)) return curves.get(key.at(0, 1).oid) === p256 ? "ES256" : undefined;
  const bits = bitLength(modulusOf(Element.read(bytesOf(key))));
  return bits >= 2048 && bits <= 4096 ? "RS256" : undefined;
}

const bytesOf = (key: Element) => key.at(1).content.subarray(1);
const modulusOf = (rsaKey: Element) => bytesToNumberBE(rsaKey.at(0).content);
const bitLength = (value: bigint) => value.toString(2).length;

/** Checks ECDSA, Ed25519 or RSA with PKCS #1 v1.5, as the key's kind says. It may throw at a malformed key. */
export function isSignedWith(key: Element, hashOid: string, message: Uint8Array, signature: Uint8Array) {
  const keyBytes = bytesOf(key);
  if (key.at(0, 0).oid === ed25519Oid) return isEd25519Signature(signature, message, keyBytes);

  const digest = hashWith(hashOid, message);
  if (isRsa(key)) return isRsaSignature(Element.read(keyBytes), hashOid, digest, signature);
  const curve = curves.get(key.at(0, 1).oid);
  return curve?.verify(signature, digest, keyBytes, { prehash: false, lowS: false, format: "der" }) ?? false;
}

/** Builds the padded digest and compares all of it, as RFC 8017 advises. Parsing it is how forgeries get in. */
function isRsaSignature(key: Element, hashOid: string, digest: Uint8Array, signature: Uint8Array) {
  const modulus = modulusOf(key);
  const exponent = bytesToNumberBE(key.at(1).content);
  const size = Math.ceil(bitLength(modulus) / 8);
  const isUsable = size >= minRsaSize && size <= maxRsaSize && exponent > 2n && exponent < 2n ** 31n;
  const value = bytesToNumberBE(signature);
  if (!isUsable || signature.length !== size || value >= modulus) return false;

  const digestInfo = sequence(sequence(encodeOid(hashOid), derNull), encode(tags.octets, digest));
  const padding = new Uint8Array(size - digestInfo.length - 3).fill(0xff);
  const padded = concatBytes(Uint8Array.of(0, 1), padding, Uint8Array.of(0), digestInfo);
  return pow(value, exponent, modulus) === bytesToNumberBE(padded);
}
