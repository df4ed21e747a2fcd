import { useState } from "react";
import { useSearchParams } from "wouter";
import { present } from "../api/errors";
import { RequestSignInLinkDocument, SignInOptionsDocument } from "../api/generated";
import { useApi } from "../api/queries";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { TextField } from "../ui/fields";
import { Form, Submit, type Values } from "../ui/Form";
import { Loaded } from "../ui/Loaded";

/** The ways to sign in that this server offers. */
export function SignInChoices({ onToken }: { onToken: (token: string) => Promise<void> }) {
  const organization = useSearchParams()[0].get("organization");
  const forOrganization = organization ? `?${new URLSearchParams({ organization })}` : "";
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
      <Submit label={t("Sign in")} />
    </Form>
  );
  return (
    <Loaded query={useApi(SignInOptionsDocument, {})}>
      {({ server }) => (
        <>
          {server.identityProviderUrl && (
            <a className="button primary" href={server.identityProviderUrl + forOrganization}>
              {t("Continue with single sign-on")}
            </a>
          )}
          {server.canSendMail && <EmailForm />}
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
    </Loaded>
  );
}

function EmailForm() {
  const [sent, setSent] = useState<{ email: string; minutes: number }>();
  async function send(values: Values) {
    setSent(undefined);
    const email = values.text("email");
    const { requestSignInLink } = await request(RequestSignInLinkDocument, { email }, "");
    setSent({ email, minutes: Math.round(present(requestSignInLink).expiresIn / 60) });
  }
  return (
    <Form onSubmit={send}>
      <TextField name="email" type="email" label={t("E-mail address")} autoComplete="email" required />
      {sent && (
        <Banner tone="success" title={t("Check your inbox")}>
          {t("If {email} has an account, a link is on its way. It works once, for {minutes} minutes.", sent)}
        </Banner>
      )}
      <Submit label={t("E-mail me a link")} />
    </Form>
  );
}
