import { Pencil, UserPlus, X } from "lucide-react";
import { useState } from "react";
import { InputError } from "../api/errors";
import {
  GrantAccessDocument,
  GrantsDocument,
  RevokeAccessDocument,
  UpdateDocumentDocument,
  type FullDocumentFragment,
  type GrantFragment,
} from "../api/generated";
import { mutate, useApi } from "../api/queries";
import { mayChange } from "../documents/rights";
import { endOfDay, facts, formatDate } from "../i18n/format";
import { localName, optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { inputOf, partyKinds, partyOf, useRoleOptions, type Party } from "../pickers/parties";
import { OnePicker, PartyIcon } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, SelectField, TextField } from "../ui/fields";
import type { Values } from "../ui/Form";
import { Row } from "../ui/lists";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Page";
import { AccessExplainer } from "./AccessExplainer";

interface Props {
  document: FullDocumentFragment;
}

const rightLabels = { download: "Can read", view: "Can see the record only", edit: "Can edit" } satisfies Record<
  string,
  Message
>;

export function SharingTab({ document }: Props) {
  const manages = mayChange(document, "MANAGE");
  const grants = useApi(GrantsDocument, { id: document.id });
  return (
    <div className="halves">
      <div className="stack loose">
        <GeneralAccess document={document} />
        <Section
          title={t("Shared with")}
          actions={
            manages && (
              <DialogButton variant="primary" icon={UserPlus} label={t("Share")}>
                <GrantDialog document={document} />
              </DialogButton>
            )
          }
        >
          <Loaded query={grants}>
            {(data) =>
              data.document?.grants.length ? (
                <ul className="rows">
                  {data.document.grants.map((grant) => (
                    <GrantRow key={grant.id} grant={grant} isRevocable={manages} />
                  ))}
                </ul>
              ) : (
                <p className="muted">
                  {manages ? t("It is not shared with anyone by name.") : t("It is not shared with you by name.")}
                </p>
              )
            }
          </Loaded>
        </Section>
      </div>
      <AccessExplainer document={document} />
    </div>
  );
}

function GeneralAccess({ document }: Props) {
  const { id, type, isPublic, requiredRole } = document;
  const roles = useRoleOptions();
  const save = (values: Values) =>
    mutate(UpdateDocumentDocument, {
      input: { id, isPublic: values.has("isPublic"), requiredRole: values.optional("requiredRole") },
    });
  const change = type === "GENERAL" && mayChange(document, "MANAGE") && roles && (
    <DialogButton icon={Pencil} label={t("Change")}>
      <FormDialog title={t("General access")} submit={t("Save")} done={t("Saved")} onSubmit={save}>
        <Checkbox name="isPublic" label={t("Every member can read it")} defaultChecked={isPublic} />
        <SelectField
          name="requiredRole"
          label={t("Readable from this role upwards")}
          none={t("None")}
          options={roles}
          defaultValue={requiredRole?.key}
        />
      </FormDialog>
    </DialogButton>
  );
  return (
    <Section title={t("General access")} actions={change} isCard>
      {type !== "GENERAL" && <p>{t("Personal: for the person it is about, their coordinators and administrators.")}</p>}
      {isPublic && <p>{t("Every member can read it")}</p>}
      {requiredRole && <p>{t("Readable from the role {role} upwards", { role: localName(requiredRole.name) })}</p>}
      {type === "GENERAL" && !isPublic && !requiredRole && (
        <p>{t("Restricted: for its creator, its signers and administrators.")}</p>
      )}
    </Section>
  );
}

function GrantRow({ grant, isRevocable }: { grant: GrantFragment; isRevocable: boolean }) {
  const party = partyOf(grant);
  const right = grant.canEdit
    ? rightLabels.edit
    : grant.canDownload
      ? rightLabels.download
      : grant.canView
        ? rightLabels.view
        : "No access";
  return (
    <Row
      leading={
        <span className="avatar plain">
          <PartyIcon kind={party.kind} />
        </span>
      }
      title={party.name}
      detail={facts(
        party.detail,
        t("Shared by {name}", grant.grantedBy),
        grant.expiresAt && t("Until {date}", { date: formatDate(grant.expiresAt) }),
      )}
      badges={<Badge>{t(right)}</Badge>}
      actions={
        isRevocable && (
          <ActionButton
            iconOnly
            icon={X}
            label={t("Stop sharing with {name}", { name: party.name })}
            done={t("Saved")}
            action={() => mutate(RevokeAccessDocument, { grantId: grant.id })}
          />
        )
      }
    />
  );
}

function GrantDialog({ document }: Props) {
  const { today } = useSession();
  const [party, setParty] = useState<Party>();
  async function share(values: Values) {
    if (!party) throw new InputError(t("Choose a person first."));
    const right = values.text<keyof typeof rightLabels>("right");
    const rights = { canDownload: right !== "view", canEdit: right === "edit" };
    const expiresAt = endOfDay(values.optional("expiresAt"));
    await mutate(GrantAccessDocument, { input: { documentId: document.id, ...inputOf(party), ...rights, expiresAt } });
  }
  return (
    <FormDialog title={t("Share")} submit={t("Share")} done={t("Saved")} onSubmit={share}>
      <OnePicker
        label={t("Share with")}
        kinds={partyKinds(document.type === "GENERAL")}
        value={party}
        onChange={setParty}
      />
      <SelectField name="right" label={t("Access")} options={optionsOf(rightLabels)} />
      <TextField name="expiresAt" type="date" label={t("Until (optional)")} min={today} />
    </FormDialog>
  );
}
