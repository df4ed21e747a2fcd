import { useState } from "react";
import {
  UpdateUserDocument,
  type LevelFragment,
  type MatrixQuery,
  type PermissionInput,
  type PermissionLevel,
} from "../api/generated";
import { refresh } from "../api/queries";
import { request } from "../api/request";
import { levelLabels, translateBuiltInName, optionsOf } from "../i18n/labels";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Button } from "../ui/Button";
import { Select } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { Table } from "../ui/lists";
import { EndIssuedCheckbox, RemovalWarning } from "./AdministratorRemoval";

export interface GridRow {
  id: string;
  name: string;
  detail: string;
  levels: LevelFragment[];
  isReadOnly?: boolean;
  isAdministrator?: boolean;
  save: (levels: PermissionInput[]) => Promise<unknown>;
}

interface Change extends PermissionInput {
  row: GridRow;
}

/** Rows against resources. Changes wait, marked, until they are saved together. */
export function LevelGrid({
  heading,
  rows,
  resources,
}: {
  heading: string;
  rows: GridRow[];
  resources: MatrixQuery["resources"];
}) {
  const { viewer, canEdit } = useSession();
  const mayEdit = canEdit("admin");
  // Ending follows the change of levels, after which someone who has stepped down may no longer do it.
  const mayEndIssuedBy = (id: string) => id !== viewer.id && canEdit("people");
  const [changes, setChanges] = useState<Change[]>([]);
  const demotions = changes.filter(({ row, resource }) => row.isAdministrator && resource === "admin");

  async function save(values: FormValues) {
    try {
      const changedRows = new Map(changes.map(({ row }) => [row.id, row]));
      for (const [id, row] of changedRows) {
        const rowChanges = changes.filter((change) => change.row.id === id);
        await row.save(rowChanges.map(({ resource, level }) => ({ resource, level })));
      }
      for (const id of values.all("endIssuedCredentials")) {
        await request(UpdateUserDocument, { input: { id, endIssuedCredentials: true } });
      }
    } finally {
      await refresh();
    }
    setChanges([]);
  }

  function renderCell(row: GridRow, resource: string, label: string) {
    const saved = row.levels.find((entry) => entry.resource.key === resource)?.level ?? "BLOCK";
    if (!mayEdit || row.isReadOnly) {
      return (
        <span className="level" data-level={saved}>
          {t(levelLabels[saved])}
        </span>
      );
    }
    const change = changes.find((candidate) => candidate.row.id === row.id && candidate.resource === resource);
    const others = changes.filter((other) => other !== change);
    const choose = (level: PermissionLevel) =>
      setChanges(level === saved ? others : [...others, { row, resource, level }]);
    const shown = change?.level ?? saved;
    return (
      <Select
        className={shown === saved ? "level" : "level changed"}
        data-level={shown}
        aria-label={`${row.name}: ${translateBuiltInName(label)}`}
        options={optionsOf(levelLabels)}
        value={shown}
        onChange={(event) => choose(event.target.value as PermissionLevel)}
      />
    );
  }

  return (
    <Form onSubmit={save} successMessage={t("Saved")}>
      <div className="matrix">
        <Table label={heading} headings={[heading, ...resources.map(({ label }) => translateBuiltInName(label))]}>
          {rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">
                {row.name} <span className="hint">{row.detail}</span>
              </th>
              {resources.map(({ key, label }) => (
                <td key={key}>{renderCell(row, key, label)}</td>
              ))}
            </tr>
          ))}
        </Table>
      </div>
      {changes.length > 0 && (
        <div className="card save-bar">
          {demotions.map(({ row }) => (
            <div key={row.id} className="stack tight">
              <RemovalWarning user={row} />
              {mayEndIssuedBy(row.id) && <EndIssuedCheckbox userId={row.id} />}
            </div>
          ))}
          <span className="grow">{plural(changes.length, "{count} unsaved change", "{count} unsaved changes")}</span>
          <Button label={t("Discard")} onClick={() => setChanges([])} />
          <SubmitButton label={t("Save")} />
        </div>
      )}
    </Form>
  );
}
