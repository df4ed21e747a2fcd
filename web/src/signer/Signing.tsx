import { ExternalLink } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { VersionToSignFragment } from "../api/generated";
import { DeadlineBadge, SigningBadge } from "../documents/badges";
import { EvidenceGallery } from "../evidence/EvidenceGallery";
import { useAnswers, type Answers } from "../fields/answers";
import { FieldGuide } from "../fields/FieldGuide";
import { PageMarks } from "../fields/PageMarks";
import { FileViewer } from "../files/FileViewer";
import { UnseenWarning } from "../files/UnseenWarning";
import { joinDetails } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { missingPasskeyNotice } from "../passkeys/PasskeyChoice";
import { HeldVoices } from "../proxies/HeldVoices";
import { useNewProxies } from "../proxies/useNewProxies";
import { SignerChanges } from "../signing/SignerChanges";
import { Banner } from "../ui/Banner";
import { isEndedVote, isVote } from "../votes/state";
import { ExclusionNotice, VoteSummary } from "../votes/VoteNotices";
import { AttemptReport } from "./AttemptReport";
import { useAttempts, type Sender } from "./attempts";
import { useMarkOpened } from "./opened";
import { Receipt } from "./Receipt";
import { SignatureHeading } from "./SignatureHeading";
import { DeclineButton, SignForm } from "./SignForm";
import { TurnChoice } from "./VoiceChoice";
import { isUnsigned, useVoices, type Voices } from "./voices";

/** The line under the document's title. */
export function SigningSummary({ version, signerName }: { version: VersionToSignFragment; signerName?: string }) {
  const { number, signingRequest, signingProgress } = version;
  const showsDeadline = isUnsigned(version) && !isEndedVote(signingProgress);
  return (
    <>
      {joinDetails(
        signerName ? t("For {name}", { name: signerName }) : t("Version {number}", { number }),
        signingRequest && t("Requested by {name}", signingRequest.requestedBy),
      )}
      {isVote(signingProgress) && <SigningBadge version={version} />}
      {showsDeadline && <DeadlineBadge deadline={signingRequest?.deadline} isVote={isVote(signingProgress)} />}
    </>
  );
}

interface Props {
  version: VersionToSignFragment;
  /** Whether the viewer's levels keep them from signing, where the page knows those. */
  isBlocked?: boolean;
  /** What the signer must do before they get the form. */
  insteadOfForm?: ReactNode;
  afterReceipt?: ReactNode;
  /** Shown while the viewer could hand their own signature to a proxy. */
  proxyOffer?: ReactNode;
}

/** A version with its signer's form or receipt, both in the console and on the page of a signing link. */
export function Signing({ version: live, isBlocked, insteadOfForm, afterReceipt, proxyOffer }: Props) {
  const { version, attempts, send } = useAttempts(live);
  const { document, signingRequest, viewerSignature } = version;
  const voices = useVoices(version, isBlocked);
  const canSign = voices.open.length > 0;
  const awaitsSignature = isUnsigned(version);
  const [cameToSign] = useState(awaitsSignature);
  const hasFailure = attempts.some(({ error }) => error !== undefined);
  useMarkOpened(version);
  useNewProxies(live);
  const answers = useAnswers(version, insteadOfForm ? undefined : voices.turn);
  const offersProxy = signingRequest?.allowsProxies && signingRequest.method === "IN_APP" && voices.isOwnOpen;
  // A receipt lists the questions too.
  const showsSummary = isEndedVote(version.signingProgress) || (!canSign && !viewerSignature);
  const hasAreas = signingRequest?.fields.some(({ areas }) => areas.length > 0);
  const marksOn = (page: number) => <PageMarks page={page} version={version} answers={answers} />;
  return (
    <>
      {(awaitsSignature || canSign) && signingRequest?.message && (
        <figure className="sender-message">
          <blockquote className="prose" dir="auto">
            {signingRequest.message}
          </blockquote>
          <figcaption className="hint">{signingRequest.requestedBy.name}</figcaption>
        </figure>
      )}
      <div className="split reading">
        {document.deletedAt ? (
          <Banner>{t("The files of this document have been erased.")}</Banner>
        ) : (
          <div className="stack">
            <FileViewer
              file={{ ...version.file, versionId: version.id }}
              overlay={hasAreas ? marksOn : undefined}
              isPagesOnly={answers.current !== undefined}
            />
            <EvidenceGallery version={version} />
          </div>
        )}
        <div className="stack">
          {hasFailure && <AttemptReport attempts={attempts} />}
          {voices.reason && <Banner>{t(voices.reason)}</Banner>}
          <ExclusionNotice version={version} />
          {showsSummary && <VoteSummary version={version} />}
          {canSign && (
            <div className="card stack">
              <SignPanel
                version={version}
                voices={voices}
                answers={answers}
                insteadOfForm={missingPasskeyNotice(version) ?? insteadOfForm}
                send={send}
              />
            </div>
          )}
          {offersProxy && !answers.current && proxyOffer}
          {viewerSignature && (
            <div className="card stack">
              <Receipt
                version={version}
                signature={viewerSignature}
                isNew={cameToSign && !awaitsSignature && !canSign && !hasFailure}
              />
              {afterReceipt}
            </div>
          )}
          {voices.settled.length > 0 && <HeldVoices version={version} voices={voices.settled} />}
          <SignerChanges changes={signingRequest?.changes} />
        </div>
      </div>
    </>
  );
}

interface PanelProps extends Props {
  voices: Voices;
  answers: Answers;
  send: Sender;
}

function SignPanel({ version, voices, answers, insteadOfForm, send }: PanelProps) {
  const request = version.signingRequest;
  const hasDeclined = request?.viewerSigner?.state === "DECLINED";
  const hasQuestions = isVote(version.signingProgress);
  const attachments = version.attachments.length;
  const turn = voices.takesTurns ? voices.turn : undefined;
  // A voter who wants no part abstains, and a proxy cannot decline for its grantor.
  const mayDecline = request?.method === "IN_APP" && !hasQuestions && !hasDeclined && voices.isOwnOpen;
  return (
    <>
      <SignatureHeading isVote={hasQuestions} />
      <UnseenWarning file={{ ...version.file, versionId: version.id }} to="signer" />
      {attachments > 0 && !answers.current && (
        <p className="muted">
          {plural(
            attachments,
            "{count} attachment belongs to this document. It follows the last page.",
            "{count} attachments belong to this document. They follow the last page.",
          )}
        </p>
      )}
      {turn && !insteadOfForm && voices.open.some(({ proxyId }) => proxyId) && <TurnChoice voices={voices} />}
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
            <SignForm
              key={turn?.id}
              version={version}
              answers={answers}
              voices={turn ? [turn] : voices.open}
              send={send}
            />
          </FieldGuide>
        ))
      )}
      {mayDecline && !answers.current && <DeclineButton versionId={version.id} />}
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
