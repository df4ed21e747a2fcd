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
import { mutate, useApiQuery } from "../api/queries";
import { mayChange } from "../documents/rights";
import { endOfDay, joinDetails, formatDate } from "../i18n/format";
import { translateBuiltInName, optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { partyInput, partyKinds, partyOf, useRoleOptions, type Party } from "../pickers/parties";
import { SinglePicker, PartyIcon } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, SelectField, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Row } from "../ui/lists";
import { QueryResult } from "../ui/QueryResult";
import { Section } from "../ui/Page";
import { AccessExplainer } from "./AccessExplainer";

interface Props {
  document: FullDocumentFragment;
}

const rightLabels = {
  download: "Can read",
  view: "Can see the record only",
  edit: "Can edit",
} satisfies Record<string, Message>;

export function SharingTab({ document }: Props) {
  const mayManage = mayChange(document, "MANAGE");
  const grants = useApiQuery(GrantsDocument, { id: document.id });
  return (
    <div className="halves">
      <div className="stack loose">
        <GeneralAccess document={document} />
        <Section
          title={t("Shared with")}
          actions={
            mayManage && (
              <DialogButton variant="primary" icon={UserPlus} label={t("Share")}>
                <GrantDialog document={document} />
              </DialogButton>
            )
          }
        >
          <QueryResult query={grants}>
            {(data) =>
              data.document?.grants.length ? (
                <ul className="rows">
                  {data.document.grants.map((grant) => (
                    <GrantRow key={grant.id} grant={grant} isRevocable={mayManage} />
                  ))}
                </ul>
              ) : (
                <p className="muted">
                  {mayManage ? t("It is not shared with anyone by name.") : t("It is not shared with you by name.")}
                </p>
              )
            }
          </QueryResult>
        </Section>
      </div>
      <AccessExplainer document={document} />
    </div>
  );
}

function GeneralAccess({ document }: Props) {
  const { id, type, isPublic, requiredRole } = document;
  const roles = useRoleOptions();
  const save = (values: FormValues) =>
    mutate(UpdateDocumentDocument, {
      input: { id, isPublic: values.has("isPublic"), requiredRole: values.optional("requiredRole") },
    });
  const isChangeable = type === "GENERAL" && mayChange(document, "MANAGE");
  const changeButton = isChangeable && roles && (
    <DialogButton icon={Pencil} label={t("Change")}>
      <FormDialog title={t("General access")} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
        <Checkbox name="isPublic" label={t("Every member can read it")} defaultChecked={isPublic} />
        <SelectField
          name="requiredRole"
          label={t("Readable from this role upwards")}
          emptyLabel={t("None")}
          options={roles}
          defaultValue={requiredRole?.key}
        />
      </FormDialog>
    </DialogButton>
  );
  return (
    <Section title={t("General access")} actions={changeButton} isCard>
      {type !== "GENERAL" && <p>{t("Personal: for the person it is about, their coordinators and administrators.")}</p>}
      {isPublic && <p>{t("Every member can read it")}</p>}
      {requiredRole && (
        <p>{t("Readable from the role {role} upwards", { role: translateBuiltInName(requiredRole.name) })}</p>
      )}
      {type === "GENERAL" && !isPublic && !requiredRole && (
        <p>{t("Restricted: for its creator, its signers and administrators.")}</p>
      )}
    </Section>
  );
}

function strongestRightLabel(grant: GrantFragment): Message {
  if (grant.canEdit) return rightLabels.edit;
  if (grant.canDownload) return rightLabels.download;
  if (grant.canView) return rightLabels.view;
  return "No access";
}

function GrantRow({ grant, isRevocable }: { grant: GrantFragment; isRevocable: boolean }) {
  const party = partyOf(grant);
  return (
    <Row
      leading={
        <span className="avatar plain">
          <PartyIcon kind={party.kind} />
        </span>
      }
      title={party.name}
      detail={joinDetails(
        party.detail,
        t("Shared by {name}", grant.grantedBy),
        grant.expiresAt && t("Until {date}", { date: formatDate(grant.expiresAt) }),
      )}
      badges={<Badge>{t(strongestRightLabel(grant))}</Badge>}
      actions={
        isRevocable && (
          <ActionButton
            iconOnly
            icon={X}
            label={t("Stop sharing with {name}", { name: party.name })}
            successMessage={t("Saved")}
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
  async function share(values: FormValues) {
    if (!party) throw new InputError(t("Choose a person first."));
    const right = values.text<keyof typeof rightLabels>("right");
    const rights = { canDownload: right !== "view", canEdit: right === "edit" };
    const expiresAt = endOfDay(values.optional("expiresAt"));
    await mutate(GrantAccessDocument, {
      input: { documentId: document.id, ...partyInput(party), ...rights, expiresAt },
    });
  }
  return (
    <FormDialog title={t("Share")} submitLabel={t("Share")} successMessage={t("Saved")} onSubmit={share}>
      <SinglePicker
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
