import { CalendarClock, Vote } from "lucide-react";
import type { VersionStatus, VoteOutcome, VoteStateFragment } from "../api/generated";
import { daysBetween, formatDate, formatDaysFromNow } from "../i18n/format";
import { signingLabels, versionLabels } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { useViewer } from "../session/viewer";
import { Badge, type Tone } from "../ui/Banner";

/** How many days ahead an expiry counts as soon, as in `Dashboard.expiringIn30Days`. */
export const expiringSoonDays = 30;

const urgentDeadlineDays = 3;

const signingTones = { PENDING_SIGNING: "info", SIGNED: "success", REVOKED: "neutral", EXPIRED: "danger" } as const;
const versionTones = { DRAFT: "warning", ISSUED: "success", SUPERSEDED: "neutral" } as const;

// One badge stands for all of a vote's questions, so it says nothing of passing.
const voteLabels: Record<VoteOutcome, Message> = {
  OPEN: "Voting is open",
  PASSED: "Vote closed",
  FAILED: "Vote closed",
  NO_QUORUM: "Vote closed without a quorum",
  CALLED_OFF: "Vote called off",
};

/** A vote is SIGNED as soon as its turnout is reached, which decides nothing. So it never shows as signed. */
export function SigningBadge({ version: { signingStatus: status, signingProgress } }: { version: VoteStateFragment }) {
  if (status === "UNSIGNED") return null;
  const outcome = signingProgress.results[0]?.outcome;
  if (outcome && status !== "REVOKED") {
    return (
      <Badge tone={outcome === "OPEN" ? "info" : "neutral"} icon={Vote}>
        {t(voteLabels[outcome])}
      </Badge>
    );
  }
  return <Badge tone={signingTones[status]}>{status === "SIGNED" ? t("Signed") : t(signingLabels[status])}</Badge>;
}

export function VersionBadge({ status }: { status: VersionStatus }) {
  return <Badge tone={versionTones[status]}>{t(versionLabels[status])}</Badge>;
}

/** Appears once the expiry is near. */
export function ExpiryBadge({ expiresOn }: { expiresOn: string | null | undefined }) {
  const { today } = useViewer();
  const days = expiresOn ? daysBetween(today, expiresOn) : Infinity;
  if (days > expiringSoonDays) return null;
  const when = formatDaysFromNow(days);
  return (
    <Badge tone={days < 0 ? "danger" : "warning"} icon={CalendarClock}>
      {days < 0 ? t("Expired {when}", { when }) : t("Expires {when}", { when })}
    </Badge>
  );
}

function deadlineTone(daysLeft: number): Tone {
  if (daysLeft < 0) return "danger";
  return daysLeft <= urgentDeadlineDays ? "warning" : "neutral";
}

export function DeadlineBadge({ deadline, isVote }: { deadline: string | null | undefined; isVote?: boolean }) {
  const { today } = useViewer();
  if (!deadline) return null;
  const days = daysBetween(today, deadline);
  const date = formatDate(deadline);
  const whileOpen = isVote ? "Vote by {date}" : "Sign by {date}";
  return (
    <Badge tone={deadlineTone(days)} icon={CalendarClock}>
      {days < 0 ? t("Closed on {date}", { date }) : t(whileOpen, { date })}
    </Badge>
  );
}
