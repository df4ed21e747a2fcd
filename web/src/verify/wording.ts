import { language } from "../i18n/translate";

/** Spells out the invisible characters that could disguise a name, such as a direction override. */
export const undisguised = (text: string) =>
  text.replace(/(?![\n\r\t])[\p{Bidi_Control}\p{Cc}]/gu, (character) => {
    return `[U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}]`;
  });

/** To the second, with its time zone, as evidence needs it. */
export function formatInstant(instant: string) {
  const date = new Date(instant);
  if (Number.isNaN(date.getTime())) return undisguised(instant);
  return date.toLocaleString(language.get(), { dateStyle: "long", timeStyle: "long" });
}

export const formatCount = (count: bigint) => count.toLocaleString(language.get());

/** Rounds down, so that a share just short of a majority never looks like one. */
export function formatShare(part: bigint, whole: bigint) {
  const tenThousandths = whole > 0n ? Number((part * 10_000n) / whole) : 0;
  return (tenThousandths / 10_000).toLocaleString(language.get(), { style: "percent", maximumFractionDigits: 2 });
}
