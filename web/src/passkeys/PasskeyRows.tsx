import { PasskeysDocument, RemovePasskeyDocument, type PasskeysQuery } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Row } from "../ui/lists";

export function PasskeyRows({ passkeys }: PasskeysQuery) {
  const { server } = useSession();
  if (!passkeys?.length) return null;
  return (
    <ul className="rows" aria-label={t("Passkeys")}>
      {passkeys.map(({ id, label, host, createdAt, lastUsedAt }) => (
        <Row
          key={id}
          title={label || t("Passkey")}
          detail={joinDetails(
            t("Added {date}", { date: formatTime(createdAt) }),
            lastUsedAt && t("Last used {date}", { date: formatTime(lastUsedAt) }),
            host !== server.passkeyHost && t("It does not work, since it was added at {host}", { host }),
          )}
          actions={<RemoveButton id={id} />}
        />
      ))}
    </ul>
  );
}

function RemoveButton({ id }: { id: string }) {
  return (
    <DialogButton label={t("Remove")}>
      <FormDialog
        title={t("Remove this passkey?")}
        description={t("Whoever signed in with it is signed out. The signatures that were made with it stay valid.")}
        submitLabel={t("Remove")}
        successMessage={t("Passkey removed")}
        isDestructive
        onSubmit={() => mutate(RemovePasskeyDocument, { id })}
      />
    </DialogButton>
  );
}

/** For an administrator, who can remove a lost one. It shows nothing if the person has none. */
export function PasskeysOf({ userId }: { userId: string }) {
  return <PasskeyRows passkeys={useApiQuery(PasskeysDocument, { userId }).data?.passkeys ?? null} />;
}
