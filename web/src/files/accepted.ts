import type { LimitsFragment } from "../api/generated";
import { language, t, type Message } from "../i18n/translate";

const kinds: { name: Message; types: RegExp }[] = [
  { name: "PDF", types: /^application\/pdf$/ },
  { name: "Word", types: /msword|wordprocessingml|opendocument\.text/ },
  { name: "a spreadsheet", types: /ms-excel|spreadsheet/ },
  { name: "slides", types: /ms-powerpoint|presentation|opendocument\.graphics/ },
  { name: "plain text", types: /^text\/(plain|csv)$/ },
  { name: "a photo", types: /^image\// },
];

/** Says "PDF, Word or a photo". A type that has no such name is given as it is. */
export function describeAccepted({ contentTypes }: LimitsFragment) {
  const named = kinds.filter(({ types }) => contentTypes.some((type) => types.test(type)));
  const unnamed = contentTypes.filter((type) => !named.some(({ types }) => types.test(type)));
  const locale = language.get() === "en" ? "en-GB" : language.get();
  return new Intl.ListFormat(locale, { type: "disjunction" }).format([...named.map(({ name }) => t(name)), ...unnamed]);
}
