import { CheckCheck, UsersRound } from "lucide-react";
import { Link } from "wouter";
import { OwnSignaturesDocument, PendingSignaturesDocument, type PendingSignaturesQuery } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { DeadlineBadge, SigningBadge } from "../documents/badges";
import { SignedCopyButton } from "../fields/SignedCopy";
import { Thumbnail } from "../files/Thumbnail";
import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { ExpiryWarnings } from "../personal/ExpiryWarnings";
import { proxyPollMs } from "../proxies/useNewProxies";
import { useSession } from "../session/session";
import { Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState, Page, Section } from "../ui/Page";
import { isVote } from "../votes/state";
import { DisputeBadge, DisputeButton } from "./Dispute";
import { describeOrigin } from "./origin";
import { ProofDownloads } from "./ProofDownloads";

export function InboxPage() {
  const { viewer, canView } = useSession();
  const pending = usePagedQuery(PendingSignaturesDocument, {}, (data) => data.pendingSignatures, {
    pollMs: proxyPollMs,
  });
  const signed = usePagedQuery(OwnSignaturesDocument, { signerId: viewer.id }, (data) => data.signatures);

  return (
    <Page
      title={t("To sign")}
      description={t("Hello, {name}.", { name: viewer.name })}
      actions={
        <Link className="button secondary" href="/proxies">
          <UsersRound />
          {t("Proxies")}
        </Link>
      }
    >
      {canView("personal_documents") && <ExpiryWarnings />}
      <Section title={t("Waiting for you")}>
        <PagedResult
          query={pending}
          empty={
            <EmptyState
              icon={CheckCheck}
              title={t("Nothing waits for your signature")}
              description={t("New requests appear here as they arrive.")}
            />
          }
        >
          {(versions) => (
            <ul className="rows">
              {versions.map((version) => (
                <PendingRow key={version.id} version={version} />
              ))}
            </ul>
          )}
        </PagedResult>
      </Section>
      <Section title={t("Signed by you")}>
        <PagedResult query={signed} empty={<p className="muted">{t("What you sign stays here, with its receipt.")}</p>}>
          {(signatures) => (
            <ul className="rows">
              {signatures.map(({ version, ...signature }) => (
                <Row
                  key={signature.id}
                  leading={<Thumbnail file={version?.file} uploadedAt={version?.createdAt} />}
                  title={version?.document.title ?? t("A document that you can no longer see")}
                  href={version ? `/sign/${version.id}` : undefined}
                  detail={joinDetails(
                    version && t("Version {number}", { number: version.number }),
                    describeOrigin(signature),
                  )}
                  badges={
                    <>
                      {version && isVote(version.signingProgress) && <SigningBadge version={version} />}
                      <DisputeBadge signature={signature} />
                    </>
                  }
                  actions={
                    <>
                      {version && !version.document.deletedAt && !signature.dispute && (
                        <SignedCopyButton versionId={version.id} orOwn />
                      )}
                      <ProofDownloads signatureId={signature.id} />
                      <DisputeButton signature={signature} />
                    </>
                  }
                />
              ))}
            </ul>
          )}
        </PagedResult>
      </Section>
    </Page>
  );
}

function PendingRow({ version }: { version: PendingSignaturesQuery["pendingSignatures"]["nodes"][number] }) {
  const { id, file, createdAt, document, signingRequest: request, signingProgress } = version;
  const held = request?.viewerVoices.filter(({ proxy, isOpen }) => proxy && isOpen) ?? [];
  const names = held.map(({ user }) => user.name).join(", ");
  return (
    <Row
      leading={<Thumbnail file={file} uploadedAt={createdAt} />}
      title={document.title}
      href={`/sign/${id}`}
      detail={joinDetails(
        request && t("Requested by {name}", request.requestedBy),
        names && t("With the proxy of {names}", { names }),
      )}
      badges={
        <>
          <DeadlineBadge deadline={request?.deadline} isVote={isVote(signingProgress)} />
          <span className="button primary" aria-hidden>
            {isVote(signingProgress) ? t("Read and vote") : t("Read and sign")}
          </span>
        </>
      }
    />
  );
}
