import type { MajorityFragment, ResultFragment, TallyFragment, VoteMeasure } from "../api/generated";

/** The server keeps shares in millionths. */
const shareScale = 1_000_000;

/** Up to here, a share that came as a floating-point number gives back its millionths exactly. */
const maxExactShare = 2 ** 50 / shareScale;

/** How a majority stands with the ballots so far. It is no outcome: only the server gives those. */
export type Standing =
  | { kind: "reached" | "outOfReach" | "unknown" }
  /** Further votes in favour of at least `amount` would reach it or, with `mustExceed`, of more than that. */
  | { kind: "short"; amount: number; mustExceed: boolean };

export function amountOf({ heads, units, share }: TallyFragment, measure: VoteMeasure) {
  return { HEADS: heads, UNITS: units, SHARES: share }[measure];
}

/** The tallies of which a majority is a part. */
function baseTallies({ among }: MajorityFragment, result: ResultFragment) {
  const voting = [result.for, result.against];
  return { ALL: [result.entitled], PRESENT: [...voting, result.abstain], VOTING: voting }[among];
}

export function baseOf(majority: MajorityFragment, result: ResultFragment) {
  return baseTallies(majority, result).reduce((sum, tally) => sum + amountOf(tally, majority.of), 0);
}

/** Compares whole numbers only, as the server does. */
export function standingOf(majority: MajorityFragment, result: ResultFragment): Standing {
  const { of, among, mustExceed } = majority;
  const isShares = of === "SHARES";
  if (isShares && result.entitled.share > maxExactShare) return { kind: "unknown" };
  const scale = isShares ? shareScale : 1;
  const sum = (...tallies: TallyFragment[]) =>
    tallies.reduce((total, tally) => total + BigInt(Math.round(amountOf(tally, of) * scale)), 0n);

  const numerator = BigInt(majority.numerator);
  const denominator = BigInt(majority.denominator);
  const base = sum(...baseTallies(majority, result));
  const gap = base * numerator - sum(result.for) * denominator;
  const isEnough = mustExceed ? gap < 0n : gap <= 0n;
  if (isEnough && base > 0n) return { kind: "reached" };

  // Unless the base is everyone, each further vote in favour also adds to it.
  const gain = among === "ALL" ? denominator : denominator - numerator;
  if (gain === 0n && gap > 0n) return { kind: "outOfReach" };
  const quotient = gap === 0n ? 0n : gap / gain;
  const isQuotientEnough = !mustExceed && gap > 0n && quotient * gain === gap;
  const needed = isQuotientEnough ? quotient : quotient + 1n;
  const outstanding = sum(result.entitled) - sum(result.for, result.against, result.abstain);
  if (needed > outstanding) return { kind: "outOfReach" };

  // "More than 12.5" reads better than "12.500001".
  const isBound = isShares && !isQuotientEnough;
  return { kind: "short", amount: Number(isBound ? quotient : needed) / scale, mustExceed: isBound };
}
