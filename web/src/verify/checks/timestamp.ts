import { equalBytes, textAt } from "./bytes";
import { Element, encode, tags } from "./der";
import { hashWith, isSignedWith } from "./publicKey";
import { demand, refuseErrors } from "./refusal";
import { readCertificate } from "./x509";

export const signedDataOid = "1.2.840.113549.1.7.2";
export const messageDigestOid = "1.2.840.113549.1.9.4";
const timestampInfoOid = "1.2.840.113549.1.9.16.1.4";

/** Anyone can issue one under any name: whether to trust the authority is not judged here. */
export interface Timestamp {
  time: string;
  authority: string;
  hashOid: string;
}

/** Checks that an RFC 3161 token is for the data, and is signed with a certificate in it. */
export const checkTimestamp = (token: Element, data: Uint8Array): Timestamp =>
  refuseErrors("altered", "a time-stamp is malformed", () => {
    const signedData = token.at(1, 0);
    const isToken = token.at(0).oid === signedDataOid && signedData.at(2, 0).oid === timestampInfoOid;
    demand(isToken, "altered", "a time-stamp is malformed");
    const content = signedData.at(2, 1, 0).content;
    const authority = checkSigner(signedData, content);

    const info = Element.read(content);
    const hashOid = info.at(2, 0, 0).oid;
    demand(equalBytes(info.at(2, 1).content, hashWith(hashOid, data)), "altered", "a time-stamp is for other data");
    return { time: readTime(info.at(4).content), authority, hashOid };
  });

/** Gives the name in the certificate that signed. */
function checkSigner(signedData: Element, content: Uint8Array) {
  demand(signedData.at(-1).children.length === 1, "altered", "a time-stamp must have one signer");
  const signer = signedData.at(-1, 0);
  const hashOid = signer.at(2, 0).oid;
  const attributes = signer.at(3);
  const stated = attributes.children.find((attribute) => attribute.at(0).oid === messageDigestOid)?.at(1, 0);
  demand(stated && equalBytes(stated.content, hashWith(hashOid, content)), "altered", "a time-stamp was altered");

  const certificates = signedData.tagged(tags.first)?.children.filter(({ tag }) => tag === tags.sequence) ?? [];
  const own = certificates.map(readCertificate).find(({ issuer, serialNumber }) => {
    return equalBytes(issuer.bytes, signer.at(1, 0).bytes) && equalBytes(serialNumber.bytes, signer.at(1, 1).bytes);
  });
  demand(own, "altered", "a time-stamp lacks the certificate that signed it");
  const holds = isSignedWith(own.key, hashOid, encode(tags.set, attributes.content), signer.at(5).content);
  demand(holds, "altered", "a time-stamp's signature does not hold");
  return own.holder;
}

function readTime(time: Uint8Array) {
  const pattern = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d(?:\.\d+)?)Z$/;
  return new Date(textAt(time, 0, time.length).replace(pattern, "$1-$2-$3T$4:$5:$6Z")).toISOString();
}
