import { useEffect } from "react";
import { browserStorage } from "../storage";
import { languageOf, type Language } from "./languages";
import { deviceLanguage, showIn } from "./translate";

interface User {
  id: string;
  locale: string;
}

/** A stored language that was chosen comes first. One that only follows the organization's comes after the device's. */
function useLanguageOf(locale: string | undefined, isChosen: boolean) {
  useEffect(() => {
    if (!locale) return;
    const stored = languageOf(locale);
    const next = isChosen ? (stored ?? deviceLanguage()) : (deviceLanguage() ?? stored);
    // If the catalogue cannot be loaded, the page stays as it is.
    showIn(next ?? "en").catch(console.warn);
  }, [locale, isChosen]);
}

export function useAccountLanguage(user: (User & { hasChosenLocale: boolean }) | undefined) {
  useLanguageOf(user?.locale, user?.hasChosenLocale ?? false);
}

const signerKey = (userId: string) => `countersign.language.${userId}`;

/** A link cannot change an account, so the device remembers what its signer chose. */
export const rememberSignerLanguage = (userId: string, chosen: Language) =>
  browserStorage.set(signerKey(userId), chosen);

/** A sender gives an outsider a language without asking them, so only an unusual one outranks their device's. */
export function useSignerLanguage(link: { viewer: User; organization: { locale: string } } | undefined) {
  const chosenHere = link && browserStorage.get(signerKey(link.viewer.id));
  const isUnusual = link?.viewer.locale !== link?.organization.locale;
  useLanguageOf(chosenHere ?? link?.viewer.locale, Boolean(chosenHere) || isUnusual);
}
