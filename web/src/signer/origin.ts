import type { SignatureOriginFragment } from "../api/generated";
import { formatDate, formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";

/** When a signature was given, by whom if by a proxy and, for paper, who entered it and when. */
export function describeOrigin({ signedAt, signedOn, recordedBy, proxy }: SignatureOriginFragment) {
  return joinDetails(
    signedOn ? t("On paper, {date}", { date: formatDate(signedOn) }) : formatTime(signedAt),
    proxy && t("By proxy: {name}", proxy.holder),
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
