import { CalendarCheck, PenLine } from "lucide-react";
import { Link } from "wouter";
import { MailPauseNotice } from "../admin/MailPause";
import { WitnessAlarms } from "../admin/Witnesses";
import { ExpiringDocument, SigningsDocument, TotalsDocument } from "../api/generated";
import { connection } from "../api/live";
import { useApiQuery } from "../api/queries";
import { ExpiryBadge, expiringSoonDays } from "../documents/badges";
import { addDays, daysBetween, joinDetails, formatNumber } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { SendButton } from "../signing/SendButton";
import { useStore } from "../store";
import { Row } from "../ui/lists";
import { QueryResult } from "../ui/QueryResult";
import { EmptyState, Page, Section } from "../ui/Page";
import { DemoBanner } from "./DemoBanner";
import { FirstSteps } from "./FirstSteps";
import { KeepSignedNote } from "./KeepSignedNote";
import { SigningCard } from "./SigningCard";

const maxExpiring = 8;

export default function DashboardPage() {
  const { organization, canEdit } = useSession();
  const signings = useApiQuery(SigningsDocument, {});
  const state = useStore(connection);
  const stateLabel = { live: t("Live"), connecting: t("Connecting"), disconnected: t("Reconnecting") }[state];

  return (
    <Page
      title={t("Dashboard")}
      actions={<SendButton />}
      description={
        <>
          {organization.name}
          <span className={`connection ${state}`}>{stateLabel}</span>
        </>
      }
    >
      {organization.isDemo && canEdit("admin") && <DemoBanner documents={signings.data?.collecting.nodes ?? []} />}
      <MailPauseNotice />
      <FirstSteps />
      <WitnessAlarms />
      <KeepSignedNote />
      <Totals />
      <div className="split">
        <Section
          title={t("Signatures")}
          actions={<Link href="/documents?signing=PENDING_SIGNING">{t("All in progress")}</Link>}
        >
          <QueryResult query={signings}>
            {({ collecting, completed }) => {
              const documents = [...collecting.nodes, ...completed.nodes].filter(
                (document) => document.currentVersion?.signingRequest,
              );
              if (documents.length === 0) {
                return (
                  <EmptyState
                    icon={PenLine}
                    title={t("No signing is in progress")}
                    description={t("What you send for signature shows here.")}
                  />
                );
              }
              return documents.map((document) => <SigningCard key={document.id} document={document} />);
            }}
          </QueryResult>
        </Section>
        <Expiring />
      </div>
    </Page>
  );
}

function Totals() {
  return (
    <QueryResult query={useApiQuery(TotalsDocument, {})}>
      {({ dashboard }) =>
        dashboard && (
          <div className="totals">
            <Total label={t("Documents")} value={dashboard.documents} filter="" />
            <Total
              label={t("Collecting signatures")}
              value={dashboard.pendingSigning}
              filter="?signing=PENDING_SIGNING"
            />
            <Total
              label={t("Past the deadline")}
              value={dashboard.pastDeadline}
              filter="?signing=PENDING_SIGNING"
              tone="danger"
            />
            <Total
              label={t("Expiring in 30 days")}
              value={dashboard.expiringIn30Days}
              filter="?expiry=soon"
              tone="warning"
            />
            <Total label={t("Expired")} value={dashboard.expired} filter="?expiry=past" tone="danger" />
          </div>
        )
      }
    </QueryResult>
  );
}

function Total({ label, value, filter, tone = "" }: { label: string; value: number; filter: string; tone?: string }) {
  return (
    <Link className="card total" href={`/documents${filter}`}>
      <span className="muted">{label}</span>{" "}
      <strong className={value > 0 ? tone : undefined}>{formatNumber(value)}</strong>
    </Link>
  );
}

function Expiring() {
  const { today } = useSession();
  const expiring = useApiQuery(ExpiringDocument, { by: addDays(today, expiringSoonDays) });
  return (
    <Section title={t("Expiring soon")} actions={<Link href="/documents?expiry=soon">{t("All expiring")}</Link>}>
      <QueryResult query={expiring}>
        {({ documents }) => {
          const nearest = documents.nodes
            .filter(({ supersededBy }) => !supersededBy)
            .map((document) => ({
              ...document,
              distance: Math.abs(daysBetween(today, document.currentVersion?.expiresOn ?? today)),
            }))
            .sort((a, b) => a.distance - b.distance)
            .slice(0, maxExpiring);
          if (nearest.length === 0) {
            return <EmptyState icon={CalendarCheck} title={t("Nothing expires in the next 30 days")} />;
          }
          return (
            <ul className="rows">
              {nearest.map(({ id, title, subject, unit, currentVersion }) => (
                <Row
                  key={id}
                  title={title}
                  href={`/documents/${id}`}
                  detail={joinDetails(subject?.name, unit?.name)}
                  badges={<ExpiryBadge expiresOn={currentVersion?.expiresOn} />}
                />
              ))}
            </ul>
          );
        }}
      </QueryResult>
    </Section>
  );
}
