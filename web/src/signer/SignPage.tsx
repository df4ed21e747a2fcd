import { ExternalLink } from "lucide-react";
import { useState } from "react";
import { SigningDocument, type VersionToSignFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { DeadlineBadge } from "../documents/badges";
import { useAnswers, type Answers } from "../fields/answers";
import { FieldGuide } from "../fields/FieldGuide";
import { PageMarks } from "../fields/PageMarks";
import { FileViewer } from "../files/FileViewer";
import { joinDetails } from "../i18n/format";
import { t, type Message } from "../i18n/translate";
import { useSession } from "../session/session";
import { SignerChanges } from "../signing/SignerChanges";
import { Banner } from "../ui/Banner";
import { QueryResult } from "../ui/QueryResult";
import { NotFound, Page } from "../ui/Page";
import { Receipt } from "./Receipt";
import { SignatureHeading } from "./SignatureHeading";
import { DeclineButton, SignForm } from "./SignForm";

export function SignPage({ versionId }: { versionId: string }) {
  return (
    <QueryResult query={useApiQuery(SigningDocument, { id: versionId })}>
      {({ version }) => (version ? <Signing version={version} /> : <NotFound />)}
    </QueryResult>
  );
}

function Signing({ version }: { version: VersionToSignFragment }) {
  const { document, signingRequest, viewerSignature } = version;
  // Someone who has declined has a signature only if they disputed it, and may then sign themselves.
  const awaitsSignature = !viewerSignature || signingRequest?.viewerSigner?.state === "DECLINED";
  const [cameToSign] = useState(awaitsSignature);
  const cannotSignReason = useCannotSignReason(version);
  const answers = useAnswers(version, awaitsSignature && !cannotSignReason);
  const hasAreas = signingRequest?.fields.some(({ areas }) => areas.length > 0);
  const marksOn = (page: number) => <PageMarks page={page} version={version} answers={answers} />;
  return (
    <Page
      title={document.title}
      back={{ href: "/inbox", label: t("To sign") }}
      description={
        <>
          {joinDetails(
            t("Version {number}", { number: version.number }),
            signingRequest && t("Requested by {name}", signingRequest.requestedBy),
          )}
          {awaitsSignature && <DeadlineBadge deadline={signingRequest?.deadline} />}
        </>
      }
    >
      <div className="split">
        {document.deletedAt ? (
          <Banner>{t("The files of this document have been erased.")}</Banner>
        ) : (
          <FileViewer file={version.file} overlay={hasAreas ? marksOn : undefined} />
        )}
        <div className="stack">
          {awaitsSignature && (
            <div className="card stack">
              {cannotSignReason ? (
                <Banner>{t(cannotSignReason)}</Banner>
              ) : (
                <SignPanel version={version} answers={answers} />
              )}
            </div>
          )}
          {viewerSignature && (
            <div className="card stack">
              <Receipt version={version} signature={viewerSignature} isNew={cameToSign && !awaitsSignature} />
            </div>
          )}
          <SignerChanges changes={signingRequest?.changes} />
        </div>
      </div>
    </Page>
  );
}

/** Why the viewer cannot sign now, if so. */
function useCannotSignReason(version: VersionToSignFragment): Message | null {
  const { status, signingStatus, isExpired, document, signingRequest } = version;
  const { viewer, today, canEdit } = useSession();
  const signer = signingRequest?.viewerSigner;
  const isClosed = document.deletedAt || signingStatus === "REVOKED" || isExpired;
  // Without a request, only the person whom the document is about may sign it.
  const isAsked = signingRequest ? Boolean(signer) : document.subject?.id === viewer.id;

  if (status === "SUPERSEDED") return "A newer version has replaced this one.";
  if (status === "DRAFT" || isClosed) {
    return "This version cannot be signed.";
  }
  if (!isAsked) return "You are not asked to sign this version.";
  if (!canEdit("signatures") || signer?.isBlocked) return "Your account is not allowed to sign. Ask an administrator.";
  if (signingRequest?.deadline && signingRequest.deadline < today) return "The deadline has passed.";
  if (signer?.state === "WAITING") return "Others sign before you. This page will change when it is your turn.";
  if (signingRequest?.method === "MANUAL_PAPER") {
    return "This document is signed on paper. Ask its sender for the sheet.";
  }
  return null;
}

function SignPanel({ version, answers }: { version: VersionToSignFragment; answers: Answers }) {
  const request = version.signingRequest;
  const hasDeclined = request?.viewerSigner?.state === "DECLINED";
  return (
    <>
      <SignatureHeading />
      {hasDeclined && (
        <Banner tone="warning">
          {version.viewerSignature
            ? t("Since your dispute you count as having declined. You can still sign yourself.")
            : t("You declined to sign. You can still change your mind.")}
        </Banner>
      )}
      {request?.sharesSignedCopy && !answers.current && (
        <p className="muted">
          {t("Every signer gets a copy with all the signatures and all that was filled in, yours too.")}
        </p>
      )}
      {request?.method === "EXTERNAL_PROVIDER" ? (
        <ProviderLink url={request.viewerSigner?.signingUrl} />
      ) : (
        <FieldGuide answers={answers}>
          <SignForm version={version} answers={answers} />
        </FieldGuide>
      )}
      {request?.method === "IN_APP" && !hasDeclined && !answers.current && <DeclineButton versionId={version.id} />}
    </>
  );
}

function ProviderLink({ url }: { url: string | null | undefined }) {
  if (!url || !/^https?:/.test(url)) return <Banner>{t("The signing provider has not sent your link yet.")}</Banner>;
  return (
    <a className="button primary" href={url} target="_blank" rel="noreferrer">
      <ExternalLink />
      {t("Sign with the provider")}
    </a>
  );
}
