import * as Ariakit from "@ariakit/react";
import { useRef, type ComponentProps, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import { t } from "../i18n/translate";

export interface ComboboxOption {
  key: string;
  content: ReactNode;
  onPick: () => void;
}

interface Props extends Pick<ComponentProps<"input">, "id" | "placeholder" | "aria-describedby"> {
  text: string;
  onTextChange: (text: string) => void;
  options: ComboboxOption[];
  /** Called on Enter while no option is marked, and when the focus moves on. */
  onTextEntered: () => void;
}

function scrollIntoView(element: HTMLElement | null) {
  element?.scrollIntoView({ block: "nearest" });
}

/** A text box with a list of suggestions. The list stands in the page's own order, so it also works in a dialog. */
export default function Combobox({ text, onTextChange, options, onTextEntered, ...input }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const store = Ariakit.useComboboxStore({ value: text, setValue: onTextChange });
  const isOpen = Ariakit.useStoreState(store, "open");
  const isExpanded = isOpen && options.length > 0;

  function onKeyDown(event: KeyboardEvent) {
    const isOptionMarked = store.item(store.getState().activeId) !== null;
    if (event.key === "Enter" && isOpen && !isOptionMarked) {
      onTextEntered();
    } else if (event.key !== "Escape" || !isOpen) {
      return;
    }
    // Otherwise the key would also send the form, or close its dialog.
    event.preventDefault();
    store.hide();
  }

  function onBlur({ relatedTarget }: FocusEvent) {
    if (element.current?.contains(relatedTarget)) return;
    if (document.hasFocus()) onTextEntered();
    store.hide();
  }

  return (
    <div className="picker" ref={element}>
      <Ariakit.Combobox {...input} store={store} aria-expanded={isExpanded} onKeyDown={onKeyDown} onBlur={onBlur} />
      {isExpanded && (
        <Ariakit.ComboboxList
          store={store}
          render={<ul ref={scrollIntoView} tabIndex={-1} />}
          aria-label={t("Matches")}
          onMouseDown={(event) => event.preventDefault()}
        >
          {options.map(({ key, content, onPick }) => (
            <Ariakit.ComboboxItem
              key={key}
              render={<li />}
              hideOnClick
              setValueOnClick={false}
              selectValueOnClick={false}
              onClick={onPick}
            >
              {content}
            </Ariakit.ComboboxItem>
          ))}
        </Ariakit.ComboboxList>
      )}
    </div>
  );
}
