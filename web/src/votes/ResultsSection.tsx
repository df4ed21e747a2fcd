import { Presentation } from "lucide-react";
import { Link } from "wouter";
import type { SigningVersionFragment } from "../api/generated";
import { useLiveProgress } from "../api/live";
import { t } from "../i18n/translate";
import { Section } from "../ui/Page";
import { CloseVoteButton } from "./CloseVoteButton";
import { isOpenVote } from "./state";
import { VoteResults } from "./VoteResults";

export function ResultsSection({ version, canManage }: { version: SigningVersionFragment; canManage: boolean }) {
  const progress = useLiveProgress(version.signingProgress);
  const request = version.signingRequest;
  if (!request) return null;
  return (
    <Section
      title={t("Results")}
      description={isOpenVote(progress) && t("Nothing is decided until the vote closes.")}
      actions={
        <>
          <Link className="button secondary" href={`/projector/${version.id}`}>
            <Presentation />
            {t("Projector")}
          </Link>
          {canManage && <CloseVoteButton progress={progress} />}
        </>
      }
    >
      <VoteResults questions={request.questions} results={progress.results} countBy={request.countBy} />
    </Section>
  );
}
