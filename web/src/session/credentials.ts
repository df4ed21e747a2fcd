import type { TokenSource } from "../api/token";
import { browserStorage, windowStorage } from "../storage";
import { createStore } from "../store";

export interface Credentials {
  token: string;
  /** Set if signing in made the token, so that signing out revokes it. A token that was handed out stays valid. */
  tokenId?: string;
  /** The browser's generation when they were saved. They count in no other. */
  generation?: string;
}

// Each window keeps its own user in sessionStorage. localStorage only says whom a new window starts as.
const key = "countersign.credentials";
const generationKey = "countersign.generation";
const returnKey = "countersign.returnTo";

const currentGeneration = () => browserStorage.get(generationKey) ?? undefined;

function read(storage: typeof browserStorage) {
  const saved = storage.getJson<Credentials>(key);
  return saved && saved.generation === currentGeneration() ? saved : null;
}

export const credentials = createStore(read(windowStorage) ?? read(browserStorage));
windowStorage.set(key, JSON.stringify(credentials.get()));

export const lastSignOut = createStore<"asked" | "expired" | null>(null);

export interface SaveOptions {
  /** Whether new windows start as this user, even if the browser remembers another. */
  replacesRemembered: boolean;
}

export function saveCredentials(given: Credentials, { replacesRemembered }: SaveOptions) {
  const next = { ...given, generation: currentGeneration() };
  windowStorage.set(key, JSON.stringify(next));
  if (replacesRemembered || !read(browserStorage)) browserStorage.set(key, JSON.stringify(next));
  lastSignOut.set(null);
  credentials.set(next);
}

export function clearCredentials(reason: "asked" | "expired") {
  if (read(browserStorage)?.token === credentials.get()?.token) browserStorage.remove(key);
  windowStorage.remove(key);
  lastSignOut.set(reason);
  credentials.set(null);
}

/** Signs out every window of this browser, also one that is asleep or closed now. Gives what this one could see. */
export function clearAllCredentials() {
  const cleared = [credentials.get(), read(browserStorage)];
  // Unlike the other writes, this one must not fail unnoticed.
  localStorage.setItem(generationKey, crypto.getRandomValues(new Uint32Array(2)).join("-"));
  browserStorage.remove(key);
  clearCredentials("asked");
  return cleared;
}

/** Calls `onCleared` as soon as this window learns that another one has called `clearAllCredentials`. */
export function watchGeneration(onCleared: (cleared: Credentials) => void) {
  function check() {
    const current = credentials.get();
    if (!current || current.generation === currentGeneration()) return;
    clearCredentials("asked");
    onCleared(current);
  }
  window.addEventListener("storage", check);
  window.addEventListener("pageshow", check);
  document.addEventListener("visibilitychange", check);
}

export const sessionTokens: TokenSource = {
  current: () => credentials.get()?.token,
  async replace(refused) {
    if (refused === credentials.get()?.token) clearCredentials("expired");
    return undefined;
  },
};

/** Kept across windows, because a link in an e-mail opens a new one. */
export function saveReturnPath(path: string) {
  browserStorage.set(returnKey, path);
}

export function takeReturnPath() {
  const path = browserStorage.get(returnKey) ?? "/";
  browserStorage.remove(returnKey);
  const isLocalPath = /^\/\w/.test(path);
  return isLocalPath ? path : "/";
}

export const signInLink = (token: string) => `${location.origin}/sign-in#token=${encodeURIComponent(token)}`;
