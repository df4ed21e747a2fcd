import { Building2, Shield, User, Users, X } from "lucide-react";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { Field, useDebouncedText } from "../ui/fields";
import { useParties, type Party } from "./parties";

const partyIcons = { user: User, unit: Building2, role: Shield, everyone: Users };

export function PartyIcon({ kind }: Pick<Party, "kind">) {
  const Icon = partyIcons[kind];
  return <Icon />;
}

interface Props {
  label: string;
  kinds: Party["kind"][];
}

function scrollIntoView(element: HTMLElement | null) {
  element?.scrollIntoView({ block: "nearest" });
}

/** A combobox that searches for people, units and roles. */
export function Picker({ label, kinds, onPick }: Props & { onPick: (party: Party) => void }) {
  const listId = useId();
  const [text, setText] = useState("");
  const [search, setSearch] = useState("");
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  useDebouncedText(text, setSearch);
  const parties = useParties(kinds, search);
  const isExpanded = isOpen && parties.length > 0;

  function pick(party: Party) {
    onPick(party);
    setText("");
    setOpen(false);
    setActive(-1);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      setOpen(true);
      const next = event.key === "ArrowDown" ? active + 1 : active - 1;
      setActive(Math.max(0, Math.min(parties.length - 1, next)));
    } else if (event.key === "Enter" && isOpen) {
      if (parties[active]) pick(parties[active]);
    } else if (event.key === "Escape" && isOpen) {
      setOpen(false);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <Field label={label} hint={search && parties.length === 0 ? t("Nobody matches.") : undefined}>
      {(control) => (
        <div className="picker">
          <input
            {...control}
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
            aria-expanded={isExpanded}
            aria-controls={listId}
            aria-activedescendant={isExpanded && parties[active] ? `${listId}-${active}` : undefined}
            placeholder={t("Search by name")}
            value={text}
            onChange={(event) => {
              setText(event.target.value);
              setOpen(true);
              setActive(-1);
            }}
            onClick={() => setOpen(true)}
            onBlur={() => setOpen(false)}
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
              {parties.map((party, index) => (
                <li
                  key={party.kind + party.id}
                  id={`${listId}-${index}`}
                  ref={index === active ? scrollIntoView : undefined}
                  role="option"
                  aria-selected={index === active}
                  onClick={() => pick(party)}
                >
                  <PartyIcon kind={party.kind} />
                  {party.name} <span className="hint">{party.detail}</span>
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
  onRemove,
  children,
}: {
  party: Party;
  onRemove: () => void;
  children?: ReactNode;
}) {
  return (
    <div className="chosen">
      <PartyIcon kind={party.kind} />
      <span className="grow">
        {party.name} <span className="muted">{party.detail}</span>
      </span>
      {children}
      <Button iconOnly icon={X} label={t("Remove {name}", { name: party.name })} onClick={onRemove} />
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
