import { X } from "lucide-react";
import {
  createContext,
  use,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type SyntheticEvent,
} from "react";
import { createPortal } from "react-dom";
import { t } from "../i18n/translate";
import { Button, type ButtonProps } from "./Button";
import { Form, SubmitButton, type FormProps, type FormValues } from "./Form";

/** How the dialog below is closed. A dialog is open for as long as it is rendered. */
export const CloseDialogContext = createContext<() => void>(() => undefined);

/** A button that renders its child, a dialog, from a click until that closes. */
export function DialogButton({ children, ...button }: ButtonProps & { children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={() => setOpen(true)} />
      {isOpen && <CloseDialogContext value={() => setOpen(false)}>{children}</CloseDialogContext>}
    </>
  );
}

interface DialogProps {
  title: string;
  description?: string;
  children?: ReactNode;
}

export function Dialog({ title, description, children }: DialogProps) {
  const close = use(CloseDialogContext);
  const titleId = useId();
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing it before it leaves the page returns the focus to the button that opened it.
    return () => dialog?.close();
  }, []);

  function onClose(event: SyntheticEvent) {
    // React also passes up the event of a dialog inside this one.
    if (event.target === element.current) close();
  }

  return createPortal(
    <dialog ref={element} aria-labelledby={titleId} onClose={onClose}>
      <div className="dialog-title">
        <h2 id={titleId}>{title}</h2>
        {description && <p className="muted">{description}</p>}
      </div>
      <div className="stack">{children}</div>
      <div className="dialog-close">
        <Button iconOnly icon={X} label={t("Close")} onClick={close} />
      </div>
    </dialog>,
    document.body,
  );
}

interface FormDialogProps extends DialogProps, FormProps {
  submitLabel: string;
  isDestructive?: boolean;
  /** For a form whose result is shown in its place. */
  staysOpen?: boolean;
}

export function FormDialog({
  submitLabel,
  isDestructive,
  staysOpen,
  onSubmit,
  successMessage,
  children,
  ...dialog
}: FormDialogProps) {
  const close = use(CloseDialogContext);
  async function submitAndClose(values: FormValues) {
    await onSubmit(values);
    if (!staysOpen) close();
  }
  return (
    <Dialog {...dialog}>
      <Form successMessage={successMessage} onSubmit={submitAndClose}>
        {children}
        <div className="dialog-actions">
          <Button label={t("Cancel")} onClick={close} />
          <SubmitButton label={submitLabel} variant={isDestructive ? "danger" : "primary"} />
        </div>
      </Form>
    </Dialog>
  );
}
