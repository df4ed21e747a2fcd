import { maxInt64, type Fraction, type Standing } from "./formats";
import { demand } from "./refusal";

export interface Sum {
  number: number;
  weight: bigint;
}

/** Of units, if the rule counts by unit. */
export interface Quorum {
  all: Sum;
  signed: Sum;
  declined: Sum;
  pending: Sum;
  isMet: boolean;
}

export function agree(condition: unknown, otherwise: string): asserts condition {
  demand(condition, "contradictory", otherwise);
}

export const isDistinct = (ids: string[]) => new Set(ids).size === ids.length;

export function reaches(part: bigint, whole: bigint, { numerator, denominator, mustExceed }: Fraction) {
  const margin = part * denominator - whole * numerator;
  return part > 0n && margin >= (mustExceed ? 1n : 0n);
}

/** Some must be needed, and all must be enough. */
export const isReachable = (fraction: Fraction) =>
  fraction.numerator > 0n && fraction.denominator > 0n && reaches(1n, 1n, fraction);

/** Refuses a standing that contradicts itself. */
export function countQuorum(standing: Standing): Quorum {
  agree(isReachable(standing.rule), "the quorum is zero or cannot be reached");
  checkSigners(standing);
  checkUnits(standing);

  const counted: { weight: bigint; answer: string }[] =
    standing.rule.countBy === "UNIT" ? standing.units : standing.signers;
  const answering = (wanted: string) => sumOf(counted.filter(({ answer }) => answer === wanted));
  const all = sumOf(counted);
  const signed = answering("SIGNED");
  agree(all.weight <= maxInt64, "the weights add up to too much");

  const isMet = reaches(signed.weight, all.weight, standing.rule);
  return { all, signed, declined: answering("DECLINED"), pending: answering("PENDING"), isMet };
}

const sumOf = (counted: { weight: bigint }[]): Sum => ({
  number: counted.length,
  weight: counted.reduce((sum, { weight }) => sum + weight, 0n),
});

function checkSigners({ rule, signers }: Standing) {
  agree(isDistinct(signers.map(({ userId }) => userId)), "a user is listed twice");
  agree(isDistinct(signers.flatMap(({ signatureId }) => signatureId || [])), "a signature is listed twice");

  for (const { weight, answer, signatureId, declinedAt } of signers) {
    agree(weight === (rule.countBy === "USER" ? 1n : 0n), "a signer has another weight than the rule gives");
    agree(answer !== "SIGNED" || signatureId, "a signer has signed without a signature");
    agree(answer !== "PENDING" || !signatureId, "a signer is pending with a signature");
    agree(answer === "DECLINED" || !declinedAt, "a signer has a time of refusal, and did not decline");
  }
}

function checkUnits({ rule, signers, units }: Standing) {
  agree(rule.countBy === "UNIT" || units.length === 0, "there are units in a count by user");
  agree(isDistinct(units.map(({ unitId }) => unitId)), "a unit is listed twice");

  const whoSigned = new Set(signers.filter(({ answer }) => answer === "SIGNED").map(({ userId }) => userId));
  const hasSignature = signers.some(({ signatureId }) => signatureId);
  for (const { weight, answer, signedBy } of units) {
    agree(weight >= 0n, "a unit's weight is negative");
    agree(
      signedBy.every((id) => whoSigned.has(id)),
      "a unit is signed by someone who has not signed",
    );
    agree(answer === "SIGNED" || signedBy.length === 0, "a unit is signed by someone, and is not signed");
    agree(answer !== "SIGNED" || hasSignature, "a unit is signed, and nobody has a signature");
  }
}
