import type { CountBy, MajorityFragment, VoteBase, VoteChoice, VoteMeasure } from "../api/generated";
import { language, t, type Message } from "../i18n/translate";

export const choices: VoteChoice[] = ["FOR", "AGAINST", "ABSTAIN"];

export const choiceLabels: Record<VoteChoice, Message> = { FOR: "For", AGAINST: "Against", ABSTAIN: "Abstain" };

export const measureLabels: Record<VoteMeasure, Message> = { HEADS: "Owners", UNITS: "Units", SHARES: "Shares" };

// Whole phrases, since their words agree with each other in other languages.
const wholes: Record<VoteMeasure | "PEOPLE", Record<VoteBase, Message>> = {
  PEOPLE: { ALL: "all voters", PRESENT: "the voters present", VOTING: "the votes for or against" },
  HEADS: { ALL: "all owners", PRESENT: "the owners present", VOTING: "the owners who vote for or against" },
  UNITS: { ALL: "all units", PRESENT: "the units present", VOTING: "the units that vote for or against" },
  SHARES: { ALL: "all shares", PRESENT: "the shares present", VOTING: "the shares that vote for or against" },
};

/** Such as "at least 3/5 of all shares". */
export function describeMajority(majority: MajorityFragment, countBy: CountBy) {
  const { of, among, numerator, denominator, mustExceed } = majority;
  const whole = t(wholes[countBy === "USER" ? "PEOPLE" : of][among]);
  if (numerator === denominator) return whole;
  const fraction = numerator * 2 === denominator ? t("half") : `${numerator}/${denominator}`;
  return t(mustExceed ? "more than {fraction} of {whole}" : "at least {fraction} of {whole}", { fraction, whole });
}

/** Counting by user, heads, units and shares are one and the same, and so are majorities that differ only in that. */
export function distinctMajorities(majorities: MajorityFragment[], countBy: CountBy) {
  return [...new Map(majorities.map((majority) => [describeMajority(majority, countBy), majority])).values()];
}

export function describeRule(majorities: MajorityFragment[], countBy: CountBy) {
  const parts = distinctMajorities(majorities, countBy).map((majority) => describeMajority(majority, countBy));
  return t("To pass, it needs {majorities}.", { majorities: new Intl.ListFormat(language.get()).format(parts) });
}
