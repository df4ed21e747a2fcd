import { UserLevelsDocument, type LevelFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import type { Resource } from "../session/session";

export const hasEdit = (levels: LevelFragment[], key: Resource) =>
  levels.some(({ resource, level }) => resource.key === key && level === "EDIT");

/** Undefined while they load, and if the viewer may not know them. */
export function useUserLevels(id: string | undefined) {
  const user = useApiQuery(UserLevelsDocument, { id: id ?? "" }, { enabled: id !== undefined }).data?.node;
  const levels = user && "permissions" in user ? user.permissions : null;
  return levels ?? undefined;
}
