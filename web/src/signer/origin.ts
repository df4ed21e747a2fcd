import type { SignatureOriginFragment } from "../api/generated";
import { formatDate, formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";

/** When a signature was given and, for paper, who entered it and when. */
export function describeOrigin({ signedAt, signedOn, recordedBy }: SignatureOriginFragment) {
  return joinDetails(
    signedOn ? t("On paper, {date}", { date: formatDate(signedOn) }) : formatTime(signedAt),
    recordedBy && t("Entered by {name} on {date}", { name: recordedBy.name, date: formatTime(signedAt) }),
  );
}

export function describeAddressChange({ addressChange }: SignatureOriginFragment) {
  if (!addressChange) return null;
  const values = { name: addressChange.changedBy.name, date: formatTime(addressChange.changedAt) };
  return addressChange.isConfirmed
    ? t("{name} changed the signer's e-mail address on {date}, with the signer's agreement.", values)
    : t("{name} changed the signer's e-mail address on {date}. The old address had not confirmed it.", values);
}
