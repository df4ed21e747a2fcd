import type { RosterResultFragment, UnitRelation } from "../api/generated";
import { formatDate, formatNumber, joinDetails } from "../i18n/format";
import { relationLabels } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { Table } from "../ui/lists";
import { rosterFieldLabels } from "./RosterColumns";

const changeLabels: Record<string, Message> = { ...rosterFieldLabels, isOutsider: "Without an account" };

function formatValue(field: string, value: string | null) {
  if (value === null) return "—";
  switch (field) {
    case "share":
      return value.includes("/") ? value : formatNumber(Number(value));
    case "endsOn":
      return formatDate(value);
    case "relation":
      return t(relationLabels[value as UnitRelation]);
    case "signsForUnit":
    case "isOutsider":
      return value === "true" ? t("yes") : t("no");
    default:
      return value;
  }
}

export function RosterChanges({ result: { changes, changeCount } }: { result: RosterResultFragment }) {
  if (changes.length === 0) return null;
  return (
    <>
      <h3>{t("Changes to people and units that exist")}</h3>
      <Table label={t("Changes")} headings={[t("Line"), t("Name"), t("What changes"), t("Before"), t("After")]}>
        {changes.map(({ line, name, field, unit, before, after }, index) => {
          const label = changeLabels[field];
          return (
            <tr key={index}>
              <td>{line}</td>
              <td>{name}</td>
              <td>{joinDetails(label ? t(label) : field, unit)}</td>
              <td>{formatValue(field, before)}</td>
              <td>{formatValue(field, after)}</td>
            </tr>
          );
        })}
      </Table>
      {changeCount > changes.length && (
        <p className="muted">{t("and {count} more", { count: changeCount - changes.length })}</p>
      )}
    </>
  );
}

function describeRelation({ relation, signsForUnit }: RosterResultFragment["preview"][number]) {
  if (relation === "OCCUPANT" && signsForUnit !== null) return signsForUnit ? t("Unit owner") : t("Tenant");
  return relation && t(relationLabels[relation]);
}

export function RosterPreview({ rows }: { rows: RosterResultFragment["preview"] }) {
  const headings = [
    t("Line"),
    t("Name"),
    t("E-mail address"),
    t("Role"),
    t("Unit"),
    t("Relation"),
    t("Voting share"),
    t("Last day of the stay"),
  ];
  return (
    <>
      <h3>{t("The first rows, as they were understood")}</h3>
      <Table label={t("Preview")} headings={headings}>
        {rows.map((row) => (
          <tr key={row.line}>
            <td>{row.line}</td>
            <td>{row.name}</td>
            <td>{row.email}</td>
            <td>{row.role}</td>
            <td>{row.unit}</td>
            <td>{describeRelation(row)}</td>
            <td>{row.share !== null && formatNumber(row.share)}</td>
            <td>{row.endsOn && formatDate(row.endsOn)}</td>
          </tr>
        ))}
      </Table>
    </>
  );
}
