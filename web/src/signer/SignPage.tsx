import { ExternalLink } from "lucide-react";
import { SigningDocument, type VersionToSignFragment } from "../api/generated";
import { useApi } from "../api/queries";
import { DeadlineBadge } from "../documents/badges";
import { FileViewer } from "../files/FileViewer";
import { facts } from "../i18n/format";
import { t, type Message } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Loaded } from "../ui/Loaded";
import { NotFound, Page } from "../ui/Page";
import { Receipt } from "./Receipt";
import { ShortcutHeading } from "./ShortcutHeading";
import { DeclineButton, SignForm } from "./SignForm";

export function SignPage({ versionId }: { versionId: string }) {
  return (
    <Loaded query={useApi(SigningDocument, { id: versionId })}>
      {({ version }) => (version ? <Signing version={version} /> : <NotFound />)}
    </Loaded>
  );
}

function Signing({ version }: { version: VersionToSignFragment }) {
  const { document, signingRequest, viewerSignature } = version;
  return (
    <Page
      title={document.title}
      back={{ href: "/inbox", label: t("To sign") }}
      description={
        <>
          {facts(
            t("Version {number}", { number: version.number }),
            signingRequest && t("Requested by {name}", signingRequest.requestedBy),
          )}
          {!viewerSignature && <DeadlineBadge deadline={signingRequest?.deadline} />}
        </>
      }
    >
      <div className="split">
        {document.deletedAt ? (
          <Banner>{t("The files of this document have been erased.")}</Banner>
        ) : (
          <FileViewer file={version.file} />
        )}
        <div className="card stack">
          {viewerSignature ? <Receipt signature={viewerSignature} /> : <Invitation version={version} />}
        </div>
      </div>
    </Page>
  );
}

/** Why the viewer cannot sign now, if so. */
function useObstacle({
  status,
  signingStatus,
  isExpired,
  document,
  signingRequest,
}: VersionToSignFragment): Message | null {
  const { viewer, today, edits } = useSession();
  const signer = signingRequest?.viewerSigner;
  if (status === "SUPERSEDED") return "A newer version has replaced this one.";
  if (status === "DRAFT" || document.deletedAt || signingStatus === "REVOKED" || isExpired)
    return "This version cannot be signed.";
  if (signingRequest ? !signer : document.subject?.id !== viewer.id) return "You are not asked to sign this version.";
  if (!edits("signatures") || signer?.isBlocked) return "Your account is not allowed to sign. Ask an administrator.";
  if (signingRequest?.deadline && signingRequest.deadline < today) return "The deadline has passed.";
  if (signer?.state === "WAITING") return "Others sign before you. This page will change when it is your turn.";
  return signingRequest?.method === "MANUAL_PAPER"
    ? "This document is signed on paper. Ask its sender for the sheet."
    : null;
}

function Invitation({ version }: { version: VersionToSignFragment }) {
  const obstacle = useObstacle(version);
  const request = version.signingRequest;
  if (obstacle) return <Banner>{t(obstacle)}</Banner>;

  const hasDeclined = request?.viewerSigner?.state === "DECLINED";
  const providerUrl = request?.viewerSigner?.signingUrl;
  return (
    <>
      <ShortcutHeading />
      {hasDeclined && <Banner tone="warning">{t("You declined to sign. You can still change your mind.")}</Banner>}
      {request?.method !== "EXTERNAL_PROVIDER" ? (
        <SignForm version={version} />
      ) : providerUrl && /^https?:/.test(providerUrl) ? (
        <a className="button primary" href={providerUrl} target="_blank" rel="noreferrer">
          <ExternalLink />
          {t("Sign with the provider")}
        </a>
      ) : (
        <Banner>{t("The signing provider has not sent your link yet.")}</Banner>
      )}
      {request && request.method === "IN_APP" && !hasDeclined && <DeclineButton versionId={version.id} />}
    </>
  );
}
