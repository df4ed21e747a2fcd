import { hexDigest } from "./bytes";
import type { Ballot, Cause, Choice, Fraction, Majority, Question, SigningStatus, Standing, Vote } from "./formats";
import { agree, isReachable, reaches, type Quorum } from "./quorum";

/** By each measure that a majority can be of. */
export type Tally = Record<Majority["of"], bigint>;

export interface QuestionCount {
  question: Question;
  tallies: Record<Choice, Tally>;
  majorities: { majority: Majority; inFavor: bigint; base: bigint; holds: boolean }[];
}

export interface VoteCount {
  entitled: Tally;
  /** Those who cast a ballot themselves. The represented did so by proxy. */
  present: Tally;
  represented: Tally;
  questions: QuestionCount[];
}

/** An entry of the roll: a unit, or a user who counts as one. */
interface Seat {
  id: string;
  head: string;
  weight: bigint;
  answer: string;
}

interface CountedBallot {
  ballot: Ballot;
  tally: Tally;
}

export const closesVote = (cause: Cause) => ["DEADLINE", "CLOSED", "ALL_VOTED"].includes(cause);

/** Refuses a vote whose ballots do not give its status and outcomes. An open one has no cause. */
export function countVote(standing: Standing, vote: Vote, turnout: Quorum, status?: SigningStatus, cause?: Cause) {
  agree(vote.questions.length > 0, "the vote has no question");
  checkStatus(vote, turnout, status, cause);

  const roll = rollOf(standing);
  const ballots = countBallots(standing, vote, roll);
  const entitled = tallyOf(roll, new Set());
  const count: VoteCount = {
    entitled,
    present: total(ballots.filter(({ ballot }) => !ballot.holder)),
    represented: total(ballots.filter(({ ballot }) => ballot.holder)),
    questions: vote.questions.map((question, index) => countQuestion(question, index, ballots, entitled)),
  };

  for (const [index, counted] of count.questions.entries()) {
    const outcome = outcomeOf(counted, turnout, cause);
    agree(counted.question.outcome === outcome, `the ballots give ${outcome} for question ${index + 1}`);
  }
  return count;
}

function checkStatus(vote: Vote, turnout: Quorum, status?: SigningStatus, cause?: Cause) {
  agree(cause !== "QUORUM", "a vote cannot end by its quorum");
  if (cause && !closesVote(cause)) return;

  agree(cause !== "ALL_VOTED" || turnout.signed.number === turnout.all.number, "not all have voted");
  const mayHaveBeenMet = turnout.isMet || vote.ballots.some(({ isWithdrawn }) => isWithdrawn);
  const fits = status === "SIGNED" ? mayHaveBeenMet : status === "PENDING_SIGNING" && !turnout.isMet;
  agree(fits, "the turnout does not give the status");
}

function rollOf({ rule, signers, units }: Standing): Seat[] {
  if (rule.countBy === "USER") {
    return signers.map(({ userId, weight, answer }) => ({ id: userId, head: userId, weight, answer }));
  }
  return units.map(({ unitId, head, weight, answer }) => {
    agree(head, "a unit has no head");
    return { id: unitId, head, weight, answer };
  });
}

function countBallots({ rule, signers }: Standing, vote: Vote, roll: Seat[]) {
  const voters = new Set(signers.map(({ userId }) => userId));
  const yetToVote = new Map(roll.filter(({ answer }) => answer === "SIGNED").map((seat) => [seat.id, seat]));
  const countedHeads = new Set<string>();
  const counted: CountedBallot[] = [];

  for (const ballot of vote.ballots) {
    agree(voters.has(ballot.signerId), "a ballot is not of a signer");
    agree(ballot.choices.length === vote.questions.length, "a ballot does not answer each question");
    if (ballot.isWithdrawn) continue;

    const ids = rule.countBy === "USER" ? [ballot.signerId] : (ballot.unitIds ?? []);
    const seats = ids.map((id) => {
      const seat = yetToVote.get(id);
      agree(seat, "a ballot is for someone who is not on the roll as having voted, or who has voted before");
      yetToVote.delete(id);
      return seat;
    });
    counted.push({ ballot, tally: tallyOf(seats, countedHeads) });
  }
  agree(yetToVote.size === 0, "someone is on the roll as having voted, and has no ballot");
  return counted;
}

/** Counts only the heads that are not yet among countedHeads, and adds them. */
function tallyOf(seats: Seat[], countedHeads: Set<string>): Tally {
  const headsBefore = countedHeads.size;
  for (const { head } of seats) countedHeads.add(head);
  return {
    HEADS: BigInt(countedHeads.size - headsBefore),
    UNITS: BigInt(seats.length),
    SHARES: seats.reduce((sum, { weight }) => sum + weight, 0n),
  };
}

function total(ballots: CountedBallot[]): Tally {
  const by = (measure: keyof Tally) => ballots.reduce((sum, { tally }) => sum + tally[measure], 0n);
  return { HEADS: by("HEADS"), UNITS: by("UNITS"), SHARES: by("SHARES") };
}

function countQuestion(question: Question, index: number, ballots: CountedBallot[], entitled: Tally): QuestionCount {
  agree(question.majorities.length > 0, "a question has no majority");
  const choosing = (choice: Choice) => total(ballots.filter(({ ballot }) => ballot.choices[index] === choice));
  const tallies = { FOR: choosing("FOR"), AGAINST: choosing("AGAINST"), ABSTAIN: choosing("ABSTAIN") };

  const majorities = question.majorities.map((majority) => {
    agree(isReachable(majority), "a majority is zero or cannot be reached");
    const inFavor = tallies.FOR[majority.of];
    const voting = inFavor + tallies.AGAINST[majority.of];
    const bases = { ALL: entitled[majority.of], PRESENT: voting + tallies.ABSTAIN[majority.of], VOTING: voting };
    const base = bases[majority.among];
    return { majority, inFavor, base, holds: reaches(inFavor, base, majority) };
  });
  return { question, tallies, majorities };
}

function outcomeOf({ majorities }: QuestionCount, turnout: Quorum, cause?: Cause): Question["outcome"] {
  if (!cause) return "OPEN";
  if (!closesVote(cause)) return "CALLED_OFF";
  if (!turnout.isMet) return "NO_QUORUM";
  return majorities.every(({ holds }) => holds) ? "PASSED" : "FAILED";
}

/** What each ballot's `voteTerms` must be. */
export function termsHash({ rule, signers, units }: Standing, vote: Vote) {
  const spell = ({ numerator, denominator, mustExceed }: Fraction) => `${numerator}/${denominator} ${mustExceed}`;
  const lines = [
    `rule ${rule.countBy} ${spell(rule)}`,
    ...vote.questions.flatMap(({ text, majorities }) => [
      `question ${hexDigest(text)}`,
      ...majorities.map((majority) => `majority ${majority.of} ${majority.among} ${spell(majority)}`),
    ]),
    ...(rule.countBy === "USER" ? signers.map(({ userId }) => `user ${userId}`) : []),
    ...units.map(({ unitId, weight, head }) => `unit ${unitId} ${weight} ${head}`),
    ...vote.excluded.map(({ unitId }) => `excluded ${unitId}`),
  ];
  return hexDigest(lines.join("\n"), "\n");
}
