import type { ProgressFragment, RequestFragment } from "../api/generated";
import { useLiveProgress } from "../api/live";
import { joinDetails, formatPercent } from "../i18n/format";
import { plural, t } from "../i18n/translate";

function describeQuorum({ numerator, denominator, mustExceed }: RequestFragment["quorum"]) {
  if (numerator === denominator) return t("Quorum: everyone");
  const fraction = `${numerator}/${denominator}`;
  return mustExceed ? t("Quorum: more than {fraction}", { fraction }) : t("Quorum: {fraction}", { fraction });
}

/** How far a signing has come, kept current by subscription, with the quorum marked. */
export function QuorumBar({ progress, request }: { progress: ProgressFragment; request: RequestFragment }) {
  const { signed, required, declined, percent, status } = useLiveProgress(progress);
  const quorumPercent = (100 * request.quorum.numerator) / request.quorum.denominator;
  const count =
    request.countBy === "UNIT"
      ? t("{signed} of {required} units signed", { signed, required })
      : t("{signed} of {required} signed", { signed, required });

  return (
    <div
      className="quorum"
      data-status={status}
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
        aria-label={t("Signing progress")}
        aria-valuenow={Math.floor(percent)}
        aria-valuetext={count}
      />
      <span className="quorum-label hint">
        {joinDetails(describeQuorum(request.quorum), request.countBy === "UNIT" && t("by share"))}
      </span>
    </div>
  );
}
