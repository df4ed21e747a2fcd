import type { VersionToSignFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { isOpenVote, isVote } from "./state";
import { VoteResults } from "./VoteResults";

/** Those who manage are given every exclusion, so the wording does not say whose unit it is. */
export function ExclusionNotice({ version }: { version: VersionToSignFragment }) {
  const excluded = version.signingRequest?.excluded ?? [];
  if (excluded.length === 0) return null;
  return (
    <Banner tone="warning">
      {excluded.map(({ unit, reason }) => (
        <span key={unit.id} className="prose">
          {t("{name} is excluded from this vote: {reason}", { name: unit.name, reason })}
        </span>
      ))}
    </Banner>
  );
}

/** The result on a signer's page. While the vote is open, those who have no ballot before them get its questions. */
export function VoteSummary({ version }: { version: VersionToSignFragment }) {
  const { signingRequest: request, signingProgress: progress } = version;
  if (!request || !isVote(progress)) return null;
  if (isOpenVote(progress)) {
    return (
      <section className="card stack tight">
        <h2>{t("Voting is open")}</h2>
        {request.questions.map(({ number, text }) => (
          <p key={number} className="prose" dir="auto">
            {number}. {text}
          </p>
        ))}
        <p className="hint">{t("Nothing is decided until the vote closes.")}</p>
      </section>
    );
  }
  return (
    <section className="stack tight">
      <h2>{t("Results")}</h2>
      <VoteResults questions={request.questions} results={progress.results} countBy={request.countBy} />
    </section>
  );
}
