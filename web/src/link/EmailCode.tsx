import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import { hasCode, InputError, requireValue } from "../api/errors";
import { ConfirmEmailCodeDocument, RequestEmailCodeDocument, type LinkViewerQuery } from "../api/generated";
import { refresh } from "../api/queries";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import { useStore } from "../store";
import { Banner } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { TextField } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { tokenOf, updateVisit, visit } from "./visit";

/** Asks for six digits that are mailed to the signer. Only a click sends them, since mail scanners open links too. */
export function EmailCode({ reason, link }: { reason: string; link: LinkViewerQuery }) {
  const { code: linkCode, awaitsEmailCode } = requireValue(useStore(visit));

  async function send() {
    await request(RequestEmailCodeDocument, {});
    updateVisit(linkCode, { awaitsEmailCode: true });
  }

  async function confirm(code: string) {
    const { confirmEmailCode } = await request(ConfirmEmailCodeDocument, { code });
    updateVisit(linkCode, { token: tokenOf(requireValue(confirmEmailCode)) });
    await refresh();
    updateVisit(linkCode, { awaitsEmailCode: false });
  }

  if (!link.viewer.email) {
    return (
      <Banner tone="warning" title={reason}>
        {t("There is no e-mail address to send you a code. Tell the sender.")}
      </Banner>
    );
  }
  if (!awaitsEmailCode) {
    return (
      <Form key="send" onSubmit={send}>
        <p>{reason}</p>
        <SubmitButton icon={Mail} label={t("E-mail me a code")} />
      </Form>
    );
  }
  return <CodeForm onConfirm={confirm} onResend={send} />;
}

interface CodeFormProps {
  onConfirm: (code: string) => Promise<void>;
  onResend: () => Promise<void>;
  children?: ReactNode;
}

export function CodeForm({ onConfirm, onResend, children }: CodeFormProps) {
  async function confirm(values: FormValues) {
    const code = values.text("code").replace(/[\s-]/g, "");
    // A slip of the finger should not cost one of the few tries.
    if (!/^\d{6}$/.test(code)) throw new InputError(t("The code has six digits."));
    await onConfirm(code).catch((error: unknown) => {
      const isWrong = hasCode(error, "INVALID_INPUT");
      throw isWrong ? new InputError(t("This code is wrong or has expired. Check it, or ask for a new one.")) : error;
    });
  }
  return (
    <Form onSubmit={confirm}>
      <TextField
        name="code"
        className="email-code"
        label={t("Six-digit code")}
        hint={t("It is on its way to your e-mail address, and works for ten minutes.")}
        inputMode="numeric"
        autoComplete="one-time-code"
        autoFocus
        required
      />
      <SubmitButton label={t("Confirm")} />
      <ActionButton
        variant="ghost"
        label={t("Send a new code")}
        successMessage={t("A new code is on its way")}
        action={onResend}
      />
      {children}
    </Form>
  );
}
