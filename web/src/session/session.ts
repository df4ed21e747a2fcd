import { createContext, use } from "react";
import type { SessionQuery } from "../api/generated";
import { useViewer } from "./viewer";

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
  const { today } = useViewer();
  if (!session) throw new Error("useSession needs a signed-in user");
  const levelOf = (resource: Resource) =>
    session.viewer.permissions?.find((permission) => permission.resource.key === resource)?.level ?? "BLOCK";
  return {
    ...session,
    canView: (resource: Resource) => levelOf(resource) !== "BLOCK",
    canEdit: (resource: Resource) => levelOf(resource) === "EDIT",
    today,
  };
}
