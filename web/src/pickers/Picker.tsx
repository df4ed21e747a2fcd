import { Building2, Shield, User, UserPlus, Users, X } from "lucide-react";
import { lazy, Suspense, useState, type ReactNode } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { Field, useDebouncedText } from "../ui/fields";
import { addressedParties, choiceOf, outsiderChoices } from "./choices";
import { labelOf, useParties, type Party } from "./parties";

// A signer's first screen has pickers only in dialogs.
const Combobox = lazy(() => import("../ui/Combobox"));

const partyIcons = { user: User, unit: Building2, role: Shield, everyone: Users, outsider: UserPlus };

export function PartyIcon({ kind }: Pick<Party, "kind">) {
  const Icon = partyIcons[kind];
  return <Icon />;
}

interface Props {
  label: string;
  /** With "outsider", typed addresses and names are offered too. */
  kinds: Party["kind"][];
  /** Whether the search also finds the outsiders who have been asked before. */
  includeOutsiders?: boolean;
}

/** A combobox that searches for people, units and roles. */
export function Picker({
  label,
  kinds,
  includeOutsiders = false,
  onPick,
}: Props & { onPick: (...parties: Party[]) => void }) {
  const [text, setText] = useState("");
  const [search, setSearch] = useState("");
  useDebouncedText(text, setSearch);
  const found = useParties(kinds, search, includeOutsiders);
  const takesAddresses = kinds.includes("outsider");
  const addressed = takesAddresses ? addressedParties(text, found) : [];
  // The matches lag behind the typing, and those of an earlier text must not stand above an address.
  const matches = addressed.length > 0 ? found.filter(({ email }) => email && text.includes(email)) : found;
  const choices = [...matches.map(choiceOf), ...(takesAddresses ? outsiderChoices(text.trim(), matches) : [])];

  function pick(parties: Party[]) {
    if (parties.length === 0) return;
    onPick(...parties);
    setText("");
  }

  const options = choices.map(({ kind, id, name, detail, parties }) => ({
    key: kind + id,
    onPick: () => pick(parties),
    content: (
      <>
        <PartyIcon kind={kind} />
        {name} <span className="hint">{detail}</span>
      </>
    ),
  }));
  return (
    <Field label={label} hint={search && choices.length === 0 ? t("Nobody matches.") : undefined}>
      {(control) => (
        <Suspense fallback={<input {...control} disabled />}>
          <Combobox
            {...control}
            placeholder={takesAddresses ? t("A name, or anyone's e-mail address") : t("Search by name")}
            text={text}
            onTextChange={setText}
            options={options}
            // Whoever types an address and moves on means that person to sign.
            onTextEntered={() => pick(addressed)}
          />
        </Suspense>
      )}
    </Field>
  );
}

export function PickedParty({
  party,
  onRename,
  onRemove,
  children,
}: {
  party: Party;
  /** Where given, an outsider's name can be typed. */
  onRename?: (name: string) => void;
  onRemove: () => void;
  children?: ReactNode;
}) {
  return (
    <div className="chosen">
      <PartyIcon kind={party.kind} />
      {onRename && party.kind === "outsider" && party.email ? (
        <span className="grow outsider">
          <input
            aria-label={t("Full name of {email}", { email: party.email })}
            placeholder={t("Full name")}
            autoComplete="off"
            value={party.name}
            onChange={(event) => onRename(event.target.value)}
            required
          />
          <span className="hint">{party.email}</span>
        </span>
      ) : (
        <span className="grow">
          {party.name} <span className="muted">{party.detail}</span>
        </span>
      )}
      {children}
      <Button iconOnly icon={X} label={t("Remove {name}", { name: labelOf(party) })} onClick={onRemove} />
    </div>
  );
}

export function SinglePicker({
  value,
  onChange,
  ...picker
}: Props & { value?: Party; onChange: (party?: Party) => void }) {
  return (
    <div className="stack tight">
      <Picker {...picker} onPick={onChange} />
      {value && <PickedParty party={value} onRemove={() => onChange(undefined)} />}
    </div>
  );
}
