import type { CountBy } from "../api/generated";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { SelectField, TextField } from "../ui/fields";
import type { VoteDraft } from "../votes/draft";

const quorumLabels: Record<string, Message> = {
  "1/1": "Everyone",
  ">1/2": "More than half",
  "2/3": "Two thirds",
  "3/4": "Three quarters",
  other: "Another percentage",
};
const countLabels: Record<CountBy, Message> = { USER: "One vote for each person", UNIT: "By unit, weighted by share" };

/** How many must sign, and how they are counted. In a vote, that is its turnout. */
export function QuorumFields({ vote }: { vote: VoteDraft }) {
  const { isVote, countBy, setCountBy, quorum, setQuorum, percent, setPercent } = vote;
  return (
    <>
      <SelectField
        name="quorum"
        label={isVote ? t("Turnout needed") : t("Quorum")}
        hint={isVote ? t("With fewer ballots, no question passes.") : undefined}
        options={optionsOf(quorumLabels)}
        value={quorum}
        onChange={(event) => setQuorum(event.target.value)}
      />
      {quorum === "other" && (
        <TextField
          name="percent"
          type="number"
          label={t("At least, in percent")}
          min={1}
          max={100}
          value={percent}
          onChange={(event) => setPercent(event.target.value)}
          required
        />
      )}
      <SelectField
        name="countBy"
        label={t("Counting")}
        options={optionsOf(countLabels)}
        value={countBy}
        onChange={(event) => setCountBy(event.target.value as CountBy)}
      />
    </>
  );
}
