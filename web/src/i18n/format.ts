import { isolate, language } from "./translate";

const dayMs = 86_400_000;
const kilobyte = 2 ** 10;
const megabyte = 2 ** 20;
const gigabyte = megabyte * kilobyte;

/** The browser's own variety of the chosen language, so that dates look as they do locally. */
const locale = () => navigator.languages.find((tag) => tag.startsWith(language.get())) ?? language.get();

/** A calendar day is the same in every time zone; an instant is shown in the browser's. */
export function formatDate(dayOrInstant: string) {
  const timeZone = dayOrInstant.includes("T") ? undefined : "UTC";
  return new Date(dayOrInstant).toLocaleDateString(locale(), { dateStyle: "medium", timeZone });
}

export const formatTime = (instant: string) =>
  new Date(instant).toLocaleString(locale(), { dateStyle: "medium", timeStyle: "short" });

export const formatNumber = (value: number) => value.toLocaleString(locale(), { maximumFractionDigits: 6 });

/** Rounds down, so that a count just short of its quorum never looks as if it had reached it. */
export const formatPercent = (percent: number) =>
  (Math.floor(percent * 10 + 1e-6) / 1000).toLocaleString(locale(), { style: "percent", maximumFractionDigits: 1 });

function unitOf(bytes: number): [string, number] {
  if (bytes < megabyte) return ["KB", kilobyte];
  return bytes < gigabyte ? ["MB", megabyte] : ["GB", gigabyte];
}

export function formatSize(bytes: number) {
  const [unit, unitBytes] = unitOf(bytes);
  const size = Math.max(bytes / unitBytes, 0.1);
  return isolate(`${size.toLocaleString(locale(), { maximumFractionDigits: size < 10 ? 1 : 0 })} ${unit}`);
}

export const formatDaysFromNow = (days: number) =>
  new Intl.RelativeTimeFormat(locale(), { numeric: Math.abs(days) < 2 ? "auto" : "always" }).format(days, "day");

export const daysBetween = (from: string, to: string) => Math.round((Date.parse(to) - Date.parse(from)) / dayMs);

export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * dayMs).toISOString().slice(0, 10);

/** The last second of a day, by the browser's clock. */
export const endOfDay = (day: string | null) => (day ? new Date(`${day}T23:59:59`).toISOString() : undefined);

/** Joins the details that are known into one line. */
export const joinDetails = (...parts: (string | false | null | undefined)[]) => parts.filter(Boolean).join(" · ");
