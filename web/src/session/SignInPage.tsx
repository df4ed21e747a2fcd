import { useEffect, useState, type ReactNode } from "react";
import { navigate, useLocationProperty } from "wouter/use-browser-location";
import { hasCode, InputError, present } from "../api/errors";
import { SessionDocument, SignInDocument } from "../api/generated";
import { queryClient } from "../api/queries";
import { request } from "../api/request";
import { t, type Message } from "../i18n/translate";
import { Preferences } from "../shell/Preferences";
import { useStore } from "../store";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import { ErrorBanner } from "../ui/ErrorBanner";
import { Form, Submit } from "../ui/Form";
import { Spinner } from "../ui/Loaded";
import { useTitle } from "../ui/Page";
import { lastSignOut, saveCredentials, takeDestination, type Credentials } from "./credentials";
import { SignInChoices } from "./SignInChoices";

const providerErrors: Record<string, Message> = {
  denied: "The identity provider did not sign you in.",
  no_account: "You have no account here. Ask an administrator to add you.",
  unavailable: "The identity provider did not answer. Try again in a moment.",
};

function enter(next: Credentials, replacesRemembered: boolean) {
  queryClient.clear();
  saveCredentials(next, { replacesRemembered });
  navigate(takeDestination(), { replace: true });
}

async function enterWithToken(token: string, replacesRemembered: boolean) {
  const refusal = new InputError(t("This token is wrong, expired or revoked."));
  if (!/^[!-~]+$/.test(token)) throw refusal;
  await request(SessionDocument, {}, token).catch((error: unknown) => {
    throw hasCode(error, "UNAUTHENTICATED") ? refusal : error;
  });
  enter({ token }, replacesRemembered);
}

async function enterWithCode(code: string) {
  const { signIn } = await request(SignInDocument, { code }, "").catch((error: unknown) => {
    const isSpent = hasCode(error, "UNAUTHENTICATED", "INVALID_INPUT", "NOT_FOUND");
    throw isSpent ? new InputError(t("This link has been used or has expired. Ask for a new one.")) : error;
  });
  const { secret, accessToken } = present(signIn);
  enter({ token: secret, tokenId: accessToken.id }, true);
}

export function SignInPage() {
  useTitle(t("Sign in"));
  const fragment = new URLSearchParams(useLocationProperty(() => location.hash.slice(1)));
  const [code, token, error] = ["code", "token", "error"].map((name) => fragment.get(name));
  const hasExpired = useStore(lastSignOut) === "expired";
  const choices = <SignInChoices onToken={(typed) => enterWithToken(typed, true)} />;

  return (
    <main className="sign-in">
      <div className="brand">
        <img src="/logo.svg" alt="" />
        Countersign
      </div>
      <div className="card stack">
        <div>
          <h1>{t("Sign in")}</h1>
          <p className="muted">{t("Read, sign and keep your community's documents.")}</p>
        </div>
        {error && (
          <Banner tone="danger">{t(providerErrors[error] ?? "The identity provider did not sign you in.")}</Banner>
        )}
        {hasExpired && !code && <Banner tone="warning">{t("Your session has ended. Sign in again.")}</Banner>}
        {code ? <CodeLink code={code} /> : token ? <TokenLink key={token} token={token} fallback={choices} /> : choices}
      </div>
      <Preferences />
    </main>
  );
}

// Mail scanners open links, so only a click uses the code up.
function CodeLink({ code }: { code: string }) {
  return (
    <Form onSubmit={() => enterWithCode(code)}>
      <Submit label={t("Continue to Countersign")} />
      <Button
        variant="ghost"
        label={t("Sign in another way")}
        onClick={() => navigate("/sign-in", { replace: true })}
      />
    </Form>
  );
}

// Anyone can send such a link, so it signs in this window without replacing the user that the browser remembers.
function TokenLink({ token, fallback }: { token: string; fallback: ReactNode }) {
  const [error, setError] = useState<unknown>();
  useEffect(() => void enterWithToken(token, false).catch(setError), [token]);
  if (!error) return <Spinner />;
  return (
    <>
      <ErrorBanner error={error} />
      {fallback}
    </>
  );
}
