import { ExternalLink } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { VersionToSignFragment } from "../api/generated";
import { DeadlineBadge } from "../documents/badges";
import { useAnswers, type Answers } from "../fields/answers";
import { FieldGuide } from "../fields/FieldGuide";
import { PageMarks } from "../fields/PageMarks";
import { FileViewer } from "../files/FileViewer";
import { UnseenWarning } from "../files/UnseenWarning";
import { joinDetails } from "../i18n/format";
import { t, type Message } from "../i18n/translate";
import { useViewer } from "../session/viewer";
import { SignerChanges } from "../signing/SignerChanges";
import { Banner } from "../ui/Banner";
import { useMarkOpened } from "./opened";
import { Receipt } from "./Receipt";
import { SignatureHeading } from "./SignatureHeading";
import { DeclineButton, SignForm } from "./SignForm";

// Someone who has declined has a signature only if they disputed it, and may then sign themselves.
const isUnsigned = ({ viewerSignature, signingRequest }: VersionToSignFragment) =>
  !viewerSignature || signingRequest?.viewerSigner?.state === "DECLINED";

/** The line under the document's title. */
export function SigningSummary({ version, signerName }: { version: VersionToSignFragment; signerName?: string }) {
  const { number, signingRequest } = version;
  return (
    <>
      {joinDetails(
        signerName ? t("For {name}", { name: signerName }) : t("Version {number}", { number }),
        signingRequest && t("Requested by {name}", signingRequest.requestedBy),
      )}
      {isUnsigned(version) && <DeadlineBadge deadline={signingRequest?.deadline} />}
    </>
  );
}

interface Props {
  version: VersionToSignFragment;
  /** Whether the viewer's levels keep them from signing, where the page knows those. */
  isBlocked?: boolean;
  /** Whether the receipt starts with its hash and proofs in view. */
  showsDetails?: boolean;
  /** What the signer must do before they get the form. */
  insteadOfForm?: ReactNode;
  afterReceipt?: ReactNode;
}

/** A version with its signer's form or receipt, both in the console and on the page of a signing link. */
export function Signing({ version, isBlocked, showsDetails, insteadOfForm, afterReceipt }: Props) {
  const { document, signingRequest, viewerSignature } = version;
  const awaitsSignature = isUnsigned(version);
  const [cameToSign] = useState(awaitsSignature);
  const cannotSignReason = useCannotSignReason({ version, isBlocked });
  useMarkOpened(version);
  const answers = useAnswers(version, awaitsSignature && !cannotSignReason && !insteadOfForm);
  const hasAreas = signingRequest?.fields.some(({ areas }) => areas.length > 0);
  const marksOn = (page: number) => <PageMarks page={page} version={version} answers={answers} />;
  return (
    <>
      {awaitsSignature && signingRequest?.message && (
        <figure className="sender-message">
          <blockquote className="prose" dir="auto">
            {signingRequest.message}
          </blockquote>
          <figcaption className="hint">{signingRequest.requestedBy.name}</figcaption>
        </figure>
      )}
      <div className="split">
        {document.deletedAt ? (
          <Banner>{t("The files of this document have been erased.")}</Banner>
        ) : (
          <FileViewer file={{ ...version.file, versionId: version.id }} overlay={hasAreas ? marksOn : undefined} />
        )}
        <div className="stack">
          {awaitsSignature && (
            <div className="card stack">
              {cannotSignReason ? (
                <Banner>{t(cannotSignReason)}</Banner>
              ) : (
                <SignPanel version={version} answers={answers} insteadOfForm={insteadOfForm} />
              )}
            </div>
          )}
          {viewerSignature && (
            <div className="card stack">
              <Receipt
                version={version}
                signature={viewerSignature}
                isNew={cameToSign && !awaitsSignature}
                showsDetails={showsDetails}
              />
              {afterReceipt}
            </div>
          )}
          <SignerChanges changes={signingRequest?.changes} />
        </div>
      </div>
    </>
  );
}

/** Why the viewer cannot sign now, if so. */
function useCannotSignReason({ version, isBlocked }: Props): Message | null {
  const { status, signingStatus, isExpired, document, signingRequest } = version;
  const { viewer, today } = useViewer();
  const signer = signingRequest?.viewerSigner;
  const isClosed = document.deletedAt || signingStatus === "REVOKED" || isExpired;
  // Without a request, only the person whom the document is about may sign it.
  const isAsked = signingRequest ? Boolean(signer) : document.subject?.id === viewer.id;

  if (status === "SUPERSEDED") return "A newer version has replaced this one.";
  if (status === "DRAFT" || isClosed) {
    return "This version cannot be signed.";
  }
  if (!isAsked) return "You are not asked to sign this version.";
  if (isBlocked || signer?.isBlocked) return "Your account is not allowed to sign. Ask an administrator.";
  if (signingRequest?.deadline && signingRequest.deadline < today) return "The deadline has passed.";
  if (signer?.state === "WAITING") return "Others sign before you. This page will change when it is your turn.";
  if (signingRequest?.method === "MANUAL_PAPER") {
    return "This document is signed on paper. Ask its sender for the sheet.";
  }
  return null;
}

function SignPanel({ version, answers, insteadOfForm }: Props & { answers: Answers }) {
  const request = version.signingRequest;
  const hasDeclined = request?.viewerSigner?.state === "DECLINED";
  return (
    <>
      <SignatureHeading />
      <UnseenWarning file={{ ...version.file, versionId: version.id }} to="signer" />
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
      {request?.hasCopyRecipients && !answers.current && (
        <p className="muted">
          {t("The sender has named other people who also get the signed copy, with your signature and answers.")}
        </p>
      )}
      {request?.method === "EXTERNAL_PROVIDER" ? (
        <ProviderLink url={request.viewerSigner?.signingUrl} />
      ) : (
        (insteadOfForm ?? (
          <FieldGuide answers={answers}>
            <SignForm version={version} answers={answers} />
          </FieldGuide>
        ))
      )}
      {request?.method === "IN_APP" && !hasDeclined && !answers.current && <DeclineButton versionId={version.id} />}
    </>
  );
}

function ProviderLink({ url }: { url: string | null | undefined }) {
  if (!url || !/^https?:/.test(url)) {
    return (
      <Banner>{t("Your link at the signing provider is not available. Ask whoever sent you the request.")}</Banner>
    );
  }
  return (
    <a className="button primary" href={url} target="_blank" rel="noreferrer">
      <ExternalLink />
      {t("Sign with the provider")}
    </a>
  );
}
