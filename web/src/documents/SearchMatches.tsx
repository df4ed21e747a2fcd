import type { SearchMatchFragment, SearchPlace } from "../api/generated";
import { t, type Message } from "../i18n/translate";

const placeLabels: Record<SearchPlace, Message> = {
  TITLE: "Title",
  TAGS: "Tags",
  DESCRIPTION: "Description",
  FILE: "File",
};

function Excerpt({ match }: { match: SearchMatchFragment }) {
  return match.excerpt.map(({ text, isMatch }, index) => (isMatch ? <mark key={index}>{text}</mark> : text));
}

/** The title with the words of a search marked, unless it is too long for the excerpt to have all of it. */
export function MarkedTitle({ title, matches }: { title: string; matches: SearchMatchFragment[] }) {
  const match = matches.find(({ excerpt }) => excerpt.map(({ text }) => text).join("") === title);
  return match ? <Excerpt match={match} /> : title;
}

/** Where else the words were found. */
export function SearchMatches({ matches }: { matches: SearchMatchFragment[] }) {
  return matches
    .filter(({ place }) => place !== "TITLE")
    .map((match) => (
      <p key={match.place} className="search-match">
        <span className="hint">
          {match.page ? t("Page {number}", { number: match.page }) : t(placeLabels[match.place])}:
        </span>{" "}
        <bdi>
          <Excerpt match={match} />
        </bdi>
      </p>
    ));
}
