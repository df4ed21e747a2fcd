import type { VoteOutcome } from "../api/generated";

interface Progress {
  results: { outcome: VoteOutcome }[];
}

export const isVote = ({ results }: Progress) => results.length > 0;

// All of a vote's questions are open, or none is.
export const isOpenVote = ({ results }: Progress) => results[0]?.outcome === "OPEN";

export const isEndedVote = (progress: Progress) => isVote(progress) && !isOpenVote(progress);
