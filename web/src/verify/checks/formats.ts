// The JSON formats of docs/proof-formats.md. A member that is unknown or null fits none of them.
import * as v from "valibot";

export const maxInt64 = 2n ** 63n - 1n;

const text = v.string();
const flag = v.boolean();
const integer = v.pipe(v.bigint(), v.minValue(-maxInt64 - 1n), v.maxValue(maxInt64));
const texts = v.array(text);
const optionalText = v.optional(text);
const person = v.strictObject({ userId: text, name: text });
const choice = v.picklist(["FOR", "AGAINST", "ABSTAIN"]);
const answer = v.picklist(["SIGNED", "DECLINED", "PENDING"]);
const signingStatus = v.picklist(["UNSIGNED", "PENDING_SIGNING", "SIGNED", "REVOKED", "EXPIRED"]);

export const receiptFormat = "countersign.receipt.v1";
export const outcomeProofFormat = "countersign.outcome-proof.v1";

const inclusion = {
  record: text,
  index: integer,
  hashes: texts,
  checkpoint: text,
  laterCheckpoints: v.optional(v.pipe(v.array(v.strictObject({ checkpoint: text, hashes: texts })), v.maxLength(16))),
};

export const receipt = v.strictObject({
  format: v.literal(receiptFormat),
  ...inclusion,
  values: optionalText,
  enrolment: v.optional(v.strictObject({ record: text, index: integer, hashes: texts })),
});

export const outcomeProof = v.strictObject({ format: v.literal(outcomeProofFormat), ...inclusion });

const subject = {
  eventId: text,
  organizationId: text,
  documentId: text,
  versionId: text,
  versionNumber: integer,
  checksum: text,
  salt: text,
};

const addressChange = {
  addressChangedAt: optionalText,
  addressChangedBy: optionalText,
  addressChangedByName: optionalText,
  addressConfirmed: v.optional(flag),
};

const assertion = v.strictObject({
  enrolmentSha256: text,
  nonce: text,
  authenticatorData: text,
  clientDataJSON: text,
  signature: text,
});

export const enrolmentRecord = v.strictObject({
  format: v.literal("countersign.passkey.v1"),
  passkeyId: text,
  eventId: text,
  organizationId: text,
  userId: text,
  userName: text,
  rpId: text,
  algorithm: v.picklist(["ES256", "EdDSA", "RS256"]),
  publicKey: text,
  enrolledAt: text,
  authentication: text,
  verifiedEmail: optionalText,
  ...addressChange,
  salt: text,
});

export const signatureRecord = v.strictObject({
  format: v.literal("countersign.signature.v1"),
  ...subject,
  signatureId: text,
  signerId: text,
  signerName: text,
  unitIds: v.optional(texts),
  method: v.picklist(["IN_APP", "EXTERNAL_PROVIDER", "MANUAL_PAPER"]),
  type: optionalText,
  dataSha256: optionalText,
  valuesSha256: optionalText,
  votes: v.optional(v.array(v.strictObject({ question: integer, text, choice }))),
  voteTerms: optionalText,
  proxyId: optionalText,
  holderId: optionalText,
  holderName: optionalText,
  signedAt: text,
  signedOn: optionalText,
  recordedBy: optionalText,
  recordedByName: optionalText,
  scanChecksum: optionalText,
  authentication: optionalText,
  verifiedEmail: optionalText,
  tokenId: optionalText,
  tokenIssuedBy: optionalText,
  ...addressChange,
  ipAddress: optionalText,
  userAgent: optionalText,
  device: v.optional(v.nonNullable(v.unknown())),
  location: v.optional(v.nonNullable(v.unknown())),
  consentText: text,
  consentCheckboxId: optionalText,
  passkey: v.optional(assertion),
  passkeysBefore: v.optional(integer),
  hash: text,
});

const fieldValues = v.optional(v.array(v.strictObject({ name: text, value: text })));

export const valuesRecord = v.strictObject({
  format: v.literal("countersign.values.v1"),
  party: optionalText,
  values: fieldValues,
  presets: fieldValues,
  salt: text,
});

