import type { ChoiceFragment, QuestionFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { choiceLabels } from "./labels";

/** What one ballot says. Without the questions it gives only their numbers, to fit on a line. */
export function ChoiceList({ votes, questions }: { votes: ChoiceFragment[]; questions?: QuestionFragment[] }) {
  if (votes.length === 0) return null;
  return (
    <dl className={questions ? "choices" : "choices brief"}>
      {votes.map(({ question, choice }) => (
        <div key={question}>
          <dt dir="auto">
            {question}. {questions?.find(({ number }) => number === question)?.text}
          </dt>
          <dd>{t(choiceLabels[choice])}</dd>
        </div>
      ))}
    </dl>
  );
}
