import {
  SignersWithoutPasskeyDocument,
  UsersWithoutPasskeyDocument,
  type LackingFragment,
  type SignersInput,
} from "../api/generated";
import { useApiQuery } from "../api/queries";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Checkbox } from "../ui/fields";

function LackingBanner({ totalCount, users, advice }: LackingFragment & { advice: string }) {
  if (totalCount === 0) return null;
  const names = users.map(({ name }) => name).join(", ");
  return (
    <Banner
      tone="warning"
      title={plural(
        totalCount,
        "{count} person cannot sign, for lack of a passkey",
        "{count} people cannot sign, for lack of a passkey",
      )}
    >
      <p>{totalCount > users.length ? `${names}, …` : names}</p>
      <p>{advice}</p>
    </Banner>
  );
}

interface FieldProps {
  signers: SignersInput[];
  isChecked: boolean;
  onChange: (isChecked: boolean) => void;
}

/** A request's demand for passkeys, with those whom it would keep from signing. */
export function RequirePasskeyField({ signers, isChecked, onChange }: FieldProps) {
  const { server } = useSession();
  if (!server.passkeyHost) return null;
  return (
    <>
      <Checkbox
        name="requirePasskey"
        label={t("Require a passkey")}
        hint={t("Each signer needs one that they added before you send this. It rules out paper and proxies.")}
        checked={isChecked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {isChecked && <UsersWithoutPasskey signers={signers} />}
    </>
  );
}

function UsersWithoutPasskey({ signers }: { signers: SignersInput[] }) {
  const { canView } = useSession();
  const query = useApiQuery(UsersWithoutPasskeyDocument, { signers }, { enabled: canView("people") });
  const { totalCount = 0, users = [] } = query.data?.usersWithoutPasskey ?? {};
  const outsiders = signers.flatMap(({ outsider }) => outsider ?? []);
  return (
    <LackingBanner
      totalCount={totalCount + outsiders.length}
      users={[...outsiders, ...users]}
      advice={t("Have them add one before you send this. People without an account cannot.")}
    />
  );
}

/** For those who manage a request that demands passkeys. */
export function SignersWithoutPasskey({ versionId }: { versionId: string }) {
  const { data } = useApiQuery(SignersWithoutPasskeyDocument, { id: versionId });
  const lacking = data?.version?.signingRequest?.signersWithoutPasskey;
  return lacking && <LackingBanner {...lacking} advice={t("Once they have added one, issue a new version.")} />;
}
