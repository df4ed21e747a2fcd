import { t } from "../i18n/translate";
import { labelOf, partyKinds, type Party } from "../pickers/parties";
import { PickedParty, Picker } from "../pickers/Picker";
import { Select } from "../ui/fields";

/** One entry of a request's signers. Its `party` says which fields are theirs. */
export type Group = Party & { step: number; party: string | null };

interface Props {
  isGeneral: boolean;
  /** A vote has one step. */
  isVote?: boolean;
  groups: Group[];
  /** Those that an entry can have. Without any, none is asked for. */
  parties: string[];
  /** That of an entry after these others, where each must have one. */
  nextParty?: (others: Group[]) => string;
  onChange: (groups: Group[]) => void;
}

export function GroupsField({ isGeneral, isVote, groups, parties, nextParty, onChange }: Props) {
  const kinds: Party["kind"][] = isGeneral ? ["everyone", ...partyKinds(true)] : ["user"];
  const lastStep = isVote ? 1 : Math.max(groups.length, ...groups.map(({ step }) => step));
  const steps = Array.from({ length: lastStep }, (_, index) => ({
    value: String(index + 1),
    label: t("Step {step}", { step: index + 1 }),
  }));
  function add(...picked: Party[]) {
    const next = [...groups];
    for (const entry of picked) {
      const isListed = next.some(({ id }) => id === entry.id);
      if (!isListed) next.push({ ...entry, step: 1, party: nextParty?.(next) ?? null });
    }
    onChange(next);
  }

  return (
    <div className="stack tight">
      <Picker label={t("Who signs")} kinds={[...kinds, "outsider"]} includeOutsiders onPick={add} />
      {groups.map((group, index) => (
        <PickedParty
          key={index}
          party={group}
          onRename={(name) => onChange(groups.with(index, { ...group, name }))}
          onRemove={() => onChange(groups.toSpliced(index, 1))}
        >
          {parties.length > 0 && (
            <Select
              aria-label={t("Party of {name}", { name: labelOf(group) })}
              emptyLabel={nextParty ? undefined : t("No party")}
              options={parties.map((party) => ({ value: party, label: party }))}
              value={group.party ?? ""}
              onChange={(event) => onChange(groups.with(index, { ...group, party: event.target.value || null }))}
            />
          )}
          {lastStep > 1 && (
            <Select
              aria-label={t("Step of {name}", { name: labelOf(group) })}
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