const fraction = { numerator: integer, denominator: integer, mustExceed: flag };

const majority = v.strictObject({
  of: v.picklist(["HEADS", "UNITS", "SHARES"]),
  among: v.picklist(["ALL", "PRESENT", "VOTING"]),
  ...fraction,
});

const question = v.strictObject({
  text,
  majorities: v.array(majority),
  outcome: v.picklist(["OPEN", "PASSED", "FAILED", "NO_QUORUM", "CALLED_OFF"]),
});

const ballot = v.strictObject({
  signatureId: text,
  signerId: text,
  unitIds: v.optional(texts),
  choices: v.array(choice),
  holder: v.optional(person),
  isWithdrawn: v.optional(flag),
});

const vote = v.strictObject({
  questions: v.array(question),
  excluded: v.array(v.strictObject({ unitId: text, name: text, reason: text })),
  ballots: v.array(ballot),
  closedBy: v.optional(person),
});

const signer = v.strictObject({
  userId: text,
  name: text,
  step: integer,
  weight: integer,
  answer,
  signatureId: optionalText,
  declinedAt: optionalText,
  tokenIssuedBy: v.optional(person),
});

const unit = v.strictObject({
  unitId: text,
  name: text,
  weight: integer,
  answer,
  signedBy: texts,
  declinedBy: texts,
  head: optionalText,
});

const change = v.strictObject({
  kind: v.picklist(["ADDED", "REMOVED"]),
  userId: optionalText,
  unitId: optionalText,
  name: text,
  changedAt: text,
  changedBy: v.optional(person),
});

const standing = v.strictObject({
  rule: v.strictObject({
    countBy: v.picklist(["USER", "UNIT"]),
    ...fraction,
    requireVerifiedIdentity: flag,
    deadline: optionalText,
    passkeysBefore: v.optional(integer),
  }),
  signers: v.array(signer),
  units: v.array(unit),
  changes: v.array(change),
  vote: v.optional(vote),
});

export const outcomeRecord = v.strictObject({
  format: v.literal("countersign.outcome.v1"),
  ...subject,
  ...standing.entries,
  requestId: text,
  requestedAt: text,
  requestedBy: person,
  decidedAt: text,
  cause: v.picklist(["QUORUM", "REVOKED", "SUPERSEDED", "EXPIRED", "ERASED", "DEADLINE", "CLOSED", "ALL_VOTED"]),
  status: signingStatus,
});

export const summary = v.strictObject({
  format: v.literal("countersign.summary.v1"),
  issuedAt: text,
  documentId: text,
  versionId: text,
  signingStatus: v.optional(signingStatus),
  request: v.optional(v.picklist(["DECIDED", "OPEN", "UNRECORDED", "NONE"])),
  soFar: v.optional(standing),
  disputes: v.array(v.strictObject({ signatureId: text, disputedAt: text })),
});

export type Receipt = v.InferOutput<typeof receipt>;
export type Inclusion = Pick<Receipt, keyof typeof inclusion>;
export type Assertion = v.InferOutput<typeof assertion>;
export type EnrolmentRecord = v.InferOutput<typeof enrolmentRecord>;
export type SignatureRecord = v.InferOutput<typeof signatureRecord>;
export type ValuesRecord = v.InferOutput<typeof valuesRecord>;
export type OutcomeRecord = v.InferOutput<typeof outcomeRecord>;
export type Summary = v.InferOutput<typeof summary>;
export type Standing = v.InferOutput<typeof standing>;
export type Vote = v.InferOutput<typeof vote>;
export type Ballot = v.InferOutput<typeof ballot>;
export type Question = v.InferOutput<typeof question>;
export type Majority = v.InferOutput<typeof majority>;
export type Choice = v.InferOutput<typeof choice>;
export type SigningStatus = v.InferOutput<typeof signingStatus>;
export type Cause = OutcomeRecord["cause"];
export type Fraction = Pick<Majority, keyof typeof fraction>;
