import type { FullDocumentFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { partyKinds, type Party } from "../pickers/parties";
import { PickedParty, Picker } from "../pickers/Picker";
import { Select } from "../ui/fields";

/** One entry of a request's signers. Its `party` says which fields are theirs. */
export type Group = Party & { step: number; party: string | null };

interface Props {
  document: FullDocumentFragment;
  groups: Group[];
  /** Those that an entry can have. Without any, none is asked for. */
  parties: string[];
  /** That of the next entry, where each must have one. */
  nextParty?: string;
  onChange: (groups: Group[]) => void;
}

export function GroupsField({ document, groups, parties, nextParty, onChange }: Props) {
  const kinds: Party["kind"][] = document.type === "GENERAL" ? ["everyone", ...partyKinds(true)] : ["user"];
  const lastStep = Math.max(groups.length, ...groups.map(({ step }) => step));
  const steps = Array.from({ length: lastStep }, (_, index) => ({
    value: String(index + 1),
    label: t("Step {step}", { step: index + 1 }),
  }));
  function add(picked: Party) {
    const isListed = groups.some(({ id }) => id === picked.id);
    if (!isListed) onChange([...groups, { ...picked, step: 1, party: nextParty ?? null }]);
  }

  return (
    <div className="stack tight">
      <Picker label={t("Who signs")} kinds={kinds} onPick={add} />
      {groups.map((group, index) => (
        <PickedParty key={index} party={group} onRemove={() => onChange(groups.toSpliced(index, 1))}>
          {parties.length > 0 && (
            <Select
              aria-label={t("Party of {name}", { name: group.name })}
              emptyLabel={nextParty ? undefined : t("No party")}
              options={parties.map((party) => ({ value: party, label: party }))}
              value={group.party ?? ""}
              onChange={(event) => onChange(groups.with(index, { ...group, party: event.target.value || null }))}
            />
          )}
          {lastStep > 1 && (
            <Select
              aria-label={t("Step of {name}", { name: group.name })}
              options={steps}
              value={group.step}
              onChange={(event) => onChange(groups.with(index, { ...group, step: Number(event.target.value) }))}
            />
          )}
        </PickedParty>
      ))}
      {lastStep > 1 && <p className="hint">{t("Lower steps sign first.")}</p>}
      {parties.length > 0 && <p className="hint">{t("A signer's party says which fields are theirs.")}</p>}
    </div>
  );
}
