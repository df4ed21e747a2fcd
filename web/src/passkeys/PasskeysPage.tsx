import { KeyRound } from "lucide-react";
import { useState } from "react";
import { hasCode } from "../api/errors";
import { PasskeysDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { saveReturnPath } from "../session/credentials";
import { useSession } from "../session/session";
import { signOut } from "../session/signOut";
import { Banner } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { EmptyState, Page } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";
import { enrol } from "./device";
import { PasskeyRows } from "./PasskeyRows";
import { canUsePasskeys } from "./support";

export default function PasskeysPage() {
  const { server } = useSession();
  const query = useApiQuery(PasskeysDocument, {});
  const canAdd = canUsePasskeys(server.passkeyHost);
  const addButton = (
    <DialogButton variant="primary" icon={KeyRound} label={t("Add a passkey")}>
      <AddDialog />
    </DialogButton>
  );
  return (
    <Page
      title={t("Passkeys")}
      description={t("Sign in and sign with your fingerprint, face or PIN. The key itself never reaches this server.")}
      actions={canAdd && addButton}
    >
      {!canAdd && <Banner>{t("Passkeys do not work in this browser, or at this address.")}</Banner>}
      <QueryResult query={query}>
        {({ passkeys }) =>
          passkeys?.length ? (
            <PasskeyRows passkeys={passkeys} />
          ) : (
            <EmptyState icon={KeyRound} title={t("You have no passkey")} />
          )
        }
      </QueryResult>
    </Page>
  );
}

function signInAgain() {
  saveReturnPath("/passkeys");
  return signOut();
}

function AddDialog() {
  const [needsSignIn, setNeedsSignIn] = useState(false);
  async function add(values: FormValues) {
    try {
      await enrol(values.text("label"));
    } catch (error) {
      setNeedsSignIn(hasCode(error, "FORBIDDEN"));
      throw error;
    }
  }
  return (
    <FormDialog title={t("Add a passkey")} submitLabel={t("Add")} successMessage={t("Passkey added")} onSubmit={add}>
      {needsSignIn && <ActionButton label={t("Sign in again")} action={signInAgain} />}
      <TextField name="label" label={t("Name of this device (optional)")} autoComplete="off" />
    </FormDialog>
  );
}
