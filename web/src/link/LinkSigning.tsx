import { useEffect, useEffectEvent, useRef } from "react";
import type { LinkViewerQuery, VersionToSignFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { Signing, SigningSummary } from "../signer/Signing";
import { Banner } from "../ui/Banner";
import { useTitle } from "../ui/title";
import { EmailCode } from "./EmailCode";
import { postToParent } from "./frame";

/** Long enough to read that it worked. */
const returnDelayMs = 1500;

interface Props {
  version: VersionToSignFragment;
  link: LinkViewerQuery;
}

export function LinkSigning({ version, link }: Props) {
  const { document, signingRequest } = version;
  const { viewer, organization, authentication, signingLink } = link;
  const state = signingRequest?.viewerSigner?.state;
  const hasAnswered = state === "SIGNED" || state === "DECLINED";
  useTitle(document.title, organization.name);
  useAnnouncedAnswer({ version, link });
  useRefreshWhileWaiting(version.id, state === "WAITING");

  const isHandedOut = authentication === "SIGNING_LINK" || authentication === "IN_PERSON";
  const needsEmailCode = isHandedOut && signingRequest?.requireVerifiedIdentity;
  const emailCode = <EmailCode reason={t("The sender asks you to confirm who you are before you sign.")} link={link} />;
  return (
    <>
      <div className="stack tight">
        <h1>{document.title}</h1>
        <div className="inline muted">
          <SigningSummary version={version} signerName={viewer.name} />
        </div>
      </div>
      {hasAnswered && signingLink?.kind === "IN_PERSON" && (
        <Banner>{t("Thank you. Please give the device back.")}</Banner>
      )}
      <Signing
        version={version}
        insteadOfForm={needsEmailCode ? emailCode : undefined}
        afterReceipt={signingLink?.returnUrl && <a href={signingLink.returnUrl}>{t("Continue")}</a>}
      />
    </>
  );
}

/** Once the signer answers, tells the page around the frame and goes on to the sender's address. */
function useAnnouncedAnswer({ version, link }: Props) {
  const state = version.signingRequest?.viewerSigner?.state;
  const announced = useRef(state);

  const announce = useEffectEvent(() => {
    const { id: versionId, viewerSignature } = version;
    const { embedOrigins } = link.organization;
    if (state === "SIGNED" && viewerSignature) {
      postToParent({ type: "signed", versionId, signatureId: viewerSignature.id }, embedOrigins);
    } else {
      postToParent({ type: "declined", versionId }, embedOrigins);
    }
  });

  const leave = useEffectEvent(() => {
    const returnUrl = link.signingLink?.returnUrl;
    // The holder of proxies may have more to sign, or a refusal to read. They go on by the receipt's link.
    const holdsProxies = version.signingRequest?.viewerVoices.some(({ proxy }) => proxy);
    if (returnUrl && !holdsProxies) location.replace(returnUrl);
  });

  useEffect(() => {
    const isNew = state !== announced.current;
    announced.current = state;
    const isAnswer = state === "SIGNED" || state === "DECLINED";
    if (!isNew || !isAnswer) return;
    announce();
    const timer = setTimeout(leave, returnDelayMs);
    return () => clearTimeout(timer);
  }, [state]);
}

/** Only a signer whose turn has not come needs a socket, so only they load its code. */
function useRefreshWhileWaiting(versionId: string, isWaiting: boolean) {
  useEffect(() => {
    if (!isWaiting) return;
    const subscribing = import("../api/live").then(({ subscribeToProgress }) => subscribeToProgress(versionId));
    return () => void subscribing.then((stop) => stop());
  }, [versionId, isWaiting]);
}
