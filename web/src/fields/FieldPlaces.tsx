import { Trash2 } from "lucide-react";
import { plural, t } from "../i18n/translate";
import { Button } from "../ui/Button";
import type { Draft } from "./drafts";
import type { Area } from "./fields";

interface Props {
  draft: Draft;
  areaIndex: number;
  canPlace: boolean;
  countPages: () => number;
  newAreas: () => Area[];
  onChange: (areas: Area[], shownIndex: number) => void;
  onDelete: () => void;
}

/** Where the selected field is printed. */
export function FieldPlaces({ draft, areaIndex, canPlace, countPages, newAreas, onChange, onDelete }: Props) {
  const { areas } = draft;
  const area = areas[areaIndex];

  function repeatOnEveryPage(model: Area) {
    const repeated = Array.from({ length: countPages() }, (_, index) => ({ ...model, page: index + 1 }));
    onChange(repeated, model.page - 1);
  }

  return (
    <div className="stack tight">
      <p className="hint" role="status">
        {areas.length > 0
          ? plural(areas.length, "Printed in {count} place.", "Printed in {count} places.")
          : t("Printed on the signature sheet, after the last page.")}
      </p>
      <div className="actions fill">
        {area && draft.type === "INITIALS" && (
          <Button label={t("On every page")} onClick={() => repeatOnEveryPage(area)} />
        )}
        {canPlace && (
          <Button label={t("Add a place")} onClick={() => onChange([...areas, ...newAreas()], areas.length)} />
        )}
        {area && (
          <Button
            label={t("Remove this place")}
            onClick={() => onChange(areas.toSpliced(areaIndex, 1), Math.max(0, areaIndex - 1))}
          />
        )}
        <Button icon={Trash2} label={t("Delete the field")} onClick={onDelete} />
      </div>
    </div>
  );
}
