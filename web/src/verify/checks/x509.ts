import { tags, type Element } from "./der";

const commonNameOid = "2.5.4.3";

/** Reads a certificate, and judges neither its issuer nor its dates. */
export function readCertificate(certificate: Element) {
  const body = certificate.at(0);
  const first = body.at(0).tag === tags.first ? 1 : 0;
  const nameParts = body.at(first + 4).children.flatMap((group) => group.children);
  return {
    serialNumber: body.at(first),
    issuer: body.at(first + 2),
    holder: nameParts.findLast((part) => part.at(0).oid === commonNameOid)?.at(1).text ?? "",
    key: body.at(first + 5),
  };
}
