import type { FullTemplateFragment, SendingFragment } from "../api/generated";
import { areaStyle } from "../fields/areas";
import type { Field } from "../fields/fields";
import { AreaContent } from "../fields/PageMarks";
import { FileViewer } from "../files/FileViewer";

export type CopyPreview = SendingFragment["preview"][number];

type Placed = Omit<Field, "onlyIf">;

function valueOf(field: Placed, copy?: CopyPreview) {
  if (field.type === "SIGNER_NAME") {
    return copy?.signers.find(({ party }) => field.party === null || field.party === party)?.name ?? "";
  }
  return copy?.values.find(({ name }) => name === field.name)?.value ?? field.presetValue ?? "";
}

/** An overlay with each field's value, or its label where the signer is to fill it in. */
export function marksOf(fields: Placed[], copy?: CopyPreview) {
  const placed = fields.flatMap((field) => field.areas.map((area) => ({ field, area })));
  return function marksOn(page: number) {
    return placed
      .filter(({ area }) => area.page === page)
      .map(({ field, area }, index) => (
        <div key={index} className="area previewed" style={areaStyle(area)} role="group" aria-label={field.label}>
          <AreaContent field={field} area={area} value={valueOf(field, copy)} />
        </div>
      ));
  };
}

/** A template's pages, as they are in one copy if that is given. */
export function CopyViewer({ template, copy }: { template: FullTemplateFragment; copy?: CopyPreview }) {
  return <FileViewer file={template.file} overlay={marksOf(template.fields, copy)} />;
}
