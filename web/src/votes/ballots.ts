import { useState } from "react";
import { InputError } from "../api/errors";
import type { QuestionFragment, VoteChoice, VoteInput } from "../api/generated";
import { t } from "../i18n/translate";

export interface Voter {
  id: string;
  name: string;
}

export type Ballots = ReturnType<typeof useBallots>;

/** Each voter's choice on each question. None is made for them. */
export function useBallots(questions: QuestionFragment[]) {
  const [chosen, setChosen] = useState(new Map<string, VoteChoice>());
  const keyOf = ({ id }: Voter, question: number) => `${id}/${question}`;
  const choiceOf = (voter: Voter, question: number) => chosen.get(keyOf(voter, question));

  function choose(voters: Voter[], question: number, choice: VoteChoice) {
    const next = new Map(chosen);
    for (const voter of voters) next.set(keyOf(voter, question), choice);
    setChosen(next);
  }

  /** The choice that all these voters have made, if there is one. */
  function commonChoice(voters: Voter[], question: number) {
    const [first, ...others] = voters.map((voter) => choiceOf(voter, question));
    return others.every((other) => other === first) ? first : undefined;
  }

  /** Refuses a ballot that is not complete. */
  function requireVotes(voter: Voter): VoteInput[] {
    return questions.map(({ number }) => {
      const choice = choiceOf(voter, number);
      if (!choice) throw new InputError(t("Question {number} has no answer for {name}.", { number, name: voter.name }));
      return { question: number, choice };
    });
  }

  return { questions, choose, commonChoice, requireVotes };
}
