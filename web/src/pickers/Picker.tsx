import { Building2, Shield, User, UserPlus, Users, X } from "lucide-react";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { Field, useDebouncedText } from "../ui/fields";
import { addressedParties, choiceOf, outsiderChoices } from "./choices";
import { labelOf, useParties, type Party } from "./parties";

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

function scrollIntoView(element: HTMLElement | null) {
  element?.scrollIntoView({ block: "nearest" });
}

/** A combobox that searches for people, units and roles. */
export function Picker({
  label,
  kinds,
  includeOutsiders = false,
  onPick,
}: Props & { onPick: (...parties: Party[]) => void }) {
  const listId = useId();
  const [text, setText] = useState("");
  const [search, setSearch] = useState("");
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  useDebouncedText(text, setSearch);
  const found = useParties(kinds, search, includeOutsiders);
  const takesAddresses = kinds.includes("outsider");
  const addressed = takesAddresses ? addressedParties(text, found) : [];
  // The matches lag behind the typing, and those of an earlier text must not stand above an address.
  const matches = addressed.length > 0 ? found.filter(({ email }) => email && text.includes(email)) : found;
  const choices = [...matches.map(choiceOf), ...(takesAddresses ? outsiderChoices(text.trim(), matches) : [])];
  const isExpanded = isOpen && choices.length > 0;

  function pick(parties: Party[]) {
    if (parties.length === 0) return;
    onPick(...parties);
    setText("");
    setOpen(false);
    setActive(-1);
  }

  // Whoever types an address and moves on means that person to sign.
  function onBlur() {
    if (document.hasFocus()) pick(addressed);
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      setOpen(true);
      const next = event.key === "ArrowDown" ? active + 1 : active - 1;
      setActive(Math.max(0, Math.min(choices.length - 1, next)));
    } else if (event.key === "Enter" && isOpen) {
      pick(choices[active]?.parties ?? addressed);
    } else if (event.key === "Escape" && isOpen) {
      setOpen(false);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <Field label={label} hint={search && choices.length === 0 ? t("Nobody matches.") : undefined}>
      {(control) => (
        <div className="picker">
          <input
            {...control}
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
            aria-expanded={isExpanded}
            aria-controls={listId}
            aria-activedescendant={isExpanded && choices[active] ? `${listId}-${active}` : undefined}
            placeholder={takesAddresses ? t("A name, or anyone's e-mail address") : t("Search by name")}
            value={text}
            onChange={(event) => {
              setText(event.target.value);
              setOpen(true);
              setActive(-1);
            }}
            onClick={() => setOpen(true)}
            onBlur={onBlur}
            onKeyDown={onKeyDown}
          />
          {isExpanded && (
            <ul
              ref={scrollIntoView}
              id={listId}
              role="listbox"
              aria-label={t("Matches")}
              tabIndex={-1}
              onMouseDown={(event) => event.preventDefault()}
            >
              {choices.map((choice, index) => (
                <li
                  key={choice.kind + choice.id}
                  id={`${listId}-${index}`}
                  ref={index === active ? scrollIntoView : undefined}
                  role="option"
                  aria-selected={index === active}
                  onClick={() => pick(choice.parties)}
                >
                  <PartyIcon kind={choice.kind} />
                  {choice.name} <span className="hint">{choice.detail}</span>
                </li>
              ))}
            </ul>
          )}
        </div>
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
