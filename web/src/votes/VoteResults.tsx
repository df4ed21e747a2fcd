import type {
  CountBy,
  MajorityFragment,
  QuestionFragment,
  ResultFragment,
  VoteMeasure,
  VoteOutcome,
} from "../api/generated";
import { formatNumber, formatPercent } from "../i18n/format";
import { plural, t, type Message } from "../i18n/translate";
import { Badge, type Tone } from "../ui/Banner";
import { choiceLabels, describeMajority, distinctMajorities, measureLabels } from "./labels";
import { amountOf, baseOf, standingOf, type Standing } from "./standing";

const outcomes: Record<VoteOutcome, [Message, Tone]> = {
  OPEN: ["Not decided yet", "neutral"],
  PASSED: ["Passed", "success"],
  FAILED: ["Not passed", "danger"],
  NO_QUORUM: ["No quorum", "warning"],
  CALLED_OFF: ["Called off", "neutral"],
};

interface Props {
  questions: QuestionFragment[];
  results: ResultFragment[];
  countBy: CountBy;
}

export function VoteResults({ questions, results, countBy }: Props) {
  return (
    <ol className="results" aria-label={t("Results")}>
      {questions.map((question, index) => {
        const result = results[index];
        return result && <Result key={question.number} question={question} result={result} countBy={countBy} />;
      })}
    </ol>
  );
}

interface ResultProps {
  result: ResultFragment;
  countBy: CountBy;
}

function Result({ question, result, countBy }: ResultProps & { question: QuestionFragment }) {
  const [label, tone] = outcomes[result.outcome];
  return (
    <li className="result">
      <div className="result-title">
        <h3 className="prose" dir="auto">
          {question.number}. {question.text}
        </h3>
        <Badge tone={tone}>{t(label)}</Badge>
      </div>
      <Tallies question={question} result={result} countBy={countBy} />
      {distinctMajorities(question.majorities, countBy).map((majority, index) => (
        <MajorityBar key={index} majority={majority} result={result} countBy={countBy} />
      ))}
    </li>
  );
}

function Tallies({ question, result, countBy }: ResultProps & { question: QuestionFragment }) {
  const measures: VoteMeasure[] = countBy === "USER" ? ["HEADS"] : ["HEADS", "UNITS", "SHARES"];
  const columns = [
    { label: t(choiceLabels.FOR), tally: result.for },
    { label: t(choiceLabels.AGAINST), tally: result.against },
    { label: t(choiceLabels.ABSTAIN), tally: result.abstain },
    { label: t("Entitled"), tally: result.entitled },
  ];
  return (
    <table className="tallies" aria-label={t("Tallies of question {number}", { number: question.number })}>
      <thead>
        <tr>
          <td />
          {columns.map(({ label }) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {measures.map((measure) => (
          <tr key={measure}>
            <th scope="row">{countBy === "USER" ? t("Votes") : t(measureLabels[measure])}</th>
            {columns.map(({ label, tally }) => (
              <td key={label}>{formatNumber(amountOf(tally, measure))}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function describeWhileOpen(standing: Standing, isShares: boolean) {
  if (standing.kind === "reached") return t("Reached so far");
  if (standing.kind === "outOfReach") return t("Out of reach with the ballots so far");
  if (standing.kind !== "short") return null;
  if (!isShares) return plural(standing.amount, "Needs {count} more in favour", "Needs another {count} in favour");
  if (standing.amount === 0) return t("Needs more shares in favour");
  const amount = formatNumber(standing.amount);
  return standing.mustExceed
    ? t("Needs further shares of more than {amount} in favour", { amount })
    : t("Needs further shares of {amount} in favour", { amount });
}

function describeStanding(majority: MajorityFragment, { result, countBy }: ResultProps) {
  const standing = standingOf(countBy === "USER" ? { ...majority, of: "HEADS" } : majority, result);
  if (result.outcome === "OPEN") return describeWhileOpen(standing, countBy === "UNIT" && majority.of === "SHARES");
  // Without a quorum, or called off, no majority has any effect.
  const isDecided = result.outcome === "PASSED" || result.outcome === "FAILED";
  if (!isDecided || standing.kind === "unknown") return null;
  return standing.kind === "reached" ? t("Reached") : t("Not reached");
}

function MajorityBar({ majority, result, countBy }: ResultProps & { majority: MajorityFragment }) {
  const inFavour = amountOf(result.for, majority.of);
  const base = baseOf(majority, result);
  const percent = base > 0 ? (100 * inFavour) / base : 0;
  const mark = (100 * majority.numerator) / majority.denominator;
  const rule = describeMajority(majority, countBy);
  return (
    <div
      className="quorum majority"
      role="group"
      aria-label={rule}
      style={{ ["--signed" as string]: `${percent}%`, ["--mark" as string]: `${mark}%` }}
    >
      <div className="heading">
        <span className="majority-rule">{rule}</span>
        <span className="nowrap">{formatPercent(percent)}</span>
      </div>
      <div className="quorum-track" />
      <div className="majority-standing">
        <span className="muted">
          {t("{part} of {whole} in favour", { part: formatNumber(inFavour), whole: formatNumber(base) })}
        </span>
        <strong>{describeStanding(majority, { result, countBy })}</strong>
      </div>
    </div>
  );
}
