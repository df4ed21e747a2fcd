import type { ProgressFragment, RequestFragment } from "../api/generated";
import { useLiveProgress } from "../api/live";
import { joinDetails, formatPercent } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { isEndedVote, isVote } from "../votes/state";
import { describeNeeded, describeQuorum } from "./quorum";

const countMessages = {
  signing: { USER: "{signed} of {required} signed", UNIT: "{signed} of {required} units signed" },
  vote: { USER: "{signed} of {required} voted", UNIT: "{signed} of {required} units voted" },
} as const;

/** How far a signing has come, kept current by subscription, with the quorum marked. A complete one keeps its counts. */
export function QuorumBar({ progress, request }: { progress: ProgressFragment; request: RequestFragment }) {
  const live = useLiveProgress(progress);
  const { status } = live;
  const { signed, required, declined, percent } = request.completion ?? live;
  const isShort = status === "PENDING_SIGNING" && !isEndedVote(live);
  const signedLater = live.signed - signed;
  const quorum = describeQuorum(request);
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
          {joinDetails(
            count,
            declined > 0 && plural(declined, "{count} has declined", "{count} have declined"),
            isShort && describeNeeded(request, live),
            signedLater > 0 && plural(signedLater, "{count} more has signed since", "{count} more have signed since"),
          )}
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
          t(isTurnout ? "Turnout needed: {quorum}" : "Quorum: {quorum}", { quorum }),
          isTurnoutReached && t("reached"),
        )}
      </span>
    </div>
  );
}
