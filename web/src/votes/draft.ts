import { useState } from "react";
import type { CountBy, MajorityFragment, VoteBase, VoteMeasure } from "../api/generated";
import type { Message } from "../i18n/translate";
import type { Party } from "../pickers/parties";

export type Preset = "simple" | "double" | "threeFifths" | "unanimity";

export const presetLabels: Record<Preset | "other", Message> = {
  simple: "Simple majority",
  double: "Double majority",
  threeFifths: "3/5 of owners and of shares",
  unanimity: "Unanimity",
  other: "Another majority",
};

export const moreThanHalf = (of: VoteMeasure, among: VoteBase): MajorityFragment => ({
  of,
  among,
  numerator: 1,
  denominator: 2,
  mustExceed: true,
});

const atLeast = (of: VoteMeasure, numerator: number, denominator: number): MajorityFragment => ({
  of,
  among: "ALL",
  numerator,
  denominator,
  mustExceed: false,
});

export const presets: Record<Preset, MajorityFragment[]> = {
  simple: [moreThanHalf("HEADS", "VOTING")],
  double: [moreThanHalf("HEADS", "ALL"), moreThanHalf("SHARES", "ALL")],
  threeFifths: [atLeast("HEADS", 3, 5), atLeast("SHARES", 3, 5)],
  // By units, since an owner who buys a second one during the vote could otherwise oppose without being counted.
  unanimity: [atLeast("UNITS", 1, 1)],
};

export interface QuestionDraft {
  key: number;
  text: string;
  preset: Preset | "other";
  majorities: MajorityFragment[];
}

export interface ExclusionDraft {
  unit: Party;
  reason: string;
}

export type VoteDraft = ReturnType<typeof useVoteDraft>;

/** What makes a request a vote. Without questions it is none. */
export function useVoteDraft() {
  const [questions, setQuestions] = useState<QuestionDraft[]>([]);
  const [excluded, setExcluded] = useState<ExclusionDraft[]>([]);
  const [chosenCountBy, setCountBy] = useState<CountBy>();
  const [chosenQuorum, setQuorum] = useState<string>();
  const [percent, setPercent] = useState("60");
  const isVote = questions.length > 0;
  const quorum = chosenQuorum ?? (isVote ? ">1/2" : "1/1");
  const weighsShares = questions.some(({ majorities }) => majorities.some(({ of }) => of === "SHARES"));
  const countBy: CountBy = chosenCountBy ?? (weighsShares ? "UNIT" : "USER");

  function addQuestion() {
    const key = (questions.at(-1)?.key ?? 0) + 1;
    setQuestions([...questions, { key, text: "", preset: "simple", majorities: presets.simple }]);
  }

  function input() {
    if (!isVote) return { countBy };
    return {
      countBy,
      questions: questions.map(({ text, majorities }) => ({ text: text.trim(), majorities })),
      excluded: excluded.map(({ unit, reason }) => ({ unitId: unit.id, reason: reason.trim() })),
    };
  }

  return {
    isVote,
    questions,
    setQuestions,
    addQuestion,
    excluded,
    setExcluded,
    countBy,
    setCountBy,
    quorum,
    setQuorum,
    percent,
    setPercent,
    weighsShares,
    input,
  };
}
