import { expect, test } from "@playwright/test";
import type { MajorityFragment, ResultFragment } from "../src/api/generated";
import { standingOf } from "../src/votes/standing";

type Counts = [inFavour: number, against: number, abstain: number, entitled: number];

const tally = (amount: number) => ({ heads: amount, units: amount, share: amount });

function resultOf([inFavour, against, abstain, entitled]: Counts): ResultFragment {
  const cast = { for: tally(inFavour), against: tally(against), abstain: tally(abstain) };
  return { outcome: "OPEN", ...cast, entitled: tally(entitled) };
}

/** Adds one vote in favour after another until the majority holds. */
function naiveStanding(majority: MajorityFragment, [inFavour, against, abstain, entitled]: Counts) {
  for (let votes = inFavour; votes + against + abstain <= entitled; votes++) {
    const base = { ALL: entitled, PRESENT: votes + against + abstain, VOTING: votes + against }[majority.among];
    const margin = votes * majority.denominator - base * majority.numerator;
    const holds = majority.mustExceed ? margin > 0 : margin >= 0;
    if (!holds || base === 0) continue;
    return votes === inFavour ? { kind: "reached" } : { kind: "short", amount: votes - inFavour, mustExceed: false };
  }
  return { kind: "outOfReach" };
}

const upTo = (last: number) => Array.from({ length: last + 1 }, (_, index) => index);

test("what a majority still needs agrees with trying every further vote", () => {
  const counts = upTo(7).flatMap((entitled) =>
    upTo(entitled).flatMap((inFavour) =>
      upTo(entitled - inFavour).flatMap((against) =>
        upTo(entitled - inFavour - against).map((abstain): Counts => [inFavour, against, abstain, entitled]),
      ),
    ),
  );
  const fractions = [
    { numerator: 1, denominator: 2, mustExceed: true },
    { numerator: 1, denominator: 2, mustExceed: false },
    { numerator: 3, denominator: 5, mustExceed: false },
    { numerator: 1, denominator: 3, mustExceed: true },
    { numerator: 1, denominator: 1, mustExceed: false },
  ];
  for (const among of ["ALL", "PRESENT", "VOTING"] as const) {
    for (const fraction of fractions) {
      const majority: MajorityFragment = { of: "HEADS", among, ...fraction };
      const standings = counts.map((count) => standingOf(majority, resultOf(count)));
      expect(standings).toEqual(counts.map((count) => naiveStanding(majority, count)));
    }
  }
});

test("shares are compared exactly, or not at all", () => {
  const half: MajorityFragment = { of: "SHARES", among: "PRESENT", numerator: 1, denominator: 2, mustExceed: false };
  // In floating point, 0.3 is less than half of 0.3 + 0.1 + 0.2.
  const tie = resultOf([0.3, 0.1, 0.2, 1]);
  expect(standingOf(half, tie)).toEqual({ kind: "reached" });
  expect(standingOf({ ...half, mustExceed: true }, tie)).toEqual({ kind: "short", amount: 0, mustExceed: true });

  const justShort = resultOf([49.999999, 50, 0, 100]);
  expect(standingOf(half, justShort)).toEqual({ kind: "short", amount: 0.000001, mustExceed: false });
  expect(standingOf(half, resultOf([2e12, 1, 0, 3e12]))).toEqual({ kind: "unknown" });
});
