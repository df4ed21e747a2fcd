import { useEffect } from "react";
import type { FrameMessage } from "../embed/messages";

export const isFramed = window.parent !== window;

/** Tells the page around the frame, if its origin is one of the organization's. */
export function postToParent(message: FrameMessage, embedOrigins: string[]) {
  if (!isFramed) return;
  // The browser drops a message for any origin but the parent's. Naming only that one, if known, spares its warnings.
  const parentOrigin = embedOrigins.find((origin) => origin === location.ancestorOrigins?.[0]);
  for (const origin of parentOrigin ? [parentOrigin] : embedOrigins) {
    window.parent.postMessage({ source: "countersign", ...message }, origin);
  }
}

export function useReportedHeight(embedOrigins: string[] | undefined) {
  useEffect(() => {
    if (!isFramed || !embedOrigins) return;
    const observer = new ResizeObserver(() => {
      const height = Math.ceil(document.body.getBoundingClientRect().height);
      postToParent({ type: "height", height }, embedOrigins);
    });
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [embedOrigins]);
}
