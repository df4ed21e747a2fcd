import { Plus, RefreshCw } from "lucide-react";
import { useState } from "react";
import { requireValue } from "../api/errors";
import {
  ApplyRoleDefaultsDocument,
  MatrixDocument,
  PeopleLevelsDocument,
  SetPermissionsDocument,
  SetResourceDocument,
  SetRoleDocument,
  type MatrixQuery,
} from "../api/generated";
import { mutate, useApiQuery, usePagedQuery } from "../api/queries";
import { request } from "../api/request";
import { translateBuiltInName } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, SearchBox, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { QueryResult, PagedResult } from "../ui/QueryResult";
import { Section } from "../ui/Page";
import { toast } from "../ui/Toasts";
import { LevelGrid } from "./LevelGrid";
import { hasEdit } from "./levels";

export function PermissionsTab() {
  const { canView, canEdit } = useSession();
  return (
    <QueryResult query={useApiQuery(MatrixDocument, {})}>
      {({ roles, resources }) => (
        <>
          <Section
            title={t("Role defaults")}
            description={t("What a person starts with. Changes reach people when you apply them.")}
            actions={canEdit("admin") && <RoleActions />}
          >
            <LevelGrid
              heading={t("Role")}
              resources={resources}
              rows={roles.map(({ key, name, rank, defaults: levels }) => ({
                id: key,
                name: translateBuiltInName(name),
                detail: t("Rank {rank}", { rank }),
                levels,
                save: (defaults) => request(SetRoleDocument, { input: { key, name, rank, defaults } }),
              }))}
            />
          </Section>
          {canView("people") && <PeopleLevels resources={resources} />}
        </>
      )}
    </QueryResult>
  );
}

const roleLabel = (role: { name: string } | null) => (role ? translateBuiltInName(role.name) : t("No role"));

function PeopleLevels({ resources }: Pick<MatrixQuery, "resources">) {
  const [search, setSearch] = useState("");
  const people = usePagedQuery(PeopleLevelsDocument, { search: search || null }, (data) => data.users);
  const renderGrid = (nodes: NonNullable<typeof people.data>) => (
    <LevelGrid
      heading={t("Person")}
      resources={resources}
      rows={nodes.map(({ id, name, role, isActive, permissions }) => ({
        id,
        name,
        detail: isActive ? roleLabel(role) : t("Inactive"),
        levels: permissions ?? [],
        isReadOnly: !isActive,
        isAdministrator: hasEdit(permissions ?? [], "admin"),
        save: (levels) => request(SetPermissionsDocument, { userId: id, permissions: levels }),
      }))}
    />
  );
  return (
    <Section
      title={t("Each person's levels")}
      description={t("A level caps everything else: Block beats any sharing.")}
      actions={<SearchBox label={t("Search people")} onSearch={setSearch} />}
    >
      {/* The grid stays when nobody matches, so that unsaved changes do. */}
      <PagedResult query={people} empty={renderGrid([])}>
        {renderGrid}
      </PagedResult>
    </Section>
  );
}

function RoleActions() {
  const addRole = (values: FormValues) =>
    mutate(SetRoleDocument, {
      input: { key: values.text("key"), name: values.text("name"), rank: Number(values.text("rank")) },
    });
  const addResource = (values: FormValues) =>
    mutate(SetResourceDocument, { key: values.text("key"), label: values.text("label") });
  async function apply(values: FormValues) {
    const { applyRoleDefaults } = await mutate(ApplyRoleDefaultsDocument, { overwrite: values.has("overwrite") });
    toast(t("Applied. Changes: {changed}", requireValue(applyRoleDefaults)));
  }
  const keyField = (
    <TextField
      name="key"
      label={t("Key")}
      hint={t("Its name in the API. Using a key again changes that entry.")}
      autoCapitalize="off"
      required
    />
  );

  return (
    <>
      <DialogButton icon={Plus} label={t("Add a role")}>
        <FormDialog title={t("Add a role")} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={addRole}>
          <TextField name="name" label={t("Name")} required />
          {keyField}
          <TextField
            name="rank"
            type="number"
            label={t("Rank")}
            hint={t("Guests are 10, members 20, coordinators 50.")}
            defaultValue={20}
            required
          />
        </FormDialog>
      </DialogButton>
      <DialogButton icon={Plus} label={t("Add a resource")}>
        <FormDialog
          title={t("Add a resource")}
          description={t("A part of your own application that asks Countersign for permission.")}
          submitLabel={t("Save")}
          successMessage={t("Saved")}
          onSubmit={addResource}
        >
          <TextField name="label" label={t("Name")} required />
          {keyField}
        </FormDialog>
      </DialogButton>
      <DialogButton icon={RefreshCw} label={t("Apply to everyone")}>
        <FormDialog
          title={t("Apply to everyone")}
          description={t("Gives each person the defaults of their role.")}
          submitLabel={t("Apply")}
          onSubmit={apply}
        >
          <Checkbox name="overwrite" label={t("Also replace levels that were set for one person")} />
          <p className="hint">
            {t(
              "If someone stops being an administrator by this, the tokens that they issued for other administrators end at once.",
            )}
          </p>
        </FormDialog>
      </DialogButton>
    </>
  );
}
