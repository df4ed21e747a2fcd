import { Plus } from "lucide-react";
import { use, useEffect, useId, useRef, useState } from "react";
import type { FieldType } from "../api/generated";
import { FileViewer, hasPages } from "../files/FileViewer";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { CloseDialogContext, Dialog } from "../ui/Dialog";
import { ErrorBanner } from "../ui/ErrorBanner";
import { areaInView } from "./areas";
import { namesByKey, newDraft, withValidConditions, type Draft } from "./drafts";
import { EditableArea } from "./EditableArea";
import { FieldList } from "./FieldList";
import { FieldPlaces } from "./FieldPlaces";
import { fieldTypeLabels, isBlamed, type Area } from "./fields";
import type { FieldsProps } from "./FieldsButton";
import { FieldSettings } from "./FieldSettings";

/** Of a new area, in page widths. */
const sizes: Record<FieldType, [width: number, height: number]> = {
  SIGNATURE: [0.3, 0.08],
  INITIALS: [0.1, 0.05],
  SIGNER_NAME: [0.3, 0.04],
  SIGNED_ON: [0.2, 0.04],
  TEXT: [0.3, 0.04],
  DATE: [0.2, 0.04],
  CHECKBOX: [0.035, 0.035],
  CHOICE: [0.25, 0.04],
};

interface Selection {
  key: number;
  areaIndex: number;
}

export default function FieldEditor({ file, drafts, parties, refusal, onChange }: FieldsProps & { drafts: Draft[] }) {
  const close = use(CloseDialogContext);
  const editor = useRef<HTMLDivElement>(null);
  const instructionsId = useId();
  const [blamedKey] = useState(() => [...namesByKey(drafts)].find(([, name]) => isBlamed(refusal, name))?.[0]);
  const [selection, setSelection] = useState<Selection>({ key: blamedKey ?? -1, areaIndex: 0 });
  // Each new object takes the focus to the selected area. Merely selecting one does not.
  const [focusRequest, setFocusRequest] = useState<Selection>();
  const selected = drafts.find(({ key }) => key === selection.key);
  const canPlace = hasPages(file);
  const countPages = () => editor.current?.querySelectorAll(".page-frame").length ?? 0;
  const colorOf = ({ party }: Draft) => parties.findIndex(({ value }) => value === party) % 4;

  // The settings are above the list in which the field may have been chosen.
  useEffect(() => {
    editor.current?.querySelector(".field-panel")?.scrollTo({ top: 0 });
  }, [selection.key]);

  function show(key: number, areaIndex: number) {
    const next = { key, areaIndex };
    setSelection(next);
    setFocusRequest(next);
  }

  function update(draft: Draft) {
    onChange(withValidConditions(drafts.map((other) => (other.key === draft.key ? draft : other))));
  }

  function remove(draft: Draft) {
    onChange(withValidConditions(drafts.filter(({ key }) => key !== draft.key)));
    editor.current?.querySelector<HTMLElement>(".viewer-scroll")?.focus();
  }

  function newAreas(type: FieldType) {
    const others = drafts.flatMap(({ areas }) => areas);
    const area = editor.current && areaInView(editor.current, sizes[type], others);
    return area ? [area] : [];
  }

  function add(type: FieldType) {
    const draft = newDraft(type, selected?.party ?? null, newAreas(type), drafts);
    onChange([...drafts, draft]);
    show(draft.key, 0);
  }

  function setAreas(draft: Draft, areas: Area[], shownIndex: number) {
    update({ ...draft, areas });
    show(draft.key, shownIndex);
  }

  function changeArea(draft: Draft, index: number, area: Area) {
    if (area.page < 1 || area.page > countPages()) return;
    update({ ...draft, areas: draft.areas.with(index, area) });
    if (area.page !== draft.areas[index]?.page) show(draft.key, index);
  }

  function deleteArea(draft: Draft, index: number) {
    if (draft.areas.length === 1) {
      remove(draft);
    } else {
      setAreas(draft, draft.areas.toSpliced(index, 1), Math.max(0, index - 1));
    }
  }

  const placed = drafts.flatMap((draft) => draft.areas.map((area, index) => ({ draft, area, index })));
  function areasOn(page: number) {
    return placed
      .filter(({ area }) => area.page === page)
      .map(({ draft, area, index }) => {
        const isSelected = draft === selected && index === selection.areaIndex;
        return (
          <EditableArea
            key={`${draft.key}/${index}`}
            area={area}
            label={draft.label}
            color={colorOf(draft)}
            instructionsId={instructionsId}
            isSelected={isSelected}
            focusRequest={isSelected && focusRequest === selection ? focusRequest : undefined}
            onSelect={() => isSelected || setSelection({ key: draft.key, areaIndex: index })}
            onChange={(changed) => changeArea(draft, index, changed)}
            onDelete={() => deleteArea(draft, index)}
          />
        );
      });
  }

  return (
    <Dialog title={t("Fields")}>
      <div className="field-editor" ref={editor}>
        <div className="filters" role="group" aria-label={t("Add a field")}>
          {(Object.keys(fieldTypeLabels) as FieldType[]).map((type) => (
            <Button key={type} icon={Plus} label={t(fieldTypeLabels[type])} onClick={() => add(type)} />
          ))}
        </div>
        <FileViewer file={file} overlay={areasOn} isPagesOnly />
        <div className="field-panel stack">
          {selected && (
            <section className="stack" aria-label={t("Selected field")}>
              {selected.key === blamedKey && <ErrorBanner error={refusal} />}
              <FieldSettings draft={selected} drafts={drafts} parties={parties} onChange={update} />
              <FieldPlaces
                draft={selected}
                areaIndex={selection.areaIndex}
                canPlace={canPlace}
                countPages={countPages}
                newAreas={() => newAreas(selected.type)}
                onChange={(areas, shownIndex) => setAreas(selected, areas, shownIndex)}
                onDelete={() => remove(selected)}
              />
            </section>
          )}
          <FieldList
            drafts={drafts}
            parties={parties}
            selected={selected}
            colorOf={colorOf}
            onSelect={({ key }) => show(key, 0)}
          />
          <p className="hint" id={instructionsId}>
            {canPlace
              ? t(
                  "Drag a field to move it, and its corner to resize it. The arrow keys move it too, and resize it with Shift. Page Up and Page Down take it to another page.",
                )
              : t("Fields cannot be placed on this file. Their values are printed on the signature sheet.")}
          </p>
        </div>
        <div className="dialog-actions">
          <Button variant="primary" label={t("Done")} onClick={close} />
        </div>
      </div>
    </Dialog>
  );
}
