import { concatBytes, digest, equalBytes, hexDigest } from "./bytes";
import { Element, encode, encodeOid, sequence, tags } from "./der";
import { derNull, isRsa, isSignedWith, sha256Oid } from "./publicKey";
import { demand, refuseErrors } from "./refusal";
import { checkTimestamp, messageDigestOid, signedDataOid, type Timestamp } from "./timestamp";
import { readCertificate } from "./x509";

const dataOid = "1.2.840.113549.1.7.1";
const contentTypeOid = "1.2.840.113549.1.9.3";
const signingCertificateOid = "1.2.840.113549.1.9.16.2.47";
const timestampTokenOid = "1.2.840.113549.1.9.16.2.14";
const rsaWithSha256Oid = "1.2.840.113549.1.1.11";
const ecdsaWithSha256Oid = "1.2.840.10045.4.3.2";

export interface Seal {
  /** The name in the sealing certificate. */
  holder: string;
  chainDigest: string;
  timestamp?: Timestamp;
}

/** All that differs between two seals. */
interface SealParts {
  chain: Element;
  signedAttributes: Uint8Array;
  signature: Uint8Array;
  token?: Element;
}

const attribute = (oid: string, value: Uint8Array) => sequence(encodeOid(oid), encode(tags.set, value));

/** Checks a PDF's CMS signature, which is padded with zeros, over the bytes that have this SHA-256. */
export const checkSeal = (padded: Uint8Array, sealedDigest: Uint8Array): Seal =>
  refuseErrors("altered", "the seal is malformed", () => {
    const signedData = Element.read(padded).at(1, 0);
    const signer = signedData.at(4, 0);
    const chain = signedData.at(3);
    const signature = signer.at(5).content;
    const token = signer.tagged(tags.second)?.at(0, 1, 0);
    const signedAttributes = attributesFor(sealedDigest, chain.at(0));

    const expected = new Uint8Array(padded.length);
    expected.set(encodeSeal({ chain, signedAttributes, signature, token }));
    demand(equalBytes(padded, expected), "altered", "the seal is not for these bytes");

    const { key, holder } = readCertificate(chain.at(0));
    const holds = isSignedWith(key, sha256Oid, encode(tags.set, signedAttributes), signature);
    demand(holds, "altered", "the seal's signature does not hold");

    const timestamp = token && checkTimestamp(token, signature);
    demand(!timestamp || timestamp.hashOid === sha256Oid, "altered", "the seal's time-stamp is not of a SHA-256");
    return { holder, chainDigest: hexDigest(chain.content), timestamp };
  });

const attributesFor = (sealedDigest: Uint8Array, own: Element) =>
  concatBytes(
    attribute(contentTypeOid, encodeOid(dataOid)),
    attribute(messageDigestOid, encode(tags.octets, sealedDigest)),
    attribute(signingCertificateOid, sequence(sequence(sequence(encode(tags.octets, digest(own.bytes)))))),
  );

/** A seal has one form. Comparing with it leaves no byte that nothing checks. */
function encodeSeal({ chain, signedAttributes, signature, token }: SealParts) {
  const own = readCertificate(chain.at(0));
  const version = encode(tags.integer, Uint8Array.of(1));
  const hash = sequence(encodeOid(sha256Oid));
  const algorithm = isRsa(own.key) ? [encodeOid(rsaWithSha256Oid), derNull] : [encodeOid(ecdsaWithSha256Oid)];

  const signer = sequence(
    version,
    sequence(own.issuer.bytes, own.serialNumber.bytes),
    hash,
    encode(tags.first, signedAttributes),
    sequence(...algorithm),
    encode(tags.octets, signature),
    ...(token ? [encode(tags.second, attribute(timestampTokenOid, token.bytes))] : []),
  );
  const signedData = sequence(
    version,
    encode(tags.set, hash),
    sequence(encodeOid(dataOid)),
    encode(tags.first, chain.content),
    encode(tags.set, signer),
  );
  return sequence(encodeOid(signedDataOid), encode(tags.first, signedData));
}
