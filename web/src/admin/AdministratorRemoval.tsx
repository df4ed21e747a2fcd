import { IssuedCredentialsDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Checkbox } from "../ui/fields";

export function RemovalWarning({ user: { id, name } }: { user: { id: string; name: string } }) {
  const { viewer } = useSession();
  if (id === viewer.id) {
    return (
      <Banner tone="warning" title={t("You will no longer be an administrator")}>
        {t(
          "The tokens that you issued for other administrators end at once. Make sure that one of them has another way to sign in.",
        )}
      </Banner>
    );
  }
  return (
    <Banner tone="warning" title={t("{name} will no longer be an administrator", { name })}>
      {t(
        "The tokens that this person issued for other administrators end at once. If yours is one of them, you are signed out.",
      )}
    </Banner>
  );
}

/** Absent if the user has issued nothing that is in force. */
export function EndIssuedCheckbox({ userId }: { userId: string }) {
  const issued = useApiQuery(IssuedCredentialsDocument, { id: userId }).data?.issuedCredentials;
  const counts = { tokens: issued?.tokens.length ?? 0, webhooks: issued?.webhooks.length ?? 0 };
  if (counts.tokens + counts.webhooks === 0) return null;
  return (
    <Checkbox
      name="endIssuedCredentials"
      value={userId}
      label={t("Also end all the tokens and webhooks that this person issued")}
      hint={t("Tokens: {tokens}. Webhooks: {webhooks}. Whoever uses one will need a new one.", counts)}
    />
  );
}
