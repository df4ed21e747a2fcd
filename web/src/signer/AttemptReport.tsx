import { useEffect, useRef } from "react";
import { hasCode } from "../api/errors";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { describeError } from "../ui/ErrorBanner";
import type { Attempt } from "./attempts";

function describe({ voice, error }: Attempt) {
  if (error === undefined) return t("recorded.");
  if (hasCode(error, "CONFLICT") && !voice.proxyId) {
    return t("not recorded. An earlier answer stands: a co-owner's, or one in your name.");
  }
  if (hasCode(error, "CONFLICT")) {
    return t("not recorded. They, a co-owner or another proxy acted first, and that stands.");
  }
  if (hasCode(error, "LIMIT_EXCEEDED")) return t("not recorded. You may not stand in for any more people here.");
  // The answer may be all that was lost.
  if (hasCode(error, "OFFLINE", "UNAVAILABLE", "INTERNAL")) return t("not confirmed. Try again: nothing counts twice.");
  return t("not recorded. {reason}", { reason: describeError(error) });
}

/** Says which signatures went through, when not all did. */
export function AttemptReport({ attempts }: { attempts: Attempt[] }) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block: "center" });
  }, [attempts]);

  const recorded = attempts.filter(({ error }) => error === undefined).length;
  return (
    <div ref={element} tabIndex={-1}>
      <Banner tone="danger" title={t("{recorded} of {count} went through", { recorded, count: attempts.length })}>
        <ul>
          {attempts.map((attempt) => (
            <li key={attempt.voice.id}>
              <strong>{attempt.voice.name}:</strong> {describe(attempt)}
            </li>
          ))}
        </ul>
      </Banner>
    </div>
  );
}
