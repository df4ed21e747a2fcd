import { CalendarClock } from "lucide-react";
import type { SigningStatus, VersionStatus } from "../api/generated";
import { daysBetween, formatDate, formatDaysFromNow } from "../i18n/format";
import { signingLabels, versionLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useViewer } from "../session/viewer";
import { Badge, type Tone } from "../ui/Banner";

/** How many days ahead an expiry counts as soon, as in `Dashboard.expiringIn30Days`. */
export const expiringSoonDays = 30;

const urgentDeadlineDays = 3;

const signingTones = { PENDING_SIGNING: "info", SIGNED: "success", REVOKED: "neutral", EXPIRED: "danger" } as const;
const versionTones = { DRAFT: "warning", ISSUED: "success", SUPERSEDED: "neutral" } as const;

export function SigningBadge({ status }: { status: SigningStatus }) {
  if (status === "UNSIGNED") return null;
  return <Badge tone={signingTones[status]}>{t(signingLabels[status])}</Badge>;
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

export function DeadlineBadge({ deadline }: { deadline: string | null | undefined }) {
  const { today } = useViewer();
  if (!deadline) return null;
  const days = daysBetween(today, deadline);
  const date = formatDate(deadline);
  return (
    <Badge tone={deadlineTone(days)} icon={CalendarClock}>
      {days < 0 ? t("Closed on {date}", { date }) : t("Sign by {date}", { date })}
    </Badge>
  );
}
