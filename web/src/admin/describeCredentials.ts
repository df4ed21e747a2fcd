import type { ListedTokenFragment, ListedWebhookFragment } from "../api/generated";
import { formatDate, formatTime, joinDetails } from "../i18n/format";
import { tierLabels } from "../i18n/labels";
import { t } from "../i18n/translate";

export function describeToken({ tier, issuedBy, createdAt, expiresAt, lastUsedAt }: ListedTokenFragment) {
  const date = formatTime(createdAt);
  return joinDetails(
    t(tierLabels[tier]),
    issuedBy ? t("Issued by {name} on {date}", { name: issuedBy.name, date }) : date,
    expiresAt && t("Until {date}", { date: formatDate(expiresAt) }),
    lastUsedAt ? t("Last used {date}", { date: formatTime(lastUsedAt) }) : t("No use recorded"),
  );
}

export function describeWebhook({ eventTypes, createdBy }: ListedWebhookFragment) {
  return joinDetails(eventTypes.join(", ") || t("All events"), createdBy && t("Made by {name}", createdBy));
}
