import { History } from "lucide-react";
import { Link } from "wouter";
import { EventsDocument, type SigningStatus } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { joinDetails, formatTime } from "../i18n/format";
import { signingLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState } from "../ui/Page";
import { eventLabel } from "./eventLabels";

interface Props {
  /** Without it, the trail of the whole organization. */
  documentId?: string;
  type?: string;
  versions?: { id: string; number: number }[];
}

export function AuditTrail({ documentId, type, versions }: Props) {
  const events = usePagedQuery(
    EventsDocument,
    { filter: { documentId, types: type ? [type] : null } },
    (data) => data.events,
  );
  return (
    <PagedResult query={events} empty={<EmptyState icon={History} title={t("Nothing has been recorded yet")} />}>
      {(nodes) => (
        <ol className="card timeline" aria-label={t("Audit trail")}>
          {nodes.map((event) => {
            const version = versions?.find(({ id }) => id === event.versionId);
            const statusLabel =
              event.type === "signing.status_changed" && t(signingLabels[event.data?.status as SigningStatus]);
            const record = { id: event.id, type: event.type, occurredAt: event.occurredAt, data: event.data };
            return (
              <li key={event.id}>
                <details>
                  <summary>
                    <strong>{eventLabel(event.type)}</strong>
                    <span className="muted grow">
                      {joinDetails(
                        statusLabel,
                        event.actor?.name,
                        event.tokenIssuedBy && t("With a token from {name}", event.tokenIssuedBy),
                        !documentId && event.document?.title,
                        version && t("Version {number}", { number: version.number }),
                      )}
                    </span>
                    <time className="hint" dateTime={event.occurredAt}>
                      {formatTime(event.occurredAt)}
                    </time>
                  </summary>
                  <pre>{JSON.stringify(record, null, 2)}</pre>
                  {!documentId && event.document && (
                    <Link href={`/documents/${event.documentId}`}>{event.document.title}</Link>
                  )}
                </details>
              </li>
            );
          })}
        </ol>
      )}
    </PagedResult>
  );
}
