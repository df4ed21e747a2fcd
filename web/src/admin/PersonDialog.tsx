import { use, useState } from "react";
import { requireValue } from "../api/errors";
import { CreateUserDocument, MatrixDocument, UpdateUserDocument, type PersonFragment } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { languageOptions } from "../i18n/languages";
import { t } from "../i18n/translate";
import { useRoleOptions } from "../pickers/parties";
import { PasskeysOf } from "../passkeys/PasskeyRows";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { CloseDialogContext, Dialog, FormDialog } from "../ui/Dialog";
import { Checkbox, SelectField, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { EndIssuedCheckbox, RemovalWarning } from "./AdministratorRemoval";
import { Identities } from "./Identities";
import { hasEdit, useUserLevels } from "./levels";

export function PersonDialog({ person }: { person?: PersonFragment }) {
  const { server, canEdit } = useSession();
  const close = use(CloseDialogContext);
  const [role, setRole] = useState(person ? (person.role?.key ?? "") : "member");
  const [isActive, setActive] = useState(person?.isActive ?? true);
  const [warnings, setWarnings] = useState<string[]>([]);
  const isAdministrator = canEdit("admin");
  const roles = useRoleOptions() ?? [];
  const locale = person?.hasChosenLocale ? person.locale : "";
  const locales = [{ value: "", label: t("The organization's language") }, ...languageOptions];
  if (!locales.some(({ value }) => value === locale)) locales.push({ value: locale, label: locale });

  const addressHint = server.canSendMail
    ? t("If you change it, the old address is told by e-mail, and whoever signed in through it is signed out.")
    : t("This server sends no e-mail, so the old address is not told of a change.");

  async function store(values: FormValues) {
    const isRoleChanged = role !== (person?.role?.key ?? "");
    const input = {
      name: values.text("name"),
      locale: values.text("locale") === locale ? undefined : values.text("locale") || null,
      ...(values.has("email") && { email: values.optional("email") }),
      ...(isAdministrator && { externalId: values.optional("externalId") }),
      // Sending a role resets the person's levels, so an unchanged one is left out.
      ...(isAdministrator && isRoleChanged && { role: role || null }),
    };
    if (!person) {
      const { createUser } = await mutate(CreateUserDocument, { input });
      return requireValue(createUser);
    }
    const endIssuedCredentials = values.has("endIssuedCredentials");
    const { updateUser } = await mutate(UpdateUserDocument, {
      input: { ...input, id: person.id, ...(isAdministrator && { isActive, endIssuedCredentials }) },
    });
    return requireValue(updateUser);
  }

  async function save(values: FormValues) {
    const saved = await store(values);
    setWarnings(saved.warnings);
    if (saved.warnings.length === 0) close();
  }

  if (warnings.length > 0) return <WarningsDialog warnings={warnings} />;
  return (
    <FormDialog
      title={person?.name ?? t("Add a person")}
      submitLabel={t("Save")}
      successMessage={t("Saved")}
      staysOpen
      onSubmit={save}
    >
      <TextField name="name" label={t("Name")} defaultValue={person?.name} autoComplete="off" required />
      {(isAdministrator || !person) && (
        <TextField
          name="email"
          type="email"
          label={t("E-mail address")}
          hint={person?.email ? addressHint : undefined}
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
            value={role}
            onChange={(event) => setRole(event.target.value)}
          />
        )}
        <SelectField name="locale" label={t("Language")} options={locales} defaultValue={locale} />
      </div>
      {isAdministrator && (
        <TextField name="externalId" label={t("External id (optional)")} defaultValue={person?.externalId ?? ""} />
      )}
      {isAdministrator && person && (
        <>
          <Checkbox
            label={t("Can sign in and be asked to sign")}
            checked={isActive}
            onChange={(event) => setActive(event.target.checked)}
          />
          <Identities person={person} />
          <PasskeysOf userId={person.id} />
          <Consequences person={person} role={role} isActive={isActive} />
        </>
      )}
    </FormDialog>
  );
}

/** What follows from giving a person this role, or from deactivating them. */
function Consequences({ person, role, isActive }: { person: PersonFragment; role: string; isActive: boolean }) {
  const levels = useUserLevels(person.id) ?? [];
  const roles = useApiQuery(MatrixDocument, {}).data?.roles;
  if (!roles) return null;
  const isRoleChanged = role !== (person.role?.key ?? "");
  const nextLevels = isRoleChanged ? (roles.find(({ key }) => key === role)?.defaults ?? []) : levels;
  const wasAdministrator = person.isActive && hasEdit(levels, "admin");
  const willBeAdministrator = isActive && hasEdit(nextLevels, "admin");

  return (
    <>
      {person.isActive && !isActive && (
        <Banner tone="warning">
          {t("All of this person's tokens end for good. They do not come back if the account is turned on again.")}
        </Banner>
      )}
      {wasAdministrator && !willBeAdministrator && (
        <>
          <RemovalWarning user={person} />
          <EndIssuedCheckbox userId={person.id} />
        </>
      )}
    </>
  );
}

function WarningsDialog({ warnings }: { warnings: string[] }) {
  return (
    <Dialog title={t("Saved, with a warning")}>
      {warnings.map((warning) => (
        <Banner key={warning} tone="warning">
          {warning}
        </Banner>
      ))}
    </Dialog>
  );
}
