import { plural, t } from "../i18n/translate";
import { outsidersIn, outsiderWithoutAddress } from "./outsiders";
import type { Party } from "./parties";

/** One line of a picker's list. */
export interface Choice extends Pick<Party, "kind" | "id" | "name" | "detail"> {
  parties: Party[];
}

export const choiceOf = (party: Party): Choice => ({ ...party, parties: [party] });

/** The people at the addresses in `text`: those of `found` who have one, and otherwise outsiders. */
export function addressedParties(text: string, found: Party[]) {
  return outsidersIn(text).map((outsider) => {
    const users = found.filter(({ email }) => email?.toLowerCase() === outsider.id);
    return users.length === 1 && users[0] ? users[0] : outsider;
  });
}

/** What typed text offers beside the matches, where people without an account can be picked. */
export function outsiderChoices(text: string, found: Party[]): Choice[] {
  const parties = addressedParties(text, found);
  if (parties.some(({ kind }) => kind === "outsider")) {
    const name = plural(parties.length, "Add this address", "Add these {count} addresses");
    return [{ kind: "outsider", id: "addresses", name, detail: t("They need no account"), parties }];
  }
  if (!text || text.includes("@")) return [];
  const name = t("Add as someone without e-mail");
  return [{ kind: "outsider", id: "name", name, parties: [outsiderWithoutAddress(text)] }];
}
