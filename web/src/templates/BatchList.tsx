import { BatchesDocument, type ListedBatchFragment } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";
import { Badge } from "../ui/Banner";
import { Row } from "../ui/lists";
import { Section } from "../ui/Page";
import { PagedResult } from "../ui/QueryResult";

export const describeBatch = ({ isPublic, createdAt, sentBy }: ListedBatchFragment) =>
  joinDetails(isPublic ? t("Public link") : formatTime(createdAt), sentBy?.name);

/** What has been sent from one template, or from any. */
export function BatchList({ templateId }: { templateId?: string }) {
  const batches = usePagedQuery(BatchesDocument, { templateId }, (data) => data.batches);
  return (
    <Section title={t("Sent copies")}>
      <PagedResult query={batches} empty={<p className="muted">{t("Nothing has been sent yet.")}</p>}>
        {(nodes) => (
          <ul className="rows">
            {nodes.map((batch) => (
              <Row
                key={batch.id}
                title={batch.name}
                href={`/batches/${batch.id}`}
                detail={describeBatch(batch)}
                badges={
                  <Badge tone={batch.signed > 0 && batch.signed === batch.total ? "success" : "neutral"}>
                    {t("{signed} of {required} signed", { signed: batch.signed, required: batch.total })}
                  </Badge>
                }
              />
            ))}
          </ul>
        )}
      </PagedResult>
    </Section>
  );
}
