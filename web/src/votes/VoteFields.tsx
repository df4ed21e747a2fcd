import { Plus, Trash2, Vote } from "lucide-react";
import type { CountBy } from "../api/generated";
import { optionsOf } from "../i18n/labels";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { PickedParty, Picker } from "../pickers/Picker";
import { QuorumFields } from "../signing/QuorumFields";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import { SelectField, TextArea } from "../ui/fields";
import { presetLabels, presets, type QuestionDraft, type VoteDraft } from "./draft";
import { describeRule } from "./labels";
import { MajorityFields } from "./MajorityFields";

export function VoteFields({ vote }: { vote: VoteDraft }) {
  const { questions, setQuestions, countBy } = vote;
  if (!vote.isVote) return <Button icon={Vote} label={t("Make it a vote")} onClick={vote.addQuestion} />;
  return (
    <section className="stack" aria-label={t("Vote")}>
      <Banner icon={Vote} title={t("Ballots are named, not secret")}>
        {t(
          "Those who manage the document see how each person voted. Some laws require a secret ballot for some elections.",
        )}
      </Banner>
      {questions.map((question, index) => (
        <QuestionFields
          key={question.key}
          number={index + 1}
          question={question}
          countBy={countBy}
          onChange={(changed) => setQuestions(questions.with(index, changed))}
          onRemove={() => setQuestions(questions.toSpliced(index, 1))}
        />
      ))}
      <Button icon={Plus} label={t("Add a question")} onClick={vote.addQuestion} />
      <div className="columns">
        <QuorumFields vote={vote} />
      </div>
      {vote.weighsShares && countBy === "USER" && (
        <Banner tone="warning">
          {t("With one vote for each person, shares play no part. Count by unit to weigh them.")}
        </Banner>
      )}
      <ExclusionFields vote={vote} />
      <p className="hint">
        {t("Everyone votes at the same time. Once it is sent, the questions and the roll cannot change.")}
      </p>
    </section>
  );
}

interface QuestionProps {
  number: number;
  question: QuestionDraft;
  countBy: CountBy;
  onChange: (question: QuestionDraft) => void;
  onRemove: () => void;
}

function QuestionFields({ number, question, countBy, onChange, onRemove }: QuestionProps) {
  const { text, preset, majorities } = question;
  // Another majority starts from the preset that was chosen before it.
  const choosePreset = (next: QuestionDraft["preset"]) =>
    onChange({ ...question, preset: next, majorities: next === "other" ? majorities : presets[next] });
  return (
    <div className="question stack tight">
      <TextArea
        label={t("Question {number}", { number })}
        rows={2}
        value={text}
        onChange={(event) => onChange({ ...question, text: event.target.value })}
        autoFocus
        required
      />
      <SelectField
        label={t("Majority for question {number}", { number })}
        hint={describeRule(majorities, countBy)}
        options={optionsOf(presetLabels)}
        value={preset}
        onChange={(event) => choosePreset(event.target.value as QuestionDraft["preset"])}
      />
      {preset === "other" && (
        <MajorityFields majorities={majorities} onChange={(next) => onChange({ ...question, majorities: next })} />
      )}
      <Button iconOnly icon={Trash2} label={t("Remove question {number}", { number })} onClick={onRemove} />
    </div>
  );
}

function ExclusionFields({ vote: { excluded, setExcluded } }: { vote: VoteDraft }) {
  function add(unit: Party) {
    const isListed = excluded.some((exclusion) => exclusion.unit.id === unit.id);
    if (!isListed) setExcluded([...excluded, { unit, reason: "" }]);
  }
  return (
    <div className="stack tight exclusions">
      <Picker label={t("Units that may not vote (optional)")} kinds={["unit"]} onPick={add} />
      {excluded.map(({ unit, reason }, index) => (
        <PickedParty
          key={unit.id}
          party={{ ...unit, detail: null }}
          onRemove={() => setExcluded(excluded.toSpliced(index, 1))}
        >
          <input
            aria-label={t("Why {name} may not vote", { name: unit.name })}
            placeholder={t("Reason")}
            value={reason}
            onChange={(event) => setExcluded(excluded.with(index, { unit, reason: event.target.value }))}
            required
          />
        </PickedParty>
      ))}
      {excluded.length > 0 && (
        <p className="hint">{t("They do not count. Their people can read the document, and are shown the reason.")}</p>
      )}
    </div>
  );
}
