import { createStore } from "../store";

export interface Credentials {
  token: string;
  /** Set if signing in made the token, so that signing out revokes it. A token that was handed out stays valid. */
  tokenId?: string;
}

// Each window keeps its own user in sessionStorage. localStorage only says whom a new window starts as.
const key = "countersign.credentials";
const returnKey = "countersign.returnTo";

function read(storage: Storage): Credentials | null {
  try {
    return JSON.parse(storage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

export const credentials = createStore(read(sessionStorage) ?? read(localStorage));
sessionStorage.setItem(key, JSON.stringify(credentials.get()));

export const lastSignOut = createStore<"asked" | "expired" | null>(null);

export interface SaveOptions {
  /** Whether new windows start as this user, even if the browser remembers another. */
  replacesRemembered: boolean;
}

export function saveCredentials(next: Credentials, { replacesRemembered }: SaveOptions) {
  sessionStorage.setItem(key, JSON.stringify(next));
  if (replacesRemembered || !read(localStorage)) localStorage.setItem(key, JSON.stringify(next));
  lastSignOut.set(null);
  credentials.set(next);
}

export function clearCredentials(reason: "asked" | "expired") {
  if (read(localStorage)?.token === credentials.get()?.token) localStorage.removeItem(key);
  sessionStorage.removeItem(key);
  lastSignOut.set(reason);
  credentials.set(null);
}

/** Kept across windows, because a link in an e-mail opens a new one. */
export function saveReturnPath(path: string) {
  localStorage.setItem(returnKey, path);
}

export function takeReturnPath() {
  const path = localStorage.getItem(returnKey) ?? "/";
  localStorage.removeItem(returnKey);
  const isLocalPath = /^\/\w/.test(path);
  return isLocalPath ? path : "/";
}

export const signInLink = (token: string) => `${location.origin}/sign-in#token=${encodeURIComponent(token)}`;
