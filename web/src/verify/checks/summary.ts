// Holds a sealed file's summary, its count and its receipts to each other.
import { maxInt64, type Ballot, type SigningStatus, type Standing, type Summary, type Vote } from "./formats";
import { recount, type Count, type Outcome } from "./outcome";
import { agree } from "./quorum";
import type { Signature } from "./receipt";
import { termsHash } from "./vote";

interface Receipts {
  byId: Map<string, Signature>;
  disputed: Set<string>;
  /** The entry of the log from which on signatures do not count. */
  end: bigint;
}

/** Gives the count that the file carries, if any. */
export function checkSummary(summary: Summary, signatures: Signature[], outcome?: Outcome): Count | undefined {
  for (const { record } of [...signatures, ...(outcome ? [outcome] : [])]) {
    const isOfVersion = record.versionId === summary.versionId && record.documentId === summary.documentId;
    agree(isOfVersion, "a receipt or the outcome is of another version");
  }
  const byId = new Map(signatures.map((signature) => [signature.record.signatureId, signature]));
  const disputed = new Set(summary.disputes.map(({ signatureId }) => signatureId));
  for (const id of disputed) agree(byId.has(id), "a disputed signature has no receipt");

  const count = countOf(summary, outcome);
  if (!count) {
    agree(summary.signingStatus !== "SIGNED" || signatures.length > 0, "it is signed, and has no receipt");
    return undefined;
  }

  const { standing } = count;
  const receipts = { byId, disputed, end: outcome?.index ?? maxInt64 };
  for (const { record } of signatures) {
    const isAsDemanded = (record.passkeysBefore ?? 0n) === (standing.rule.passkeysBefore ?? 0n);
    agree(isAsDemanded, "a receipt and the rule differ on passkeys");
  }
  if (standing.vote) {
    checkBallots(standing, standing.vote, receipts);
  } else {
    checkAnswers(standing, receipts);
    checkAllAreCounted(standing, receipts);
  }
  return count;
}

function countOf({ request, soFar, signingStatus }: Summary, outcome?: Outcome) {
  agree((request === "DECIDED") === !!outcome, "it must have an outcome exactly when its request is decided");
  agree((request === "OPEN") === !!soFar, "it must have a count so far exactly when its request is open");
  if (!outcome) return soFar && recount(soFar, signingStatus);

  agree(canFollow(outcome.record.status, signingStatus), "its status contradicts the outcome");
  return outcome.count;
}

function canFollow(decided: SigningStatus, later?: SigningStatus) {
  const hasExpired = decided === "SIGNED" && later === "EXPIRED";
  return later === decided || later === "REVOKED" || hasExpired;
}

function checkAnswers({ rule, signers, units }: Standing, { byId, disputed, end }: Receipts) {
  const unitAnswers = new Map(units.map(({ unitId, answer }) => [unitId, answer]));
  for (const { userId, answer, signatureId } of signers) {
    if (!signatureId) continue;
    const signature = byId.get(signatureId);
    agree(signature?.record.signerId === userId && signature.index < end, "a counted signature has no receipt");
    agree(!signature.record.votes?.length, "a ballot is counted as a plain signature");
    agree(answer !== "DECLINED" || disputed.has(signatureId), "a signature is counted as declined, and not disputed");

    const unitIds = answer === "SIGNED" && rule.countBy === "UNIT" ? signature.record.unitIds : [];
    for (const id of unitIds ?? []) {
      agree(unitAnswers.get(id) === "SIGNED", "a unit that was signed for is not counted as signed");
    }
  }
}

function checkAllAreCounted({ signers }: Standing, { byId, disputed, end }: Receipts) {
  const lastIds = new Map(signers.map(({ userId, signatureId }) => [userId, signatureId]));
  for (const [id, { record, index }] of byId) {
    if (index >= end) continue;
    const last = byId.get(lastIds.get(record.signerId) ?? "");
    agree(last, "a receipt is not counted");
    const isReplaced = disputed.has(id) && index < last.index;
    agree(last.record.signatureId === id || isReplaced, "a receipt is not counted");
  }
}

function checkBallots(standing: Standing, vote: Vote, { byId, disputed, end }: Receipts) {
  agree(vote.ballots.length === byId.size, "the receipts are not exactly the ballots");
  const terms = termsHash(standing, vote);
  let previousIndex = -1n;
  for (const ballot of vote.ballots) {
    const signature = byId.get(ballot.signatureId);
    agree(signature, "a ballot has no receipt");
    agree(signature.index > previousIndex && signature.index < end, "a ballot is out of the log's order");
    agree(isCastAs(ballot, vote, signature), "a ballot differs from its receipt");
    agree(signature.record.voteTerms === terms, "a ballot was cast under other terms");
    agree(!ballot.isWithdrawn || disputed.has(ballot.signatureId), "a ballot is withdrawn, and not disputed");
    previousIndex = signature.index;
  }
}

function isCastAs(ballot: Ballot, { questions }: Vote, { record }: Signature) {
  const counted = ballot.choices.map((choice, index) => [String(index + 1), questions[index]?.text, choice]);
  const cast = record.votes?.map(({ question, text, choice }) => [String(question), text, choice]);
  return (
    JSON.stringify([ballot.signerId, ballot.holder?.userId, ballot.unitIds ?? [], counted]) ===
    JSON.stringify([record.signerId, record.holderId, record.unitIds ?? [], cast])
  );
}
