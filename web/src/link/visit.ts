import { hasCode, requireValue } from "../api/errors";
import { OpenSigningLinkDocument, RevokeTokenDocument, type LinkTokenFragment } from "../api/generated";
import { queryClient, refresh } from "../api/queries";
import { request } from "../api/request";
import type { TokenSource } from "../api/token";
import { windowStorage } from "../storage";
import { createStore } from "../store";

export interface LinkToken {
  id: string;
  secret: string;
  versionId: string;
  needsEmailCode: boolean;
}

/** Who someone at a template's public link says that they are. */
export interface Visitor {
  name: string;
  email: string;
}

/** The link that this window was last opened with. It has nothing to do with the console's session. */
export interface Visit {
  code: string;
  token?: LinkToken;
  /** A phone may drop the page while its owner reads their mail. */
  awaitsEmailCode?: boolean;
  visitor?: Visitor;
  isInPerson?: boolean;
  isDead?: boolean;
  /** Why the link could not be opened just now. */
  error?: unknown;
}

/** The organization whose origins the server has allowed to frame this page. */
export const organizationInPath = location.pathname.split("/")[2]?.toLowerCase();

/** A template's public link is everyone's, and gives a token only for a confirmed address. */
export const isPublicLink = location.pathname.startsWith("/f/");

const key = `countersign.${isPublicLink ? "form" : "link"}.${organizationInPath}`;

export const visit = createStore<Visit | null>(null);

function save(next: Visit) {
  const { code, token, awaitsEmailCode, visitor, isInPerson } = next;
  windowStorage.set(key, JSON.stringify({ code, token, awaitsEmailCode, visitor, isInPerson }));
  visit.set(next);
}

/** An answer may arrive after another person's link has taken the window over. It is then dropped. */
export function updateVisit(code: string, changes: Partial<Visit>) {
  const current = visit.get();
  if (current?.code === code) save({ ...current, ...changes });
}

export function tokenOf({ secret, accessToken }: LinkTokenFragment): LinkToken {
  const { id, needsEmailCode, signingLink } = accessToken;
  return { id, secret, needsEmailCode, versionId: requireValue(signingLink).versionId };
}

/** Gives the new token's secret, or nothing if the link is dead. */
async function trade(code: string) {
  if (isPublicLink) {
    updateVisit(code, { token: undefined });
    return undefined;
  }
  try {
    const { openSigningLink } = await request(OpenSigningLinkDocument, { code }, "");
    const token = tokenOf(requireValue(openSigningLink));
    updateVisit(code, { token });
    return token.secret;
  } catch (error) {
    if (!hasCode(error, "UNAUTHENTICATED")) throw error;
    updateVisit(code, { token: undefined, isDead: true });
    return undefined;
  }
}

export async function openLink(code: string) {
  updateVisit(code, { error: undefined });
  await trade(code).catch((error: unknown) => updateVisit(code, { error }));
}

// Requests that are refused together share one replacement.
const replacements = new Map<string, Promise<string | undefined>>();

async function replaceToken(code: string, refused: string) {
  try {
    const secret = await trade(code);
    // The new token has not been confirmed by e-mail, even if the old one was.
    if (secret) void refresh();
    return secret;
  } catch (error) {
    replacements.delete(refused);
    throw error;
  }
}

export const linkTokens: TokenSource = {
  current: () => visit.get()?.token?.secret,
  async replace(refused) {
    const current = visit.get();
    if (current?.token?.secret === refused && !replacements.has(refused)) {
      replacements.set(refused, replaceToken(current.code, refused));
    }
    return replacements.get(refused);
  },
};

function takeCodeFromAddress() {
  const code = new URLSearchParams(location.hash.slice(1)).get("code");
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  return code;
}

/** Goes on with the link in the address, or else with the one that this window had before it was reloaded. */
export function startVisit() {
  const code = takeCodeFromAddress();
  const current = visit.get();
  const previous = windowStorage.getJson<Visit>(key) ?? current;
  // Whoever opens a public link may be the next person at this device. A reload has no code in its address.
  const isNew = code && (isPublicLink || code !== previous?.code);
  const next = isNew ? { code } : previous;
  if (next?.code === current?.code && !(isNew && isPublicLink)) return;

  queryClient.clear();
  replacements.clear();
  if (!next) return;
  save(next);
  if (!next.token) void openLink(next.code);
}

/** Leaves nothing of the signer in this window. */
export async function endVisit() {
  const token = visit.get()?.token;
  windowStorage.remove(key);
  visit.set(null);
  queryClient.clear();
  if (token) await request(RevokeTokenDocument, { id: token.id }, token.secret).catch(() => null);
}

/** Ends the visit of a public link, and shows its start for the next person. */
export async function restartVisit(code: string) {
  const ending = endVisit();
  save({ code });
  await ending;
}
