import { SharedAddressesDocument, UpdateUserDocument } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { joinDetails } from "../i18n/format";
import { translateBuiltInName } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Row } from "../ui/lists";

/** Folded, because couples often share an address on purpose. */
export function SharedAddresses() {
  const { canEdit } = useSession();
  const addresses = useApiQuery(SharedAddressesDocument, {}).data?.sharedAddresses;
  if (!addresses?.length) return null;
  const mayEdit = canEdit("admin") && canEdit("people");

  return (
    <details className="card">
      <summary>{t("Addresses that several accounts share: {count}", { count: addresses.length })}</summary>
      <div className="stack">
        <p className="muted">
          {t(
            "A link to a shared address verifies nobody, and opens no personal documents. If it is one person twice, take the address off the account that they do not use.",
          )}
        </p>
        {addresses.map(({ email, users }) => (
          <div key={email} className="stack tight">
            <strong className="prose">{email}</strong>
            <ul className="rows" aria-label={email}>
              {users.map(({ id, name, role, isActive, externalId, memberships }) => (
                <Row
                  key={id}
                  title={name}
                  detail={joinDetails(
                    role ? translateBuiltInName(role.name) : t("No role"),
                    memberships?.map(({ unit }) => unit.name).join(", "),
                    externalId,
                    !isActive && t("Inactive"),
                  )}
                  actions={mayEdit && <RemoveAddressButton id={id} name={name} email={email} />}
                />
              ))}
            </ul>
          </div>
        ))}
      </div>
    </details>
  );
}

function RemoveAddressButton({ id, name, email }: { id: string; name: string; email: string }) {
  return (
    <DialogButton label={t("Take the address off")}>
      <FormDialog
        title={t("Take {email} off the account of {name}?", { email, name })}
        description={t(
          "The account and its documents stay. It gets no more e-mail, and can no longer sign in by e-mail link.",
        )}
        submitLabel={t("Take the address off")}
        successMessage={t("Saved")}
        isDestructive
        onSubmit={() => mutate(UpdateUserDocument, { input: { id, email: null } })}
      />
    </DialogButton>
  );
}
