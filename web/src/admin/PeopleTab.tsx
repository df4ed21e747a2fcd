import { KeyRound, Pencil, SearchX, UserPlus } from "lucide-react";
import { useState } from "react";
import { PeopleDocument, type PersonFragment } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { joinDetails } from "../i18n/format";
import { translateBuiltInName } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useRoleOptions } from "../pickers/parties";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { DialogButton } from "../ui/Dialog";
import { Checkbox, SearchBox, Select } from "../ui/fields";
import { Avatar, Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState } from "../ui/Page";
import { MakeMemberButton } from "./MakeMemberButton";
import { PersonDataButton } from "./PersonData";
import { PersonDialog } from "./PersonDialog";
import { SharedAddresses } from "./SharedAddresses";
import { TokenDialog } from "./TokensTab";

function RoleBadge({ person: { isActive, isOutsider, role } }: { person: PersonFragment }) {
  if (!isActive) return <Badge tone="danger">{t("Inactive")}</Badge>;
  if (isOutsider) return <Badge tone="info">{t("Outsider")}</Badge>;
  return <Badge>{role ? translateBuiltInName(role.name) : t("No role")}</Badge>;
}

export function PeopleTab() {
  const { canEdit } = useSession();
  const [search, setSearch] = useState("");
  const [role, setRole] = useState("");
  const [includeOutsiders, setIncludeOutsiders] = useState(false);
  const roles = useRoleOptions();
  const people = usePagedQuery(
    PeopleDocument,
    { search: search || null, role: role || null, includeOutsiders },
    (data) => data.users,
  );
  const mayEdit = canEdit("people") && roles !== undefined;

  return (
    <div className="stack">
      <div className="toolbar">
        <SearchBox label={t("Search people")} onSearch={setSearch} />
        <Select
          aria-label={t("Role")}
          emptyLabel={t("Any role")}
          options={roles ?? []}
          value={role}
          onChange={(event) => setRole(event.target.value)}
        />
        {mayEdit && (
          <DialogButton variant="primary" icon={UserPlus} label={t("Add a person")}>
            <PersonDialog />
          </DialogButton>
        )}
      </div>
      <Checkbox
        label={t("Show outsiders too")}
        hint={t("They were asked to sign, and have no account.")}
        checked={includeOutsiders}
        onChange={(event) => setIncludeOutsiders(event.target.checked)}
      />
      <SharedAddresses />
      <PagedResult query={people} empty={<EmptyState icon={SearchX} title={t("Nobody matches.")} />}>
        {(nodes) => (
          <ul className="rows">
            {nodes.map((person) => (
              <Row
                key={person.id}
                leading={<Avatar name={person.name} />}
                title={person.name}
                detail={joinDetails(person.email, person.memberships?.map(({ unit }) => unit.name).join(", "))}
                badges={<RoleBadge person={person} />}
                actions={
                  <>
                    {canEdit("admin") && mayEdit && person.isOutsider && (
                      <MakeMemberButton person={person} roles={roles} />
                    )}
                    {canEdit("admin") && person.isActive && !person.isOutsider && (
                      <DialogButton iconOnly icon={KeyRound} label={t("New token for {name}", { name: person.name })}>
                        <TokenDialog user={person} />
                      </DialogButton>
                    )}
                    {canEdit("admin") && <PersonDataButton person={person} />}
                    {mayEdit && (
                      <DialogButton iconOnly icon={Pencil} label={t("Edit {name}", { name: person.name })}>
                        <PersonDialog person={person} />
                      </DialogButton>
                    )}
                  </>
                }
              />
            ))}
          </ul>
        )}
      </PagedResult>
    </div>
  );
}
