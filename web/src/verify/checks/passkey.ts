import { base64urlnopad } from "@scure/base";
import * as v from "valibot";
import { concatBytes, decodeBase64, decodeUtf8, digest, equalBytes, hexDigest } from "./bytes";
import { Element } from "./der";
import { enrolmentRecord, type Assertion, type EnrolmentRecord, type Receipt, type SignatureRecord } from "./formats";
import { parseAs } from "./json";
import type { Log } from "./log";
import { algorithmOf, isSignedWith, sha256Oid } from "./publicKey";
import { agree } from "./quorum";
import { demand, refuseErrors } from "./refusal";

const presentAndVerified = 0x01 | 0x04;
const minAuthenticatorDataSize = 37;

const clientData = v.object({ type: v.string(), challenge: v.string(), origin: v.string() });

/** Gives the enrolment of the passkey that signed the record, if one did. */
export function checkPasskey(receipt: Receipt, record: SignatureRecord, log: Log) {
  const { passkey, passkeysBefore, holderId } = record;
  const proof = receipt.enrolment;
  agree(passkey || !passkeysBefore, "a passkey was demanded, and none signed");
  agree(!passkey === !proof, "a receipt must have an enrolment exactly when a passkey signed");
  if (!passkey || !proof) return undefined;

  log.checkInclusion({ ...proof, checkpoint: receipt.checkpoint });
  agree(hexDigest(proof.record) === passkey.enrolmentSha256, "the enrolment is that of another passkey");
  const enrolment = parseAs(enrolmentRecord, proof.record, "the passkey's enrolment");

  agree(record.method === "IN_APP", "a passkey cannot sign by this method");
  const isOwn =
    enrolment.organizationId === record.organizationId && enrolment.userId === (holderId || record.signerId);
  agree(isOwn, "the passkey is someone else's");
  agree(proof.index < receipt.index, "the passkey was enrolled after the signature");
  if (passkeysBefore) {
    agree(!holderId, "a passkey was demanded, and a proxy signed");
    agree(proof.index < passkeysBefore, "the passkey was enrolled after the request");
    agree(passkeysBefore <= receipt.index, "the signature is earlier than its request");
  }

  checkAssertion(passkey, enrolment, statementOf(record, passkey.nonce));
  return enrolment;
}

function statementOf(record: SignatureRecord, nonce: string) {
  const line = (label: string, ...values: (string | bigint)[]) => {
    // Otherwise one value could pass for several lines.
    for (const value of values) {
      agree(/^[\w-]+$/.test(String(value)), `the passkey's statement cannot hold its ${label}`);
    }
    return `${label} ${values.join(" ")}\n`;
  };
  const optional = (label: string, value?: string | bigint) => (value ? line(label, value) : "");

  return [
    "countersign.passkey-statement.v1\n",
    line("organization", record.organizationId),
    line("document", record.documentId),
    line("version", record.versionId),
    line("checksum", record.checksum),
    line("signer", record.signerId, hexDigest(record.signerName)),
    optional("holder", record.holderId),
    line("consent", hexDigest(record.consentText)),
    optional("data", record.dataSha256),
    optional("values", record.valuesSha256),
    optional("terms", record.voteTerms),
    ...(record.votes ?? []).map(({ question, text, choice }) => line("vote", question, hexDigest(text), choice)),
    optional("before", record.passkeysBefore),
    line("nonce", nonce),
  ].join("");
}

function checkAssertion(assertion: Assertion, { publicKey, algorithm, rpId }: EnrolmentRecord, statement: string) {
  const authenticatorData = decodeBase64(assertion.authenticatorData);
  const clientDataJson = decodeBase64(assertion.clientDataJSON);
  refuseErrors("contradictory", "the passkey's key or signature is malformed", () => {
    const keyBytes = decodeBase64(publicKey);
    const key = Element.read(keyBytes);
    demand(key.bytes.length === keyBytes.length, "malformed", "the passkey's key has more bytes than it needs");
    agree(algorithmOf(key) === algorithm, "the passkey's key is not of its algorithm");
    const message = concatBytes(authenticatorData, digest(clientDataJson));
    agree(isSignedWith(key, sha256Oid, message, decodeBase64(assertion.signature)), "the passkey did not sign this");
  });

  agree(authenticatorData.length >= minAuthenticatorDataSize, "the authenticator's data is too short");
  agree(equalBytes(authenticatorData.subarray(0, 32), digest(rpId)), "the passkey signed for another host");
  const flags = authenticatorData[32] ?? 0;
  agree((flags & presentAndVerified) === presentAndVerified, "the device did not verify its user");

  const { type, challenge, origin } = parseAs(clientData, decodeUtf8(clientDataJson), "the passkey's client data");
  agree(type === "webauthn.get", "the client data is not that of an assertion");
  agree(challenge === base64urlnopad.encode(digest(statement)), "the passkey signed something else");
  agree(/^https?:\/\/(.*?)(?::\d+)?$/.exec(origin)?.[1] === rpId, "the passkey signed on a page of another host");
}
