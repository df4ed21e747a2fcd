import { CalendarClock } from "lucide-react";
import type { SigningStatus, VersionStatus } from "../api/generated";
import { daysBetween, formatDate, formatDaysFromNow } from "../i18n/format";
import { signingLabels, versionLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";

/** How many days ahead an expiry counts as soon, as in `Dashboard.expiringIn30Days`. */
export const soonDays = 30;

export function SigningBadge({ status }: { status: SigningStatus }) {
  if (status === "UNSIGNED") return null;
  const tone = ({ PENDING_SIGNING: "info", SIGNED: "success", REVOKED: "neutral", EXPIRED: "danger" } as const)[status];
  return <Badge tone={tone}>{t(signingLabels[status])}</Badge>;
}

export function VersionBadge({ status }: { status: VersionStatus }) {
  const tone = ({ DRAFT: "warning", ISSUED: "success", SUPERSEDED: "neutral" } as const)[status];
  return <Badge tone={tone}>{t(versionLabels[status])}</Badge>;
}

/** Appears once the expiry is near. */
export function ExpiryBadge({ expiresOn }: { expiresOn: string | null | undefined }) {
  const { today } = useSession();
  const days = expiresOn ? daysBetween(today, expiresOn) : Infinity;
  if (days > soonDays) return null;
  const when = formatDaysFromNow(days);
  return (
    <Badge tone={days < 0 ? "danger" : "warning"} icon={CalendarClock}>
      {days < 0 ? t("Expired {when}", { when }) : t("Expires {when}", { when })}
    </Badge>
  );
}

export function DeadlineBadge({ deadline }: { deadline: string | null | undefined }) {
  const { today } = useSession();
  if (!deadline) return null;
  const days = daysBetween(today, deadline);
  const date = formatDate(deadline);
  return (
    <Badge tone={days < 0 ? "danger" : days <= 3 ? "warning" : "neutral"} icon={CalendarClock}>
      {days < 0 ? t("Closed on {date}", { date }) : t("Sign by {date}", { date })}
    </Badge>
  );
}
