import { FindPartiesDocument, RolesDocument } from "../api/generated";
import { useApi } from "../api/queries";
import { localName } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";

/** Whom a grant or a signing request can name. */
export interface Party {
  kind: "user" | "unit" | "role" | "everyone";
  id: string;
  name: string;
  detail?: string | null;
}

interface Named {
  user: { id: string; name: string } | null;
  unit: { id: string; name: string } | null;
  role: { key: string; name: string } | null;
}

const everyone = (): Party => ({
  kind: "everyone",
  id: "everyone",
  name: t("Everyone"),
  detail: t("Members and above"),
});

export function partyOf({ user, unit, role }: Named): Party {
  if (user) return { kind: "user", id: user.id, name: user.name };
  if (unit) return { kind: "unit", id: unit.id, name: unit.name, detail: t("Unit") };
  return role ? { kind: "role", id: role.key, name: localName(role.name), detail: t("Role") } : everyone();
}

/** The fields by which the API's inputs name a party. */
export const inputOf = ({ kind, id }: Party) =>
  ({ user: { userId: id }, unit: { unitId: id }, role: { role: id }, everyone: { everyone: true } })[kind];

/** Personal documents are for named people only. */
export const partyKinds = (isGeneral: boolean): Party["kind"][] =>
  isGeneral ? ["user", "unit", "role"] : ["user", "unit"];

export function useRoleOptions() {
  const roles = useApi(RolesDocument, {}).data?.roles;
  return roles?.map(({ key, name }) => ({ value: key, label: localName(name) }));
}

/** The parties that match. Without the right to list people, those are the viewer and their own units. */
export function useParties(kinds: Party["kind"][], search: string): Party[] {
  const { viewer, views } = useSession();
  const variables = { search: search || null, users: kinds.includes("user"), units: kinds.includes("unit") };
  const found = useApi(FindPartiesDocument, variables, { enabled: views("people"), keepPrevious: true }).data;
  const roles = useApi(RolesDocument, {}, { enabled: kinds.includes("role") }).data?.roles ?? [];

  const nobody = { user: null, unit: null, role: null };
  const matches = ({ name }: Party) => name.toLocaleLowerCase().includes(search.toLocaleLowerCase());
  const groups = [everyone(), ...roles.map((role) => partyOf({ ...nobody, role }))].filter(matches);
  const people = views("people")
    ? [
        ...(found?.users?.nodes ?? [])
          .filter((user) => user.isActive)
          .map((user) => ({ ...partyOf({ ...nobody, user }), detail: user.email })),
        ...(found?.units?.nodes ?? []).map((unit) => partyOf({ ...nobody, unit })),
      ]
    : [
        partyOf({ ...nobody, user: viewer }),
        ...(viewer.memberships ?? []).map(({ unit }) => partyOf({ ...nobody, unit })),
      ].filter(matches);
  return [...groups, ...people].filter(({ kind }) => kinds.includes(kind));
}
