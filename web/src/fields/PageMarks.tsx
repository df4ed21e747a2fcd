import { Check } from "lucide-react";
import { useEffect, useRef } from "react";
import type { VersionToSignFragment } from "../api/generated";
import { t } from "../i18n/translate";
import type { Answers } from "./answers";
import { areaStyle, centerInViewer } from "./areas";
import { formatValue, isAutomatic, type Area, type Field } from "./fields";

interface Props {
  version: VersionToSignFragment;
  answers: Answers;
}

/** What lies over one page for a signer: their own areas, and the values that are already there. */
export function PageMarks({ page, version, answers }: Props & { page: number }) {
  return answers.fields.flatMap((field) =>
    field.areas.map(
      (area, index) =>
        area.page === page && (
          <Mark key={`${index}/${field.name}`} field={field} area={area} version={version} answers={answers} />
        ),
    ),
  );
}

/** The field that the signer is at. At the end, that is their signature. */
function fieldInTurn({ current, position, fields, isOwn }: Answers) {
  if (position.stage !== "signing") return current;
  return fields.find((field) => isOwn(field) && field.type === "SIGNATURE" && field.areas.length > 0);
}

function Mark({ field, area, version, answers }: Props & { field: Field; area: Area }) {
  const element = useRef<HTMLButtonElement>(null);
  const { position } = answers;
  const isInTurn = fieldInTurn(answers) === field;
  const isShown = isInTurn && area === (field.areas.find(({ page }) => page === position.page) ?? field.areas[0]);
  useEffect(() => {
    if (isShown) centerInViewer(element.current);
  }, [isShown, position]);

  const value = answers.valueOf(field);
  if (!answers.isOwn(field)) {
    const drawing = version.signingRequest?.filledFields?.find(({ name }) => name === field.name)?.drawing;
    if (!value) return null;
    return (
      <div className="area" style={areaStyle(area)} role="group" aria-label={field.label}>
        <AreaContent field={field} area={area} value={value} drawing={drawing} />
      </div>
    );
  }

  // The guide is the keyboard's way through the fields. A tap on an area is a short cut.
  return (
    <button
      ref={element}
      type="button"
      className="area own"
      style={areaStyle(area)}
      tabIndex={-1}
      aria-label={t("{name}, page {number}", { name: field.label, number: area.page })}
      aria-current={isInTurn}
      onClick={() => (isAutomatic(field.type) ? answers.finish() : answers.goTo(field, { page: area.page }))}
    >
      <AreaContent field={field} area={area} value={value} />
    </button>
  );
}

/** In page widths: the size of ordinary print, or less if the text would not fit. */
function fontSize({ width, height }: Area, text: string) {
  const ordinary = 0.02;
  return Math.min(ordinary, Math.sqrt((width * height) / text.length));
}

export function AreaContent(props: {
  field: Pick<Field, "type" | "label">;
  area: Area;
  value: string;
  drawing?: string | null;
}) {
  const { field, area, value, drawing } = props;
  if (drawing) return <img src={`data:image/png;base64,${drawing}`} alt={value} />;
  if (field.type === "CHECKBOX") return value === "true" && <Check role="img" aria-label={t("yes")} />;
  const text = value ? formatValue(field.type, value) : field.label;
  return (
    <span className="area-content" style={{ fontSize: `${fontSize(area, text) * 100}cqw` }} data-type={field.type}>
      <span className={value ? "area-value" : undefined} dir="auto">
        {text}
      </span>
    </span>
  );
}
