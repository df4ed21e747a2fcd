import { UserRoundPlus } from "lucide-react";
import { VersionProxiesDocument, type VersionToSignFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { DialogButton } from "../ui/Dialog";
import { AppointProxyDialog } from "./AppointDialogs";
import { isInForce, RevokeProxyButton } from "./ProxyRow";

/** For a signer who has yet to sign: who may do it for them, or a way to appoint someone. */
export function ProxyOffer({ version: { id, document } }: { version: VersionToSignFragment }) {
  const { viewer, today, canEdit } = useSession();
  const isGeneral = document.type === "GENERAL";
  const proxies = useApiQuery(VersionProxiesDocument, { versionId: id }).data?.proxies ?? [];
  const given = proxies.filter((proxy) => {
    const applies = isGeneral || proxy.versionId === id;
    return applies && proxy.grantor.id === viewer.id && isInForce(proxy, today);
  });

  if (given.length > 0) {
    return given.map((proxy) => (
      <Banner key={proxy.id} action={<RevokeProxyButton proxy={proxy} />}>
        {t("{name} holds your proxy. Whichever of you acts first counts.", { name: proxy.holder.name })}
      </Banner>
    ));
  }
  const mayShowToOthers = isGeneral || document.viewerCan.includes("MANAGE");
  if (!mayShowToOthers || !canEdit("documents")) return null;
  return (
    <DialogButton icon={UserRoundPlus} label={t("Appoint a proxy")}>
      <AppointProxyDialog version={{ id, isGeneral }} />
    </DialogButton>
  );
}
