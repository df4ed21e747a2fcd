import { KeyRound, Pencil, SearchX, UserPlus } from "lucide-react";
import { useState } from "react";
import { CreateUserDocument, PeopleDocument, UpdateUserDocument, type PersonFragment } from "../api/generated";
import { mutate, usePagedQuery } from "../api/queries";
import { joinDetails } from "../i18n/format";
import { translateBuiltInName } from "../i18n/labels";
import { language, t } from "../i18n/translate";
import { useRoleOptions } from "../pickers/parties";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, SearchBox, Select, SelectField, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Avatar, Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState } from "../ui/Page";
import { TokenDialog } from "./TokensTab";

export function PeopleTab() {
  const { canEdit } = useSession();
  const [search, setSearch] = useState("");
  const [role, setRole] = useState("");
  const roles = useRoleOptions();
  const people = usePagedQuery(PeopleDocument, { search: search || null, role: role || null }, (data) => data.users);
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
      <PagedResult query={people} empty={<EmptyState icon={SearchX} title={t("Nobody matches.")} />}>
        {(nodes) => (
          <ul className="rows">
            {nodes.map((person) => (
              <Row
                key={person.id}
                leading={<Avatar name={person.name} />}
                title={person.name}
                detail={joinDetails(person.email, person.memberships?.map(({ unit }) => unit.name).join(", "))}
                badges={
                  person.isActive ? (
                    <Badge>{person.role ? translateBuiltInName(person.role.name) : t("No role")}</Badge>
                  ) : (
                    <Badge tone="danger">{t("Inactive")}</Badge>
                  )
                }
                actions={
                  <>
                    {canEdit("admin") && person.isActive && (
                      <DialogButton iconOnly icon={KeyRound} label={t("New token for {name}", { name: person.name })}>
                        <TokenDialog user={person} />
                      </DialogButton>
                    )}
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

function PersonDialog({ person }: { person?: PersonFragment }) {
  const isAdministrator = useSession().canEdit("admin");
  const roles = useRoleOptions() ?? [];
  const locale = person?.locale ?? language.get();
  const locales = [
    { value: "en", label: "English" },
    { value: "es", label: "Español" },
  ];
  if (!locales.some(({ value }) => value === locale)) locales.push({ value: locale, label: locale });

  function save(values: FormValues) {
    const role = values.optional("role");
    const isRoleChanged = role !== (person?.role?.key ?? null);
    const input = {
      name: values.text("name"),
      locale: values.text("locale"),
      ...(values.has("email") && { email: values.optional("email") }),
      ...(isAdministrator && { externalId: values.optional("externalId") }),
      // Sending a role resets the person's levels, so an unchanged one is left out.
      ...(isAdministrator && isRoleChanged && { role }),
    };
    if (!person) return mutate(CreateUserDocument, { input });
    return mutate(UpdateUserDocument, {
      input: { ...input, id: person.id, ...(isAdministrator && { isActive: values.has("isActive") }) },
    });
  }

  return (
    <FormDialog
      title={person?.name ?? t("Add a person")}
      submitLabel={t("Save")}
      successMessage={t("Saved")}
      onSubmit={save}
    >
      <TextField name="name" label={t("Name")} defaultValue={person?.name} autoComplete="off" required />
      {(isAdministrator || !person) && (
        <TextField
          name="email"
          type="email"
          label={t("E-mail address")}
          defaultValue={person?.email ?? ""}
          autoComplete="off"
        />
      )}
      <div className="columns">
        {isAdministrator && (
          <SelectField
            name="role"
            label={t("Role")}
            hint={person && t("A new role resets the person's levels.")}
            emptyLabel={t("No role")}
            options={roles}
            defaultValue={person ? (person.role?.key ?? "") : "member"}
          />
        )}
        <SelectField name="locale" label={t("Language of e-mail")} options={locales} defaultValue={locale} />
      </div>
      {isAdministrator && (
        <TextField name="externalId" label={t("External id (optional)")} defaultValue={person?.externalId ?? ""} />
      )}
      {isAdministrator && person && (
        <Checkbox name="isActive" label={t("Can sign in and be asked to sign")} defaultChecked={person.isActive} />
      )}
    </FormDialog>
  );
}
