import { CheckCheck } from "lucide-react";
import { OwnSignaturesDocument, PendingSignaturesDocument } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { DeadlineBadge } from "../documents/badges";
import { SignedCopyButton } from "../fields/SignedCopy";
import { Thumbnail } from "../files/Thumbnail";
import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { ExpiryWarnings } from "../personal/ExpiryWarnings";
import { useSession } from "../session/session";
import { Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState, Page, Section } from "../ui/Page";
import { DisputeBadge, DisputeButton } from "./Dispute";
import { describeOrigin } from "./origin";
import { ProofDownloads } from "./ProofDownloads";

export function InboxPage() {
  const { viewer, canView } = useSession();
  const pending = usePagedQuery(PendingSignaturesDocument, {}, (data) => data.pendingSignatures);
  const signed = usePagedQuery(OwnSignaturesDocument, { signerId: viewer.id }, (data) => data.signatures);

  return (
    <Page title={t("To sign")} description={t("Hello, {name}.", { name: viewer.name })}>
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
              {versions.map(({ id, file, createdAt, document, signingRequest }) => (
                <Row
                  key={id}
                  leading={<Thumbnail file={file} uploadedAt={createdAt} />}
                  title={document.title}
                  href={`/sign/${id}`}
                  detail={signingRequest ? t("Requested by {name}", signingRequest.requestedBy) : undefined}
                  badges={
                    <>
                      <DeadlineBadge deadline={signingRequest?.deadline} />
                      <span className="button primary" aria-hidden>
                        {t("Read and sign")}
                      </span>
                    </>
                  }
                />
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
                  badges={<DisputeBadge signature={signature} />}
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
