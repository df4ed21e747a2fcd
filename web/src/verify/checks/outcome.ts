import * as formats from "./formats";
import type { Cause, OutcomeRecord, SigningStatus, Standing } from "./formats";
import { conform, parseAs, type Json } from "./json";
import type { Log } from "./log";
import { agree, countQuorum, type Quorum } from "./quorum";
import type { Logged } from "./receipt";
import { countVote, type VoteCount } from "./vote";

export const maxOutcomeSize = 512 * 2 ** 20;

/** A request as it was counted here, whatever it says of itself. */
export interface Count {
  standing: Standing;
  quorum: Quorum;
  vote?: VoteCount;
}

export interface Outcome extends Logged<OutcomeRecord> {
  count: Count;
}

const statusOfCause: Partial<Record<Cause, SigningStatus>> = {
  QUORUM: "SIGNED",
  REVOKED: "REVOKED",
  SUPERSEDED: "REVOKED",
  EXPIRED: "PENDING_SIGNING",
  ERASED: "PENDING_SIGNING",
};

export function checkOutcome(file: Json, log: Log): Outcome {
  const proof = conform(formats.outcomeProof, file, "the outcome's proof");
  log.checkInclusion(proof);
  const witnessed = log.checkWitnesses(proof);

  const record = parseAs(formats.outcomeRecord, proof.record, "the outcome's record");
  const count = recount(record, record.status, record.cause);
  return { record, text: proof.record, index: proof.index, witnessed, count };
}

/** Refuses a count that does not give the status. An open request has no cause. */
export function recount(standing: Standing, status?: SigningStatus, cause?: Cause): Count {
  const quorum = countQuorum(standing);
  if (standing.vote) return { standing, quorum, vote: countVote(standing, standing.vote, quorum, status, cause) };

  const expected = cause ? statusOfCause[cause] : "PENDING_SIGNING";
  agree(expected && status === expected, "the cause does not give the status");
  agree(quorum.isMet === (status === "SIGNED"), "the count does not give the status");
  return { standing, quorum };
}
