import { createContext, use } from "react";
import { RevokeTokenDocument, type SessionQuery } from "../api/generated";
import { request } from "../api/request";
import { credentials, clearCredentials } from "./credentials";

export type Resource =
  | "dashboard"
  | "documents"
  | "publishing"
  | "personal_documents"
  | "signatures"
  | "evidence"
  | "people"
  | "audit"
  | "admin";

export const SessionContext = createContext<SessionQuery | null>(null);

/** The signed-in user and their levels. These only hide controls: the server decides. */
export function useSession() {
  const session = use(SessionContext);
  if (!session) throw new Error("useSession needs a signed-in user");
  const levelOf = (resource: Resource) =>
    session.viewer.permissions?.find((permission) => permission.resource.key === resource)?.level ?? "BLOCK";
  return {
    ...session,
    canView: (resource: Resource) => levelOf(resource) !== "BLOCK",
    canEdit: (resource: Resource) => levelOf(resource) === "EDIT",
    /** YYYY-MM-DD in the organization's time zone, where deadlines end. */
    today: new Intl.DateTimeFormat("sv", { timeZone: session.organization.timeZone }).format(),
  };
}

export async function signOut() {
  const current = credentials.get();
  clearCredentials("asked");
  // The token has left this browser either way; one that cannot be revoked now runs out by itself.
  if (current?.tokenId) await request(RevokeTokenDocument, { id: current.tokenId }, current.token).catch(() => null);
}
