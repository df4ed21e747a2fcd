import { useState } from "react";
import type { LevelFragment, MatrixQuery, PermissionInput, PermissionLevel } from "../api/generated";
import { refresh } from "../api/queries";
import { levelLabels, localName, optionsOf } from "../i18n/labels";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Button } from "../ui/Button";
import { Select } from "../ui/fields";
import { Form, Submit } from "../ui/Form";
import { Table } from "../ui/lists";

export interface GridRow {
  id: string;
  name: string;
  detail: string;
  levels: LevelFragment[];
  isFixed?: boolean;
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
  const mayEdit = useSession().edits("admin");
  const [changes, setChanges] = useState<Change[]>([]);

  async function save() {
    try {
      for (const [id, row] of new Map(changes.map((change) => [change.row.id, change.row]))) {
        await row.save(
          changes.filter((change) => change.row.id === id).map(({ resource, level }) => ({ resource, level })),
        );
      }
    } finally {
      await refresh();
    }
    setChanges([]);
  }

  function cell(row: GridRow, resource: string, label: string) {
    const saved = row.levels.find((held) => held.resource.key === resource)?.level ?? "BLOCK";
    if (!mayEdit || row.isFixed)
      return (
        <span className="level" data-level={saved}>
          {t(levelLabels[saved])}
        </span>
      );
    const change = changes.find((candidate) => candidate.row.id === row.id && candidate.resource === resource);
    const others = changes.filter((other) => other !== change);
    const choose = (level: PermissionLevel) =>
      setChanges(level === saved ? others : [...others, { row, resource, level }]);
    return (
      <Select
        className={change && change.level !== saved ? "level changed" : "level"}
        data-level={change?.level ?? saved}
        aria-label={`${row.name}: ${localName(label)}`}
        options={optionsOf(levelLabels)}
        value={change?.level ?? saved}
        onChange={(event) => choose(event.target.value as PermissionLevel)}
      />
    );
  }

  return (
    <Form onSubmit={save} done={t("Saved")}>
      <div className="matrix">
        <Table label={heading} headings={[heading, ...resources.map(({ label }) => localName(label))]}>
          {rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">
                {row.name} <span className="hint">{row.detail}</span>
              </th>
              {resources.map(({ key, label }) => (
                <td key={key}>{cell(row, key, label)}</td>
              ))}
            </tr>
          ))}
        </Table>
      </div>
      {changes.length > 0 && (
        <div className="card save-bar">
          <span className="grow">{plural(changes.length, "{count} unsaved change", "{count} unsaved changes")}</span>
          <Button label={t("Discard")} onClick={() => setChanges([])} />
          <Submit label={t("Save")} />
        </div>
      )}
    </Form>
  );
}
