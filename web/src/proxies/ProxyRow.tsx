import { RevokeProxyDocument, type ListedProxyFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { FileDownload } from "../files/Download";
import { formatDate, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Avatar, Row } from "../ui/lists";

export const isInForce = ({ revokedAt, validUntil }: ListedProxyFragment, today: string) =>
  !revokedAt && validUntil >= today;

interface Props {
  proxy: ListedProxyFragment;
  /** What to call the version, for a proxy that is for one. */
  versionLabel: string;
  href?: string;
}

export function ProxyRow({ proxy, versionLabel, href }: Props) {
  const { today } = useSession();
  const { grantor, holder, versionId, validUntil, revokedAt, appointedAt, enteredBy, scan } = proxy;
  const date = formatDate(appointedAt);
  return (
    <Row
      leading={<Avatar name={holder.name} />}
      title={t("{holder} for {grantor}", { holder: holder.name, grantor: grantor.name })}
      href={href}
      detail={joinDetails(
        versionId ? versionLabel : t("All documents but personal ones"),
        revokedAt
          ? t("Revoked on {date}", { date: formatDate(revokedAt) })
          : t("Through {date}", { date: formatDate(validUntil) }),
        enteredBy
          ? t("Entered from paper by {name} on {date}", { name: enteredBy.name, date })
          : t("Appointed on {date}", { date }),
      )}
      badges={isInForce(proxy, today) ? <Badge tone="info">{t("In force")}</Badge> : <Badge>{t("Ended")}</Badge>}
      actions={
        <>
          {scan && <FileDownload file={scan} iconOnly />}
          <RevokeProxyButton proxy={proxy} />
        </>
      }
    />
  );
}

export function RevokeProxyButton({ proxy }: { proxy: ListedProxyFragment }) {
  const { viewer, today } = useSession();
  const { id, grantor, holder, enteredBy } = proxy;
  const isViewers = grantor.id === viewer.id || enteredBy?.id === viewer.id;
  if (!isViewers || !isInForce(proxy, today)) return null;
  return (
    <DialogButton label={t("Revoke the proxy")}>
      <FormDialog
        title={t("Revoke the proxy")}
        description={t("{holder} can then no longer act for {grantor} with it. What was already signed stands.", {
          holder: holder.name,
          grantor: grantor.name,
        })}
        submitLabel={t("Revoke")}
        successMessage={t("Proxy revoked")}
        isDestructive
        onSubmit={() => mutate(RevokeProxyDocument, { id })}
      />
    </DialogButton>
  );
}
