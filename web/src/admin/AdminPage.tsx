import { useState } from "react";
import { Redirect } from "wouter";
import { EventTypesDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { AuditTrail } from "../audit/AuditTrail";
import { eventLabel } from "../audit/eventLabels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Select } from "../ui/fields";
import { NotFound, Page, Section, Tabs } from "../ui/Page";
import { HoldsTab } from "./HoldsTab";
import { MailPauseNotice } from "./MailPause";
import { PeopleTab } from "./PeopleTab";
import { PermissionsTab } from "./PermissionsTab";
import { RosterTab } from "./RosterTab";
import { RulesTab } from "./RulesTab";
import { SettingsTab } from "./SettingsTab";
import { TokensTab } from "./TokensTab";
import { UnitsTab } from "./UnitsTab";
import { WebhooksTab } from "./WebhooksTab";
import { WitnessAlarms } from "./Witnesses";

export default function AdminPage({ tab }: { tab: string | undefined }) {
  const { canView, canEdit } = useSession();
  const tabs = [
    canView("people") && { path: "people", label: t("People"), Content: PeopleTab },
    canView("people") && { path: "units", label: t("Units"), Content: UnitsTab },
    canEdit("admin") && { path: "roster", label: t("Roster"), Content: RosterTab },
    canView("admin") && { path: "permissions", label: t("Permissions"), Content: PermissionsTab },
    canView("admin") && { path: "tokens", label: t("Tokens"), Content: TokensTab },
    canView("admin") && { path: "rules", label: t("Rules"), Content: RulesTab },
    canEdit("admin") && { path: "holds", label: t("Legal hold"), Content: HoldsTab },
    canView("admin") && { path: "webhooks", label: t("Webhooks"), Content: WebhooksTab },
    canView("audit") && { path: "audit", label: t("Audit trail"), Content: AuditTab },
    canView("admin") && { path: "settings", label: t("Settings"), Content: SettingsTab },
  ].filter((candidate) => candidate !== false);

  if (!tab && tabs[0]) return <Redirect to={`/admin/${tabs[0].path}`} replace />;
  const shown = tabs.find(({ path }) => path === tab);
  if (!shown) return <NotFound />;
  return (
    <Page title={t("Administration")}>
      <MailPauseNotice />
      <WitnessAlarms />
      <Tabs label={t("Administration")} tabs={tabs.map(({ path, label }) => ({ label, href: `/admin/${path}` }))} />
      <shown.Content />
    </Page>
  );
}

function AuditTab() {
  const [type, setType] = useState("");
  const options =
    useApiQuery(EventTypesDocument, {}).data?.eventTypes.map((value) => ({ value, label: eventLabel(value) })) ?? [];
  return (
    <Section
      title={t("Audit trail")}
      description={t("Every change, oldest first. Nothing in it can be altered.")}
      actions={
        <Select
          aria-label={t("Event")}
          emptyLabel={t("All events")}
          options={options}
          value={type}
          onChange={(event) => setType(event.target.value)}
        />
      }
    >
      <AuditTrail type={type} />
    </Section>
  );
}
