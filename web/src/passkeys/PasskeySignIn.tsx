import { KeyRound } from "lucide-react";
import { t } from "../i18n/translate";
import type { Credentials } from "../session/credentials";
import { Form, SubmitButton } from "../ui/Form";
import { canUsePasskeys, loadDevice } from "./support";

export function PasskeySignIn({ host, onSignedIn }: { host: string | null; onSignedIn: (next: Credentials) => void }) {
  if (!canUsePasskeys(host)) return null;
  async function signIn() {
    const device = await loadDevice();
    onSignedIn(await device.signIn());
  }
  return (
    <Form onSubmit={signIn}>
      <SubmitButton variant="secondary" icon={KeyRound} label={t("Sign in with a passkey")} />
    </Form>
  );
}
