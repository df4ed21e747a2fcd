import { IdentitiesDocument, UnlinkIdentityDocument, type PersonFragment } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Row } from "../ui/lists";

/** A person's links to the identity provider. It shows nothing if they have none. */
export function Identities({ person }: { person: PersonFragment }) {
  const node = useApiQuery(IdentitiesDocument, { id: person.id }).data?.node;
  const identities = node && "identities" in node ? node.identities : null;
  if (!identities?.length) return null;
  return (
    <ul className="rows" aria-label={t("Single sign-on")}>
      {identities.map(({ issuer, subject, linkedAt }) => (
        <Row
          key={issuer}
          title={t("Single sign-on")}
          detail={joinDetails(issuer, subject, linkedAt && formatTime(linkedAt))}
          actions={<UnlinkButton person={person} issuer={issuer} />}
        />
      ))}
    </ul>
  );
}

function UnlinkButton({ person, issuer }: { person: PersonFragment; issuer: string }) {
  return (
    <DialogButton label={t("Unlink")}>
      <FormDialog
        title={t("Unlink {name} from the identity provider?", { name: person.name })}
        description={t(
          "Their sessions by the provider end. The next account there that signs in with their verified address is linked instead.",
        )}
        submitLabel={t("Unlink")}
        successMessage={t("Unlinked")}
        isDestructive
        onSubmit={() => mutate(UnlinkIdentityDocument, { userId: person.id, issuer })}
      >
        {!person.email && (
          <Banner tone="warning">{t("This person has no address, and cannot be linked again without one.")}</Banner>
        )}
      </FormDialog>
    </DialogButton>
  );
}
