import { useState } from "react";
import type { LevelFragment, MatrixQuery, PermissionInput, PermissionLevel } from "../api/generated";
import { refresh } from "../api/queries";
import { levelLabels, translateBuiltInName, optionsOf } from "../i18n/labels";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Button } from "../ui/Button";
import { Select } from "../ui/fields";
import { Form, SubmitButton } from "../ui/Form";
import { Table } from "../ui/lists";

export interface GridRow {
  id: string;
  name: string;
  detail: string;
  levels: LevelFragment[];
  isReadOnly?: boolean;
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
  const mayEdit = useSession().canEdit("admin");
  const [changes, setChanges] = useState<Change[]>([]);

  async function save() {
    try {
      const changedRows = new Map(changes.map(({ row }) => [row.id, row]));
      for (const [id, row] of changedRows) {
        const rowChanges = changes.filter((change) => change.row.id === id);
        await row.save(rowChanges.map(({ resource, level }) => ({ resource, level })));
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
          <span className="grow">{plural(changes.length, "{count} unsaved change", "{count} unsaved changes")}</span>
          <Button label={t("Discard")} onClick={() => setChanges([])} />
          <SubmitButton label={t("Save")} />
        </div>
      )}
    </Form>
  );
}
