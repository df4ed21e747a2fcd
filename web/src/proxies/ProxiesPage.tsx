import { FileUser, UserRoundPlus } from "lucide-react";
import { OwnProxiesDocument, type OwnProxiesQuery } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton } from "../ui/Dialog";
import { Page, Section } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";
import { AppointProxyDialog, PaperProxyDialog } from "./AppointDialogs";
import { ProxyRow } from "./ProxyRow";
import { proxyPollMs } from "./useNewProxies";

export default function ProxiesPage() {
  const { viewer, canEdit } = useSession();
  const query = useApiQuery(OwnProxiesDocument, {}, { pollMs: proxyPollMs });
  const actions = (
    <>
      {canEdit("publishing") && (
        <DialogButton icon={FileUser} label={t("Enter a paper proxy")}>
          <PaperProxyDialog />
        </DialogButton>
      )}
      {canEdit("documents") && (
        <DialogButton variant="primary" icon={UserRoundPlus} label={t("Appoint a proxy")}>
          <AppointProxyDialog />
        </DialogButton>
      )}
    </>
  );
  return (
    <Page
      title={t("Proxies")}
      back={{ href: "/inbox", label: t("To sign") }}
      description={t("A proxy lets another member sign and vote in your name. It cannot be passed on.")}
      actions={canEdit("signatures") && actions}
    >
      <QueryResult query={query}>
        {({ proxies }) => (
          <>
            <ProxySection
              title={t("Given by you")}
              empty={t("Nobody stands in for you.")}
              proxies={proxies.filter(({ grantor }) => grantor.id === viewer.id)}
            />
            <ProxySection
              title={t("Held by you")}
              empty={t("You stand in for nobody.")}
              proxies={proxies.filter(({ holder }) => holder.id === viewer.id)}
            />
          </>
        )}
      </QueryResult>
    </Page>
  );
}

function ProxySection({ title, empty, proxies }: { title: string; empty: string } & OwnProxiesQuery) {
  return (
    <Section title={title}>
      {proxies.length === 0 ? (
        <p className="muted">{empty}</p>
      ) : (
        <ul className="rows">
          {proxies.map((proxy) => (
            <ProxyRow
              key={proxy.id}
              proxy={proxy}
              versionLabel={proxy.version?.document.title ?? t("A document that you can no longer see")}
              href={proxy.version ? `/sign/${proxy.versionId}` : undefined}
            />
          ))}
        </ul>
      )}
    </Section>
  );
}
