import { useEffect } from "react";
import { MarkOpenedDocument, type VersionToSignFragment } from "../api/generated";
import { request } from "../api/request";

// A screen reader may send nothing but the click.
const signsOfAPerson = ["pointermove", "pointerdown", "touchstart", "keydown", "wheel", "scroll", "click"];

/** Tells the sender that the signer has seen the document. A mail scanner runs the page too, but does not stir. */
export function useMarkOpened({ id: versionId, signingRequest }: VersionToSignFragment) {
  const isUnopened = signingRequest?.viewerSigner?.openedAt === null;
  useEffect(() => {
    if (!isUnopened) return;
    const controller = new AbortController();
    function onEvent({ isTrusted }: Event) {
      if (!isTrusted || document.hidden) return;
      controller.abort();
      // Signing does not depend on it, so a failure is no news for the signer.
      request(MarkOpenedDocument, { versionId }).catch(() => null);
    }
    for (const type of signsOfAPerson) {
      window.addEventListener(type, onEvent, { capture: true, passive: true, signal: controller.signal });
    }
    return () => controller.abort();
  }, [versionId, isUnopened]);
}
