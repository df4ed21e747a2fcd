import type { SignerTrailFragment } from "../api/generated";
import { formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";

/** How far the invitation has come. */
export function SignerTrail({ signer: { state, sentAt, openedAt, mail } }: { signer: SignerTrailFragment }) {
  const hasFailed = mail?.state === "FAILED";
  const isWaiting = mail?.state === "PENDING";
  const trail = joinDetails(
    sentAt && t("Sent {date}", { date: formatTime(sentAt) }),
    isWaiting && !mail.error && t("An e-mail is on its way"),
    openedAt && t("Opened {date}", { date: formatTime(openedAt) }),
  );
  const isDelayed = isWaiting && Boolean(mail.error);
  const needsAttention = state !== "SIGNED" && (hasFailed || isDelayed);
  return (
    <>
      {trail && <p className="hint">{trail}</p>}
      {needsAttention && (
        <details className={hasFailed ? "mail-problem danger" : "mail-problem warning"}>
          <summary>{hasFailed ? t("The e-mail did not arrive.") : t("The e-mail is delayed.")}</summary>
          <p className="hint">{mail?.error}</p>
        </details>
      )}
    </>
  );
}
