import { Building2, Pencil, Plus, Users } from "lucide-react";
import { useState } from "react";
import {
  CreateUnitDocument,
  SetMembershipDocument,
  UnitMembersDocument,
  UnitsDocument,
  UpdateUnitDocument,
  type ListedUnitFragment,
  type UnitRelation,
} from "../api/generated";
import { mutate, usePagedQuery } from "../api/queries";
import { joinDetails, formatDate, formatNumber } from "../i18n/format";
import { optionsOf } from "../i18n/labels";
import { t } from "../i18n/translate";
import { PickedParty, Picker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { Dialog, DialogButton, FormDialog } from "../ui/Dialog";
import { ErrorBanner } from "../ui/ErrorBanner";
import { SearchBox, Select, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState } from "../ui/Page";
import { placeLabels, placeOf, type Place } from "./places";

export function UnitsTab() {
  const { canEdit } = useSession();
  const [search, setSearch] = useState("");
  const units = usePagedQuery(UnitsDocument, { search: search || null }, (data) => data.units);
  return (
    <div className="stack">
      <div className="toolbar">
        <SearchBox label={t("Search units")} onSearch={setSearch} />
        {canEdit("people") && (
          <DialogButton variant="primary" icon={Plus} label={t("Add a unit")}>
            <UnitDialog />
          </DialogButton>
        )}
      </div>
      <PagedResult
        query={units}
        empty={
          <EmptyState
            icon={Building2}
            title={t("No units")}
            description={t("A unit is an apartment, a team or a guest's stay.")}
          />
        }
      >
        {(nodes) => (
          <ul className="rows">
            {nodes.map((unit) => (
              <UnitRow key={unit.id} unit={unit} />
            ))}
          </ul>
        )}
      </PagedResult>
    </div>
  );
}

function UnitRow({ unit }: { unit: ListedUnitFragment }) {
  const { canEdit } = useSession();
  const { name, share, endsOn, members } = unit;
  const names = members?.nodes.map((member) => member.name) ?? [];
  const others = (members?.totalCount ?? 0) - names.length;
  return (
    <Row
      leading={
        <span className="avatar plain">
          <Building2 />
        </span>
      }
      title={name}
      detail={joinDetails(names.join(", ") || t("Empty"), others > 0 && t("and {count} more", { count: others }))}
      badges={
        <>
          {endsOn && <Badge tone="info">{t("Until {date}", { date: formatDate(endsOn) })}</Badge>}
          <Badge>{t("Share {share}", { share: formatNumber(share) })}</Badge>
        </>
      }
      actions={
        <>
          {canEdit("admin") && (
            <DialogButton iconOnly icon={Users} label={t("Members of {name}", { name })}>
              <MembersDialog unit={unit} />
            </DialogButton>
          )}
          {canEdit("people") && (
            <DialogButton iconOnly icon={Pencil} label={t("Edit {name}", { name })}>
              <UnitDialog unit={unit} />
            </DialogButton>
          )}
        </>
      }
    />
  );
}

function UnitDialog({ unit }: { unit?: ListedUnitFragment }) {
  const maySetAll = useSession().canEdit("admin") || !unit;
  function save(values: FormValues) {
    const input = {
      name: values.text("name"),
      ...(maySetAll && { share: Number(values.text("share")), endsOn: values.optional("endsOn") }),
    };
    return unit
      ? mutate(UpdateUnitDocument, { input: { ...input, id: unit.id } })
      : mutate(CreateUnitDocument, { input });
  }
  return (
    <FormDialog
      title={unit?.name ?? t("Add a unit")}
      submitLabel={t("Save")}
      successMessage={t("Saved")}
      onSubmit={save}
    >
      <TextField name="name" label={t("Name")} defaultValue={unit?.name} autoComplete="off" required />
      {maySetAll && (
        <div className="columns">
          <TextField
            name="share"
            type="number"
            label={t("Voting share")}
            hint={t("Its weight when counting by unit.")}
            min={0}
            step="any"
            defaultValue={unit?.share ?? 1}
            required
          />
          <TextField
            name="endsOn"
            type="date"
            label={t("Last day of the stay")}
            hint={t("Retention counts from this day.")}
            defaultValue={unit?.endsOn ?? ""}
          />
        </div>
      )}
    </FormDialog>
  );
}

function MembersDialog({ unit: { id: unitId, name } }: { unit: ListedUnitFragment }) {
  const members = usePagedQuery(UnitMembersDocument, { unitId }, (data) => data.users);
  const [error, setError] = useState<unknown>();
  const setRelation = (userId: string, relation: UnitRelation | null, signsForUnit?: boolean) =>
    mutate(SetMembershipDocument, { unitId, userId, relation, signsForUnit }).then(() => setError(undefined), setError);
  const setPlace = (userId: string, place: Place) =>
    place === "TENANT" ? setRelation(userId, "OCCUPANT", false) : setRelation(userId, place, true);
  function addMember(userId: string) {
    const isMember = members.data?.some(({ id }) => id === userId);
    if (!isMember) void setRelation(userId, "OCCUPANT");
  }

  return (
    <Dialog
      title={t("Members of {name}", { name })}
      description={t(
        "Occupants get the unit's documents, and all but tenants sign for it. Coordinators manage their personal documents.",
      )}
    >
      <Picker label={t("Add a person")} kinds={["user"]} onPick={({ id }) => addMember(id)} />
      {error !== undefined && <ErrorBanner error={error} />}
      <PagedResult query={members} empty={<p className="muted">{t("Empty")}</p>}>
        {(nodes) => (
          <div className="stack tight">
            {nodes.map(({ id, name, memberships }) => {
              const membership = memberships?.find(({ unit }) => unit.id === unitId);
              return (
                <PickedParty key={id} party={{ kind: "user", id, name }} onRemove={() => setRelation(id, null)}>
                  <Select
                    aria-label={t("Relation of {name}", { name })}
                    options={optionsOf(placeLabels)}
                    value={membership && placeOf(membership)}
                    onChange={(event) => setPlace(id, event.target.value as Place)}
                  />
                </PickedParty>
              );
            })}
          </div>
        )}
      </PagedResult>
    </Dialog>
  );
}
