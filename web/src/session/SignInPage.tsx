import { useEffect, useState, type ReactNode } from "react";
import { navigate, useLocationProperty } from "wouter/use-browser-location";
import { hasCode, InputError, requireValue } from "../api/errors";
import { AuthenticationDocument, SessionDocument, SignInDocument } from "../api/generated";
import { queryClient } from "../api/queries";
import { request } from "../api/request";
import { t, type Message } from "../i18n/translate";
import { useStore } from "../store";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import { ErrorBanner } from "../ui/ErrorBanner";
import { Form, SubmitButton } from "../ui/Form";
import { Spinner } from "../ui/QueryResult";
import { lastSignOut, saveCredentials, takeReturnPath, type Credentials, type SaveOptions } from "./credentials";
import { EntrancePage } from "./EntrancePage";
import { SignInChoices } from "./SignInChoices";
import { forgetHandOver, lastHandOver, revoke } from "./signOut";

const providerErrors: Record<string, Message> = {
  denied: "The identity provider did not sign you in.",
  no_account: "You have no account here. Ask an administrator to add you.",
  unverified: "The identity provider does not say that your address is verified. Verify it there, and try again.",
  other_identity: "Your account is linked to another identity at this provider. Ask an administrator to unlink it.",
  unavailable: "The identity provider did not answer. Try again in a moment.",
};

function startSession(next: Credentials, options: SaveOptions) {
  const returnPath = takeReturnPath();
  const path = lastHandOver()?.path ?? returnPath;
  queryClient.clear();
  forgetHandOver();
  saveCredentials(next, options);
  navigate(path, { replace: true });
}

async function signInWithToken(token: string, options: SaveOptions) {
  const invalidToken = new InputError(t("This token is wrong, expired or revoked."));
  const fitsInHeader = /^[!-~]+$/.test(token);
  if (!fitsInHeader) throw invalidToken;
  await request(SessionDocument, {}, token).catch((error: unknown) => {
    throw hasCode(error, "UNAUTHENTICATED") ? invalidToken : error;
  });
  startSession({ token }, options);
}

async function signInWithCode(code: string) {
  const { signIn } = await request(SignInDocument, { code }, "").catch((error: unknown) => {
    const isUsedOrExpired = hasCode(error, "UNAUTHENTICATED", "INVALID_INPUT", "NOT_FOUND");
    throw isUsedOrExpired ? new InputError(t("This link has been used or has expired. Ask for a new one.")) : error;
  });
  const { secret, accessToken } = requireValue(signIn);
  const next = { token: secret, tokenId: accessToken.id };
  await checkAfterHandOver(next);
  startSession(next, { replacesRemembered: true });
}

/** The identity provider may still know the manager, and would let the signer who holds the device in unasked. */
async function checkAfterHandOver(next: Credentials) {
  if (!lastHandOver()?.email) return;
  const { authentication } = await request(AuthenticationDocument, {}, next.token);
  if (authentication !== "IDENTITY_PROVIDER") return;
  await revoke(next);
  throw new InputError(t("This device was handed to a signer, so sign in by e-mail this time."));
}

export function SignInPage() {
  const fragment = new URLSearchParams(useLocationProperty(() => location.hash.slice(1)));
  const code = fragment.get("code");
  const token = fragment.get("token");
  const error = fragment.get("error");
  const hasExpired = useStore(lastSignOut) === "expired";

  return (
    <EntrancePage title={t("Sign in")} description={t("Read, sign and keep your community's documents.")}>
      {error && (
        <Banner tone="danger">{t(providerErrors[error] ?? "The identity provider did not sign you in.")}</Banner>
      )}
      {hasExpired && !code && <Banner tone="warning">{t("Your session has ended. Sign in again.")}</Banner>}
      {lastHandOver() && !code && (
        <Banner>{t("You were signed out for signing in person. Sign in to go back to where you were.")}</Banner>
      )}
      <SignInMethod code={code} token={token} />
    </EntrancePage>
  );
}

/** Uses the code or the token of the link that led here, or else offers every way to sign in. */
function SignInMethod({ code, token }: { code: string | null; token: string | null }) {
  if (code) return <CodeLink code={code} />;

  const choices = (
    <SignInChoices
      onToken={(typed) => signInWithToken(typed, { replacesRemembered: true })}
      onPasskey={(next) => startSession(next, { replacesRemembered: true })}
    />
  );
  if (token) return <TokenLink key={token} token={token} fallback={choices} />;
  return choices;
}

// Mail scanners open links, so only a click uses the code up.
function CodeLink({ code }: { code: string }) {
  return (
    <Form onSubmit={() => signInWithCode(code)}>
      <SubmitButton label={t("Continue to Countersign")} />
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
  useEffect(() => {
    signInWithToken(token, { replacesRemembered: false }).catch(setError);
  }, [token]);
  if (!error) return <Spinner />;
  return (
    <>
      <ErrorBanner error={error} />
      {fallback}
    </>
  );
}
