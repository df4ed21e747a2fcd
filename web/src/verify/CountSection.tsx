import { t, type Message } from "../i18n/translate";
import { Badge, type Tone } from "../ui/Banner";
import { DescriptionList } from "../ui/DescriptionList";
import { choiceLabels, choices, describeMajority, measureLabels } from "../votes/labels";
import type { Cause, Fraction, Majority, OutcomeRecord, Question, Standing } from "./checks/formats";
import type { Count } from "./checks/outcome";
import type { QuestionCount, Tally, VoteCount } from "./checks/vote";
import { LongList, Quoted, Section } from "./parts";
import { formatCount, formatInstant, formatShare, undisguised } from "./wording";

const causes: Record<Cause, Message> = {
  QUORUM: "It had the signatures that it needed on {time}.",
  REVOKED: "The request was withdrawn on {time}.",
  SUPERSEDED: "A later version ended the request on {time}.",
  EXPIRED: "The document expired on {time}, before it was decided.",
  ERASED: "The document was erased on {time}, before it was decided.",
  DEADLINE: "The vote closed at its deadline, on {time}.",
  CLOSED: "The vote was closed on {time}.",
  ALL_VOTED: "The vote closed on {time}, when all had voted.",
};

const outcomes: Record<Question["outcome"], [Tone, Message]> = {
  OPEN: ["neutral", "Not decided"],
  PASSED: ["success", "Passed"],
  FAILED: ["danger", "Not passed"],
  NO_QUORUM: ["warning", "No quorum"],
  CALLED_OFF: ["warning", "Called off"],
};

const answers = { SIGNED: "Signed", DECLINED: "Declined", PENDING: "No answer" } satisfies Record<string, Message>;

type CountBy = Standing["rule"]["countBy"];

function describeNeed(need: Fraction & Pick<Majority, "of" | "among">, countBy: CountBy) {
  return describeMajority(
    { ...need, numerator: Number(need.numerator), denominator: Number(need.denominator) },
    countBy,
  );
}

/** Such as "3 of 5", or a percentage of shares, whose own figures mean nothing to a reader. */
function describePart(part: bigint, whole: bigint, isShare: boolean) {
  if (isShare) return formatShare(part, whole);
  return t("{part} of {whole}", { part: formatCount(part), whole: formatCount(whole) });
}

export function CountSection({ count, outcome }: { count: Count; outcome?: OutcomeRecord }) {
  const { standing, quorum, vote } = count;
  const { rule } = standing;
  const isByUnit = rule.countBy === "UNIT";
  const fraction = `${rule.numerator}/${rule.denominator}`;
  const ofSigners = rule.mustExceed
    ? t("more than {fraction} of those asked", { fraction })
    : t("at least {fraction} of those asked", { fraction });
  const ofPeople = rule.numerator === rule.denominator ? t("all who were asked") : ofSigners;
  const need = isByUnit || vote ? describeNeed({ ...rule, of: "SHARES", among: "ALL" }, rule.countBy) : ofPeople;
  const reached = describePart(quorum.signed.weight, quorum.all.weight, isByUnit);

  return (
    <Section title={vote ? t("The vote") : t("The result")}>
      <p>
        {outcome
          ? t(causes[outcome.cause], { time: formatInstant(outcome.decidedAt) })
          : t("It was still open when this file was made.")}{" "}
        {t("This page has counted it again.")}
      </p>
      <DescriptionList
        items={[
          [vote ? t("Turnout needed") : t("Signatures needed"), need],
          [vote ? t("Turnout") : t("Signatures given"), <Reached text={reached} holds={quorum.isMet} />],
          [
            t("By proxy"),
            vote &&
              vote.represented.UNITS > 0n &&
              describePart(vote.represented.SHARES, vote.entitled.SHARES, isByUnit),
          ],
        ]}
      />
      {vote && (
        <ol className="entries">
          {vote.questions.map((question, index) => (
            <QuestionResult key={index} counted={question} vote={vote} countBy={rule.countBy} />
          ))}
        </ol>
      )}
      <Roll standing={standing} total={quorum.all.weight} />
    </Section>
  );
}

function Reached({ text, holds }: { text: string; holds: boolean }) {
  return (
    <span className="inline">
      {text} <Badge tone={holds ? "success" : "warning"}>{holds ? t("Reached") : t("Not reached")}</Badge>
    </span>
  );
}

function QuestionResult({ counted, vote, countBy }: { counted: QuestionCount; vote: VoteCount; countBy: CountBy }) {
  const { question, tallies, majorities } = counted;
  const [tone, outcome] = outcomes[question.outcome];
  const isShare = (measure: keyof Tally) => measure === "SHARES" && countBy === "UNIT";
  const measures: (keyof Tally)[] = countBy === "UNIT" ? ["HEADS", "UNITS", "SHARES"] : ["HEADS"];
  const cell = (tally: Tally, measure: keyof Tally) =>
    isShare(measure) ? formatShare(tally.SHARES, vote.entitled.SHARES) : formatCount(tally[measure]);

  return (
    <li className="stack tight">
      <h3 className="inline">
        <Quoted text={question.text} /> <Badge tone={tone}>{t(outcome)}</Badge>
      </h3>
      <div className="table">
        <table>
          <thead>
            <tr>
              <td />
              {choices.map((choice) => (
                <th key={choice} scope="col" className="end">
                  {t(choiceLabels[choice])}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {measures.map((measure) => (
              <tr key={measure}>
                <th scope="row">{countBy === "UNIT" ? t(measureLabels[measure]) : t("People")}</th>
                {choices.map((choice) => (
                  <td key={choice} className="end">
                    {cell(tallies[choice], measure)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {majorities.map(({ majority, inFavor, base, holds }, index) => (
        <Reached
          key={index}
          holds={holds}
          text={t("It needs {majority}, and has {part}.", {
            majority: describeNeed(majority, countBy),
            part: describePart(inFavor, base, isShare(majority.of)),
          })}
        />
      ))}
    </li>
  );
}

/** Who counted, who was left out, and who changed that. */
function Roll({ standing: { rule, signers, units, changes, vote }, total }: { standing: Standing; total: bigint }) {
  const answerOf = (answer: keyof typeof answers) => (vote && answer === "SIGNED" ? t("Voted") : t(answers[answer]));
  const roll =
    rule.countBy === "UNIT"
      ? units.map(({ name, answer, weight }) => ({ name, note: `${formatShare(weight, total)} · ${answerOf(answer)}` }))
      : signers.map(({ name, answer }) => ({ name, note: answerOf(answer) }));

  const exclusions = (vote?.excluded ?? []).map(({ name, reason }) =>
    t("{name} was excluded from the vote: {reason}", { name: undisguised(name), reason: undisguised(reason) }),
  );
  const alterations = changes.map(({ kind, name, changedAt, changedBy }) => {
    const values = {
      name: undisguised(name),
      time: formatInstant(changedAt),
      by: undisguised(changedBy?.name ?? t("The server")),
    };
    return kind === "ADDED"
      ? t("{by} added {name} on {time}, after the first answer.", values)
      : t("{by} removed {name} on {time}, after the first answer.", values);
  });
  const remarks = [...exclusions, ...alterations];

  return (
    <>
      {remarks.length > 0 && <LongList className="points" items={remarks} render={(remark) => remark} />}
      <details>
        <summary>{t("Who was asked")}</summary>
        <LongList
          className="points"
          items={roll}
          render={({ name, note }) => (
            <>
              <Quoted text={name} /> <span className="muted">· {note}</span>
            </>
          )}
        />
      </details>
    </>
  );
}
