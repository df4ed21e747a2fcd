import { Presentation } from "lucide-react";
import { Link } from "wouter";
import { SigningDocument, type VersionToSignFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { ProxyOffer } from "../proxies/ProxyOffer";
import { useSession } from "../session/session";
import { NotFound, Page } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";
import { isOpenVote } from "../votes/state";
import { Signing, SigningSummary } from "./Signing";

export function SignPage({ versionId }: { versionId: string }) {
  return (
    <QueryResult query={useApiQuery(SigningDocument, { id: versionId })}>
      {({ version }) => (version ? <VersionPage version={version} /> : <NotFound />)}
    </QueryResult>
  );
}

function VersionPage({ version }: { version: VersionToSignFragment }) {
  const { canEdit } = useSession();
  return (
    <Page
      title={version.document.title}
      back={{ href: "/inbox", label: t("To sign") }}
      description={<SigningSummary version={version} />}
      actions={
        isOpenVote(version.signingProgress) && (
          <Link className="button secondary" href={`/projector/${version.id}`}>
            <Presentation />
            {t("Follow the count")}
          </Link>
        )
      }
    >
      <Signing
        version={version}
        isBlocked={!canEdit("signatures")}
        proxyOffer={<ProxyOffer version={version} />}
        afterReceipt={<Link href="/inbox">{t("See what else waits for you")}</Link>}
      />
    </Page>
  );
}
