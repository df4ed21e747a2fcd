import { FindPartiesDocument, RolesDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { translateBuiltInName } from "../i18n/labels";
import { language, t } from "../i18n/translate";
import { useSession } from "../session/session";

/** Whom a grant or a signing request can name. */
export interface Party {
  kind: "user" | "unit" | "role" | "everyone" | "outsider";
  id: string;
  name: string;
  detail?: string | null;
  email?: string | null;
  /** Keeps everyone, or a role, to those who sign for a unit with a share. */
  ownersOnly?: boolean;
}

/** An address that has just been typed has no name yet. */
export const labelOf = ({ name, email }: Party) => name || (email ?? "");

interface UserOrUnit {
  id: string;
  name: string;
}

interface Role {
  key: string;
  name: string;
}

/** How the API gives a party: at most one of these is set. */
interface PartyFields {
  user: UserOrUnit | null;
  unit: UserOrUnit | null;
  role: Role | null;
  ownersOnly?: boolean;
}

const userParty = ({ id, name }: UserOrUnit): Party => ({ kind: "user", id, name });
const unitParty = ({ id, name }: UserOrUnit): Party => ({ kind: "unit", id, name, detail: t("Unit") });
const roleParty = ({ key, name }: Role): Party => ({
  kind: "role",
  id: key,
  name: translateBuiltInName(name),
  detail: t("Role"),
});
const everyoneParty = (): Party => ({
  kind: "everyone",
  id: "everyone",
  name: t("Everyone"),
  detail: t("Members and above"),
});

export const ownersParty = (): Party => ({
  kind: "everyone",
  id: "owners",
  name: t("All owners"),
  detail: t("Those who sign for a unit with a share"),
  ownersOnly: true,
});

export function partyOf({ user, unit, role, ownersOnly }: PartyFields): Party {
  if (user) return userParty(user);
  if (unit) return unitParty(unit);
  if (role) return { ...roleParty(role), ownersOnly };
  return ownersOnly ? ownersParty() : everyoneParty();
}

/** The fields by which the API's inputs name a party. */
export function partyInput({ kind, id, name, email, ownersOnly }: Party) {
  // Only a request's signers have this field.
  const circle = ownersOnly ? { ownersOnly } : {};
  switch (kind) {
    case "outsider":
      return { outsider: { name: name.trim(), email, locale: language.get() } };
    case "user":
      return { userId: id };
    case "unit":
      return { unitId: id };
    case "role":
      return { role: id, ...circle };
    case "everyone":
      return { everyone: true, ...circle };
  }
}

/** Personal documents are for named people only. */
export const partyKinds = (isGeneral: boolean): Party["kind"][] =>
  isGeneral ? ["user", "unit", "role"] : ["user", "unit"];

export function useRoleOptions() {
  const roles = useApiQuery(RolesDocument, {}).data?.roles;
  return roles?.map(({ key, name }) => ({ value: key, label: translateBuiltInName(name) }));
}

/** The parties that match. Without the right to list people, those are the viewer and their own units. */
export function useParties(kinds: Party["kind"][], search: string, includeOutsiders: boolean): Party[] {
  const { viewer, canView } = useSession();
  const variables = {
    search: search || null,
    users: kinds.includes("user"),
    units: kinds.includes("unit"),
    includeOutsiders,
  };
  const found = useApiQuery(FindPartiesDocument, variables, { enabled: canView("people"), keepPrevious: true }).data;
  const roles = useApiQuery(RolesDocument, {}, { enabled: kinds.includes("role") }).data?.roles ?? [];

  const matches = ({ name }: Party) => name.toLocaleLowerCase().includes(search.toLocaleLowerCase());
  const groups = [ownersParty(), everyoneParty(), ...roles.map(roleParty)].filter(matches);

  let usersAndUnits: Party[];
  if (canView("people")) {
    const users = (found?.users?.nodes ?? []).filter((user) => user.isActive);
    const units = found?.units?.nodes ?? [];
    usersAndUnits = [
      ...users.map((user) => ({ ...userParty(user), detail: user.email, email: user.email })),
      ...units.map(unitParty),
    ];
  } else {
    const ownUnits = (viewer.memberships ?? []).map(({ unit }) => unitParty(unit));
    usersAndUnits = [userParty(viewer), ...ownUnits].filter(matches);
  }
  return [...groups, ...usersAndUnits].filter(({ kind }) => kinds.includes(kind));
}
