import { ArrowUp, Plus, X } from "lucide-react";
import { firstFreeName } from "../fields/drafts";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import type { Option } from "../ui/fields";

const maxParties = 20;

export function PartiesField({ parties, onChange }: { parties: Option[]; onChange: (parties: Option[]) => void }) {
  function add() {
    const taken = parties.flatMap(({ value, label }) => [value, label]);
    const name = firstFreeName((number) => t("Party {number}", { number: number + 1 }), taken);
    onChange([...parties, { value: name, label: name }]);
  }

  function moveUp(party: Option, index: number) {
    onChange(parties.toSpliced(index, 1).toSpliced(index - 1, 0, party));
  }

  return (
    <fieldset className="stack tight parties">
      <legend>{t("Who signs, in order")}</legend>
      {parties.map((party, index) => (
        <div className="chosen" key={party.value}>
          <input
            className="grow"
            aria-label={t("Party {number}", { number: index + 1 })}
            value={party.label}
            onChange={({ target }) => onChange(parties.with(index, { ...party, label: target.value }))}
            required
          />
          {index > 0 && (
            <Button
              iconOnly
              icon={ArrowUp}
              label={t("Let {name} sign earlier", { name: party.label })}
              onClick={() => moveUp(party, index)}
            />
          )}
          {parties.length > 1 && (
            <Button
              iconOnly
              icon={X}
              label={t("Remove {name} and their fields", { name: party.label })}
              onClick={() => onChange(parties.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      <div className="inline">
        {parties.length < maxParties && <Button icon={Plus} label={t("Add a party")} onClick={add} />}
        <span className="hint">{t("Such as Tenant, then Landlord. You name the people when you send.")}</span>
      </div>
    </fieldset>
  );
}
