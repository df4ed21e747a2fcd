import type { Evidence } from "./evidence";
import { closesVote } from "./vote";

/** A reason, recorded in a genuine file itself, not to rely on it. */
export type Caveat = "REVOKED" | "EXPIRED" | "CALLED_OFF" | "NO_QUORUM" | "DISPUTED";

export function caveatOf({ summary, outcome }: Evidence): Caveat | undefined {
  const status = summary?.signingStatus;
  if (status === "REVOKED" || status === "EXPIRED") return status;
  if (outcome?.record.vote && !closesVote(outcome.record.cause)) return "CALLED_OFF";

  const closedUnrecorded = summary?.request === "UNRECORDED" && status === "PENDING_SIGNING";
  if (closedUnrecorded || outcome?.count.quorum.isMet === false) return "NO_QUORUM";
  return summary?.disputes.length ? "DISPUTED" : undefined;
}
