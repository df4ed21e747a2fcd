import { RevokeTokenDocument } from "../api/generated";
import { request } from "../api/request";
import { browserStorage } from "../storage";
import { clearAllCredentials, clearCredentials, credentials, type Credentials } from "./credentials";

/** For a token that has left this browser already. One that cannot be revoked now runs out by itself. */
export async function revoke(cleared: Credentials | null) {
  if (cleared?.tokenId) await request(RevokeTokenDocument, { id: cleared.tokenId }, cleared.token).catch(() => null);
}

export async function signOut() {
  const current = credentials.get();
  clearCredentials("asked");
  await revoke(current);
}

const handOverKey = "countersign.handOver";
const handOverSeconds = 30 * 24 * 60 * 60;

/** Noted from handing the device to a signer until the next sign-in. It holds no secret. */
interface HandOver {
  /** Where the manager can be sent a sign-in link, if anywhere. */
  email: string | null;
  /** Where they were. The signer may wander to other addresses meanwhile, so the usual return path will not do. */
  path: string;
}

export const lastHandOver = () => browserStorage.getJson<HandOver>(handOverKey);

/** While the server sees this cookie, it tells the identity provider to ask again who is there. */
function setHandOverCookie(seconds: number) {
  document.cookie = `countersign_handed_over=1; Path=/; SameSite=Lax; Max-Age=${String(seconds)}`;
}

export function forgetHandOver() {
  browserStorage.remove(handOverKey);
  setHandOverCookie(0);
}

/** Leaves no session in this browser, and only then opens a signer's page. */
export async function handOver(signingUrl: string, email: string | null) {
  const note: HandOver = { email, path: location.pathname + location.search };
  browserStorage.set(handOverKey, JSON.stringify(note));
  setHandOverCookie(handOverSeconds);
  await Promise.all(clearAllCredentials().map(revoke));
  location.replace(signingUrl);
}
