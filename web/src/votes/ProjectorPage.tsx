import { ChevronLeft, Maximize } from "lucide-react";
import { Link } from "wouter";
import { requireValue } from "../api/errors";
import { ProjectorDocument, type ProjectorQuery } from "../api/generated";
import { useLiveProgress } from "../api/live";
import { useApiQuery } from "../api/queries";
import { SigningBadge } from "../documents/badges";
import { t } from "../i18n/translate";
import { OfflineNotice } from "../shell/OfflineNotice";
import { QuorumBar } from "../signing/QuorumBar";
import { ActionButton } from "../ui/Button";
import { NotFound } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";
import { useTitle } from "../ui/title";
import { CloseVoteButton } from "./CloseVoteButton";
import { isOpenVote, isVote } from "./state";
import { VoteResults } from "./VoteResults";

/** A vote for a whole room to see. It names nobody, whoever is signed in. */
export default function ProjectorPage({ versionId }: { versionId: string }) {
  return (
    <main className="projector stack">
      <OfflineNotice />
      <QueryResult query={useApiQuery(ProjectorDocument, { id: versionId })}>
        {({ version }) =>
          version?.signingRequest && isVote(version.signingProgress) ? <Projection version={version} /> : <NotFound />
        }
      </QueryResult>
    </main>
  );
}

const toggleFullScreen = () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();

function Projection({ version }: { version: NonNullable<ProjectorQuery["version"]> }) {
  const { id, title, viewerCan } = version.document;
  const request = requireValue(version.signingRequest);
  const progress = useLiveProgress(version.signingProgress);
  useTitle(title);
  return (
    <>
      <header className="heading">
        <div>
          <h1>{title}</h1>
          <div className="inline muted" role="status">
            <SigningBadge version={{ signingStatus: progress.status, signingProgress: progress }} />
            {isOpenVote(progress) && t("Nothing is decided until the vote closes.")}
          </div>
        </div>
        <div className="actions">
          <Link className="button ghost" href={`/documents/${id}/signatures?version=${version.number}`}>
            <ChevronLeft />
            {t("Document")}
          </Link>
          {viewerCan.includes("MANAGE") && <CloseVoteButton progress={progress} />}
          {document.fullscreenEnabled && (
            <ActionButton iconOnly icon={Maximize} label={t("Full screen")} action={toggleFullScreen} />
          )}
        </div>
      </header>
      <QuorumBar progress={version.signingProgress} request={request} />
      <h2 className="visually-hidden">{t("Results")}</h2>
      <VoteResults questions={request.questions} results={progress.results} countBy={request.countBy} />
    </>
  );
}
