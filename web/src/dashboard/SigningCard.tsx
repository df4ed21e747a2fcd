import { Link } from "wouter";
import type { SignerNamesFragment, SigningCardFragment } from "../api/generated";
import { DeadlineBadge, SigningBadge } from "../documents/badges";
import { Thumbnail } from "../files/Thumbnail";
import { t } from "../i18n/translate";
import { QuorumBar } from "../signing/QuorumBar";
import { Badge, type Tone } from "../ui/Banner";
import { DescriptionList } from "../ui/lists";
import { isOpenVote, isVote } from "../votes/state";

export function SigningCard({ document }: { document: SigningCardFragment }) {
  const { id, title, viewerCan, currentVersion: version } = document;
  const request = version?.signingRequest;
  if (!request) return null;
  const hasQuestions = isVote(version.signingProgress);
  const isRunning = hasQuestions ? isOpenVote(version.signingProgress) : version.signingStatus !== "SIGNED";
  const pendingLabel = isRunning ? "Not signed yet" : "May still sign";
  return (
    <article className="card stack" aria-label={title}>
      <div className="signing-title">
        <Thumbnail file={version.file} uploadedAt={version.createdAt} />
        <h3 className="grow">
          <Link className="row-title" href={`/documents/${id}/signatures`}>
            {title}
          </Link>
        </h3>
        {(hasQuestions || !isRunning) && <SigningBadge version={version} />}
        {isRunning && <DeadlineBadge deadline={request.deadline} isVote={hasQuestions} />}
      </div>
      <QuorumBar progress={version.signingProgress} request={request} />
      {viewerCan.includes("MANAGE") && (
        <DescriptionList
          items={[
            [
              t(hasQuestions ? "Have voted" : "Have signed"),
              signerBadges(request.signed, hasQuestions ? "info" : "success"),
            ],
            [t(hasQuestions ? "No ballot" : pendingLabel), signerBadges(request.pending, "neutral")],
            [t("Later step"), signerBadges(request.waiting, "neutral")],
            [t("Declined"), signerBadges(request.declined, "danger")],
          ]}
        />
      )}
    </article>
  );
}

function signerBadges({ nodes, totalCount }: SignerNamesFragment, tone: Tone) {
  if (nodes.length === 0) return null;
  return (
    <span className="inline">
      {nodes.map(({ user }) => (
        <Badge key={user.id} tone={tone}>
          {user.name}
        </Badge>
      ))}
      {totalCount > nodes.length && (
        <span className="hint">{t("and {count} more", { count: totalCount - nodes.length })}</span>
      )}
    </span>
  );
}
