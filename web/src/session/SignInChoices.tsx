import { useState } from "react";
import { useSearchParams } from "wouter";
import { requireValue } from "../api/errors";
import { RequestSignInLinkDocument, SignInOptionsDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import { PasskeySignIn } from "../passkeys/PasskeySignIn";
import { Banner } from "../ui/Banner";
import { TextField } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { QueryResult } from "../ui/QueryResult";
import type { Credentials } from "./credentials";
import { lastHandOver } from "./signOut";

interface Props {
  onToken: (token: string) => Promise<void>;
  onPasskey: (next: Credentials) => void;
}

/** The ways to sign in that this server offers. */
export function SignInChoices({ onToken, onPasskey }: Props) {
  const [searchParams] = useSearchParams();
  const organization = searchParams.get("organization");
  const forOrganization = organization ? `?${new URLSearchParams({ organization })}` : "";
  const managerEmail = lastHandOver()?.email ?? undefined;
  const tokenForm = (
    <Form onSubmit={(values) => onToken(values.text("token"))}>
      <TextField
        name="token"
        type="password"
        label={t("Access token")}
        hint={t("An administrator can give you one.")}
        autoComplete="off"
        required
      />
      <SubmitButton label={t("Sign in")} />
    </Form>
  );
  return (
    <QueryResult query={useApiQuery(SignInOptionsDocument, {})}>
      {({ server }) => (
        <>
          {server.identityProviderUrl && !managerEmail && (
            <a className="button primary" href={server.identityProviderUrl + forOrganization}>
              {t("Continue with single sign-on")}
            </a>
          )}
          {server.canSendMail && <EmailForm initialEmail={managerEmail} />}
          <PasskeySignIn host={server.passkeyHost} onSignedIn={onPasskey} />
          {server.canSendMail || server.identityProviderUrl ? (
            <details>
              <summary>{t("Use an access token")}</summary>
              {tokenForm}
            </details>
          ) : (
            tokenForm
          )}
        </>
      )}
    </QueryResult>
  );
}

function EmailForm({ initialEmail }: { initialEmail: string | undefined }) {
  const [sent, setSent] = useState<{ email: string; minutes: number }>();
  async function send(values: FormValues) {
    setSent(undefined);
    const email = values.text("email");
    const { requestSignInLink } = await request(RequestSignInLinkDocument, { email }, "");
    setSent({ email, minutes: Math.round(requireValue(requestSignInLink).expiresIn / 60) });
  }
  return (
    <Form onSubmit={send}>
      <TextField
        name="email"
        type="email"
        label={t("E-mail address")}
        autoComplete="email"
        defaultValue={initialEmail}
        required
      />
      {sent && (
        <Banner tone="success" title={t("Check your inbox")}>
          {t("If {email} has an account, a link is on its way. It works once, for {minutes} minutes.", sent)}
        </Banner>
      )}
      <SubmitButton label={t("E-mail me a link")} />
    </Form>
  );
}
