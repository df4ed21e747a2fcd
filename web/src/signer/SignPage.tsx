import { ExternalLink } from "lucide-react";
import { SigningDocument, type VersionToSignFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { DeadlineBadge } from "../documents/badges";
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
          <FileViewer file={version.file} />
        )}
        <div className="stack">
          {awaitsSignature && (
            <div className="card stack">
              <SignPanel version={version} />
            </div>
          )}
          {viewerSignature && (
            <div className="card stack">
              <Receipt signature={viewerSignature} />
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

function SignPanel({ version }: { version: VersionToSignFragment }) {
  const cannotSignReason = useCannotSignReason(version);
  const request = version.signingRequest;
  if (cannotSignReason) return <Banner>{t(cannotSignReason)}</Banner>;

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
      {request?.method === "EXTERNAL_PROVIDER" ? (
        <ProviderLink url={request.viewerSigner?.signingUrl} />
      ) : (
        <SignForm version={version} />
      )}
      {request?.method === "IN_APP" && !hasDeclined && <DeclineButton versionId={version.id} />}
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
