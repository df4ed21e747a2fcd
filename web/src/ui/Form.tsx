import { createContext, use, useEffect, useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { ApiError } from "../api/errors";
import { Button, type ButtonProps } from "./Button";
import { ErrorBanner } from "./ErrorBanner";
import { toast } from "./Toasts";

/** What a form's named controls hold. */
export class FormValues {
  readonly #data: FormData;

  constructor(form: HTMLFormElement) {
    this.#data = new FormData(form);
  }

  text<T extends string = string>(name: string) {
    return String(this.#data.get(name) ?? "").trim() as T;
  }

  /** Null if left empty, which clears the field in an update. */
  optional(name: string) {
    return this.text(name) || null;
  }

  has(name: string) {
    return this.#data.has(name);
  }

  all(name: string) {
    return this.#data.getAll(name).map(String);
  }

  commaSeparated(name: string) {
    return this.text(name)
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean);
  }
}

const FormStateContext = createContext<{ isBusy: boolean; error?: unknown }>({ isBusy: false });

/** The last error, if the server blamed this input. */
export function useFieldError(name: string | undefined) {
  const { error } = use(FormStateContext);
  if (!name || !(error instanceof ApiError)) return undefined;
  return error.field === name ? error : undefined;
}

export interface FormProps {
  onSubmit: (values: FormValues) => Promise<unknown>;
  /** Announced when the submission succeeds. */
  successMessage?: string;
  children?: ReactNode;
}

/** Submits once at a time. After an error everything stays as it was typed, and the focus goes to the input at fault. */
export function Form({ onSubmit, successMessage, children }: FormProps) {
  const [state, setState] = useState<{ isBusy: boolean; error?: unknown; isShownAtField?: boolean }>({ isBusy: false });
  const banner = useRef<HTMLDivElement>(null);
  useEffect(() => {
    banner.current?.scrollIntoView({ block: "nearest" });
  }, [state.error]);

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    event.stopPropagation();
    if (state.isBusy) return;
    const form = event.currentTarget;
    setState({ isBusy: true });
    try {
      await onSubmit(new FormValues(form));
      setState({ isBusy: false });
      if (successMessage) toast(successMessage);
    } catch (error) {
      const name = error instanceof ApiError ? error.field : undefined;
      const control = name ? form.querySelector<HTMLElement>(`.field > [name="${CSS.escape(name)}"]`) : null;
      control?.closest("details")?.setAttribute("open", "");
      control?.focus();
      setState({ isBusy: false, error, isShownAtField: control !== null });
    }
  }

  return (
    <form className="stack" onSubmit={submit}>
      {state.error !== undefined && !state.isShownAtField && (
        <div ref={banner} className="form-error">
          <ErrorBanner error={state.error} />
        </div>
      )}
      <FormStateContext value={state}>{children}</FormStateContext>
    </form>
  );
}

export function SubmitButton(props: ButtonProps) {
  return <Button type="submit" variant="primary" isBusy={use(FormStateContext).isBusy} {...props} />;
}
