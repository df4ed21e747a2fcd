import { joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import type { Option } from "../ui/fields";
import type { Draft } from "./drafts";

interface Props {
  drafts: Draft[];
  parties: Option[];
  selected: Draft | undefined;
  colorOf: (draft: Draft) => number;
  onSelect: (draft: Draft) => void;
}

export function FieldList({ drafts, parties, selected, colorOf, onSelect }: Props) {
  const partyOf = ({ party }: Draft) => parties.find(({ value }) => value === party)?.label ?? party;
  if (drafts.length === 0) return <p className="muted">{t("No fields yet. Add one with the buttons above.")}</p>;
  return (
    <div className="stack tight">
      <h3>{t("All fields")}</h3>
      <ul className="field-list" aria-label={t("All fields")}>
        {drafts.map((draft) => (
          <li key={draft.key}>
            <button
              type="button"
              data-color={colorOf(draft)}
              aria-current={draft === selected}
              onClick={() => onSelect(draft)}
            >
              {draft.label}
              <span className="hint">
                {joinDetails(
                  partyOf(draft) ?? t("Every signer"),
                  draft.areas.length === 0 && t("On the signature sheet"),
                )}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
