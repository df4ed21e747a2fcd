import { LoaderCircle, type LucideIcon } from "lucide-react";
import { useState, type ComponentProps } from "react";
import { describeError } from "./ErrorBanner";
import { toast } from "./Toasts";

export interface ButtonProps extends Omit<ComponentProps<"button">, "children"> {
  label: string;
  icon?: LucideIcon;
  variant?: "primary" | "secondary" | "ghost" | "danger";
  /** Shows only the icon. The label remains as the tooltip and the accessible name. */
  iconOnly?: boolean;
  isBusy?: boolean;
}

export function Button({ label, icon, variant, iconOnly, isBusy, ...rest }: ButtonProps) {
  const Icon = isBusy ? LoaderCircle : icon;
  const defaultVariant = iconOnly ? "ghost" : "secondary";
  return (
    <button
      type="button"
      className={`button ${variant ?? defaultVariant} ${iconOnly ? "icon-only" : ""}`}
      // Unlike `disabled`, this keeps the keyboard's focus on the button.
      aria-disabled={isBusy || undefined}
      {...(iconOnly && { "aria-label": label, title: label })}
      {...rest}
    >
      {Icon && <Icon className={isBusy ? "spin" : undefined} />}
      {!iconOnly && label}
    </button>
  );
}

export interface ActionButtonProps extends Omit<ButtonProps, "onClick"> {
  action: () => Promise<unknown>;
  /** Announced when the action succeeds. */
  successMessage?: string;
}

/** Runs one action at a time, and says how it went. */
export function useAction() {
  const [isBusy, setBusy] = useState(false);
  async function run(action: () => Promise<unknown>, successMessage?: string) {
    if (isBusy) return;
    setBusy(true);
    try {
      await action();
      if (successMessage) toast(successMessage);
    } catch (error) {
      toast(describeError(error), "danger");
    } finally {
      setBusy(false);
    }
  }
  return { isBusy, run };
}

export function ActionButton({ action, successMessage, ...rest }: ActionButtonProps) {
  const { isBusy, run } = useAction();
  return <Button {...rest} isBusy={isBusy} onClick={() => run(action, successMessage)} />;
}
