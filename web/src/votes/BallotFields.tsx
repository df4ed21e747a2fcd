import type { CountBy } from "../api/generated";
import { t } from "../i18n/translate";
import { SegmentedControl } from "../ui/fields";
import type { Ballots, Voter } from "./ballots";
import { choiceLabels, choices, describeRule } from "./labels";

interface Props {
  ballots: Ballots;
  voters: Voter[];
  countBy: CountBy;
}

/** Each question, with a line of choices for each voter. */
export function BallotFields({ ballots, voters, countBy }: Props) {
  const options = choices.map((value) => ({ value, label: t(choiceLabels[value]) }));
  const isSeveral = voters.length > 1;
  const lines = voters.map((voter) => ({ ...voter, voters: [voter] }));
  if (isSeveral) lines.unshift({ id: "all", name: t("The same for all"), voters });

  return ballots.questions.map(({ number, text, majorities }) => (
    <fieldset key={number} className="ballot">
      <legend className="prose" dir="auto">
        {number}. {text}
      </legend>
      <p className="hint">{describeRule(majorities, countBy)}</p>
      {lines.map((line) => (
        <div key={line.id} className={line.voters.length > 1 ? "ballot-line for-all" : "ballot-line"}>
          {isSeveral && <span aria-hidden>{line.name}</span>}
          <SegmentedControl
            label={t("Question {number}: {name}", { number, name: line.name })}
            options={options}
            value={ballots.commonChoice(line.voters, number)}
            onChange={(choice) => ballots.choose(line.voters, number, choice)}
          />
        </div>
      ))}
    </fieldset>
  ));
}
