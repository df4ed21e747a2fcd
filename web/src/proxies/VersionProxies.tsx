import { VersionProxiesDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { ErrorBanner } from "../ui/ErrorBanner";
import { Section } from "../ui/Page";
import { ProxyRow } from "./ProxyRow";

/** For those who manage a version: all the proxies that apply to it, if there are any. */
export function VersionProxies({ versionId }: { versionId: string }) {
  const { data, error } = useApiQuery(VersionProxiesDocument, { versionId });
  if (!data) return error && <ErrorBanner error={error} />;
  if (data.proxies.length === 0) return null;
  return (
    <Section title={t("Proxies")}>
      <ul className="rows">
        {data.proxies.map((proxy) => (
          <ProxyRow key={proxy.id} proxy={proxy} versionLabel={t("This document only")} />
        ))}
      </ul>
    </Section>
  );
}
