import { Plus, X } from "lucide-react";
import type { MajorityFragment, VoteBase, VoteMeasure } from "../api/generated";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { Button } from "../ui/Button";
import { Select } from "../ui/fields";
import { moreThanHalf } from "./draft";
import { measureLabels } from "./labels";

const maxDenominator = 1000;

const comparisonLabels: Record<string, Message> = { reach: "At least", exceed: "More than" };
const baseLabels: Record<VoteBase, Message> = {
  ALL: "Among all who may vote",
  PRESENT: "Among those who cast a ballot",
  VOTING: "Among those for or against",
};

interface Props {
  majorities: MajorityFragment[];
  onChange: (majorities: MajorityFragment[]) => void;
}

/** Any majorities that the API takes. A question needs all of its own. */
export function MajorityFields({ majorities, onChange }: Props) {
  return (
    <>
      {majorities.map((majority, index) => {
        const name = t("Majority {number}", { number: index + 1 });
        return (
          <div key={index} className="majority-fields" role="group" aria-label={name}>
            <Controls
              majority={majority}
              onChange={(part) => onChange(majorities.with(index, { ...majority, ...part }))}
            />
            {majorities.length > 1 && (
              <Button
                iconOnly
                icon={X}
                label={t("Remove {name}", { name })}
                onClick={() => onChange(majorities.toSpliced(index, 1))}
              />
            )}
          </div>
        );
      })}
      <Button
        variant="ghost"
        icon={Plus}
        label={t("Add a majority that must also hold")}
        onClick={() => onChange([...majorities, moreThanHalf("SHARES", "ALL")])}
      />
    </>
  );
}

interface ControlsProps {
  majority: MajorityFragment;
  onChange: (part: Partial<MajorityFragment>) => void;
}

function Controls({ majority: { of, among, numerator, denominator, mustExceed }, onChange }: ControlsProps) {
  return (
    <>
      <Select
        aria-label={t("Comparison")}
        options={optionsOf(comparisonLabels)}
        value={mustExceed ? "exceed" : "reach"}
        onChange={(event) => onChange({ mustExceed: event.target.value === "exceed" })}
      />
      <input
        type="number"
        aria-label={t("Numerator")}
        min={1}
        max={mustExceed ? denominator - 1 : denominator}
        value={numerator || ""}
        onChange={(event) => onChange({ numerator: Number(event.target.value) })}
        required
      />
      /
      <input
        type="number"
        aria-label={t("Denominator")}
        min={1}
        max={maxDenominator}
        value={denominator || ""}
        onChange={(event) => onChange({ denominator: Number(event.target.value) })}
        required
      />
      <Select
        aria-label={t("What is counted")}
        options={optionsOf(measureLabels)}
        value={of}
        onChange={(event) => onChange({ of: event.target.value as VoteMeasure })}
      />
      <Select
        aria-label={t("Among whom")}
        options={optionsOf(baseLabels)}
        value={among}
        onChange={(event) => onChange({ among: event.target.value as VoteBase })}
      />
    </>
  );
}
