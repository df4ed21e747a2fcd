import { Search } from "lucide-react";
import { useEffect, useEffectEvent, useId, useState, type ComponentProps, type ReactNode } from "react";
import { describeError } from "./ErrorBanner";
import { useFieldError } from "./Form";

interface LabelProps {
  label: string;
  hint?: string;
  name?: string;
}

interface ControlProps {
  id: string;
  name?: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

export function Field({ label, hint, name, children }: LabelProps & { children: (props: ControlProps) => ReactNode }) {
  const id = useId();
  const error = useFieldError(name);
  const note = error ? describeError(error) : hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, name, "aria-invalid": error && true, "aria-describedby": note && `${id}-note` })}
      {note && (
        <p id={`${id}-note`} className={error ? "field-error" : "hint"} role={error && "alert"}>
          {note}
        </p>
      )}
    </div>
  );
}

/** The browser would refuse a pasted address for a character that nobody can see. */
function dropInvisible({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
  const visible = input.value.replace(/\p{Default_Ignorable_Code_Point}|\u00A0/gu, "");
  if (visible !== input.value) input.value = visible;
}

export function TextField({ label, hint, name, ...rest }: LabelProps & ComponentProps<"input">) {
  const onInput = rest.type === "email" ? dropInvisible : undefined;
  return (
    <Field label={label} hint={hint} name={name}>
      {(control) => <input {...control} onInput={onInput} {...rest} />}
    </Field>
  );
}

export function TextArea({ label, hint, name, ...rest }: LabelProps & ComponentProps<"textarea">) {
  return (
    <Field label={label} hint={hint} name={name}>
      {(control) => <textarea rows={3} {...control} {...rest} />}
    </Field>
  );
}

export interface Option {
  value: string;
  label: string;
}

type SelectProps = ComponentProps<"select"> & {
  options: Option[];
  /** The label of a first option whose value is empty. */
  emptyLabel?: string;
};

export function Select({ options, emptyLabel, ...rest }: SelectProps) {
  return (
    <select {...rest}>
      {emptyLabel && <option value="">{emptyLabel}</option>}
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function SelectField({ label, hint, name, ...rest }: LabelProps & SelectProps) {
  return (
    <Field label={label} hint={hint} name={name}>
      {(control) => <Select {...control} {...rest} />}
    </Field>
  );
}

export function Checkbox({ label, hint, ...rest }: LabelProps & ComponentProps<"input">) {
  return (
    <label className="checkbox">
      <input type="checkbox" {...rest} />
      <span>
        <span className="prose">{label}</span>
        {hint && <span className="hint">{hint}</span>}
      </span>
    </label>
  );
}

interface SegmentedControlProps<T> {
  label: string;
  value: T | undefined;
  options: { value: T; label: string }[];
  onChange: (value: T) => void;
}

export function SegmentedControl<T extends string>({ label, value, options, onChange }: SegmentedControlProps<T>) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.label}
        </label>
      ))}
    </div>
  );
}

/** Calls `onPause` when `text` has stopped changing. */
export function useDebouncedText(text: string, onPause: (text: string) => void) {
  const notify = useEffectEvent(onPause);
  useEffect(() => {
    const timer = setTimeout(() => notify(text.trim()), 200);
    return () => clearTimeout(timer);
  }, [text]);
}

export function SearchBox({
  label,
  initial = "",
  onSearch,
}: {
  label: string;
  initial?: string;
  onSearch: (text: string) => void;
}) {
  const [text, setText] = useState(initial);
  useDebouncedText(text, onSearch);
  return (
    <div className="search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </div>
  );
}
