import type { ProgressFragment, RequestFragment } from "../api/generated";
import { useLiveProgress } from "../api/live";
import { joinDetails, formatPercent } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { isVote } from "../votes/state";

function describeQuorum({ numerator, denominator, mustExceed }: RequestFragment["quorum"]) {
  if (numerator === denominator) return t("Quorum: everyone");
  const fraction = `${numerator}/${denominator}`;
  return mustExceed ? t("Quorum: more than {fraction}", { fraction }) : t("Quorum: {fraction}", { fraction });
}

function describeTurnout({ numerator, denominator, mustExceed }: RequestFragment["quorum"]) {
  if (numerator === denominator) return t("Turnout needed: everyone");
  const fraction = `${numerator}/${denominator}`;
  return t(mustExceed ? "Turnout needed: more than {fraction}" : "Turnout needed: {fraction}", { fraction });
}

const countMessages = {
  signing: { USER: "{signed} of {required} signed", UNIT: "{signed} of {required} units signed" },
  vote: { USER: "{signed} of {required} voted", UNIT: "{signed} of {required} units voted" },
} as const;

/** How far a signing has come, kept current by subscription, with the quorum marked. */
export function QuorumBar({ progress, request }: { progress: ProgressFragment; request: RequestFragment }) {
  const { signed, required, declined, percent, status } = useLiveProgress(progress);
  const isTurnout = isVote(progress);
  // The green of a complete signing would read as "passed".
  const isTurnoutReached = isTurnout && status === "SIGNED";
  const quorumPercent = (100 * request.quorum.numerator) / request.quorum.denominator;
  const count = t(countMessages[isTurnout ? "vote" : "signing"][request.countBy], { signed, required });

  return (
    <div
      className="quorum"
      data-status={isTurnoutReached ? undefined : status}
      style={{ ["--signed" as string]: `${percent}%`, ["--mark" as string]: `${quorumPercent}%` }}
    >
      <div className="heading">
        <span>
          {joinDetails(count, declined > 0 && plural(declined, "{count} has declined", "{count} have declined"))}
        </span>
        <strong>{formatPercent(percent)}</strong>
      </div>
      <div
        className="quorum-track"
        role="progressbar"
        aria-label={isTurnout ? t("Turnout") : t("Signing progress")}
        aria-valuenow={Math.floor(percent)}
        aria-valuetext={count}
      />
      <span className="quorum-label hint">
        {joinDetails(
          isTurnout ? describeTurnout(request.quorum) : describeQuorum(request.quorum),
          request.countBy === "UNIT" && t("by share"),
          isTurnoutReached && t("reached"),
        )}
      </span>
    </div>
  );
}
