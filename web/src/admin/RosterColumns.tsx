import type { RosterColumnInput, RosterResultFragment } from "../api/generated";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { Select } from "../ui/fields";
import { Table } from "../ui/lists";

export const rosterFieldLabels: Record<string, Message> = {
  name: "Name",
  givenName: "First name",
  middleName: "Middle name",
  surname: "Surname",
  secondSurname: "Second surname",
  email: "E-mail address",
  externalId: "External id",
  role: "Role",
  building: "Building",
  entrance: "Staircase",
  floor: "Floor",
  unit: "Unit",
  relation: "Relation",
  signsForUnit: "Signs for the unit",
  share: "Voting share",
  endsOn: "Last day of the stay",
  locale: "Language",
};

/** Only one column can have a field, so one that had it is left out. */
export function assignColumn(assignments: RosterColumnInput[], choice: RosterColumnInput) {
  const others = assignments.filter(({ heading }) => heading !== choice.heading);
  return [...others.map((other) => (other.field === choice.field ? { ...other, field: null } : other)), choice];
}

interface Props {
  columns: RosterResultFragment["columns"];
  assignments: RosterColumnInput[];
  onAssign: (choice: RosterColumnInput) => void;
}

export function RosterColumns({ columns, assignments, onAssign }: Props) {
  if (columns.length === 0) return null;

  function fieldOf({ heading, field }: Props["columns"][number]) {
    const assigned = assignments.find((assignment) => assignment.heading === heading);
    if (assigned) return assigned.field;
    return assignments.some((assignment) => assignment.field === field) ? null : field;
  }

  return (
    <>
      <h3>{t("What each column holds")}</h3>
      <Table label={t("Columns")} headings={[t("Column"), t("First value"), t("Read as")]}>
        {columns.map((column) => (
          <tr key={column.heading}>
            <td>{column.heading}</td>
            <td>{column.example}</td>
            <td>
              <Select
                aria-label={t("Read {name} as", { name: column.heading })}
                options={optionsOf(rosterFieldLabels)}
                emptyLabel={t("Not read")}
                value={fieldOf(column) ?? ""}
                onChange={(event) => onAssign({ heading: column.heading, field: event.target.value || null })}
              />
            </td>
          </tr>
        ))}
      </Table>
    </>
  );
}
