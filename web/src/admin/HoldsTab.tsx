import { Scale, SearchX } from "lucide-react";
import { useState } from "react";
import { DocumentsDocument, HoldsDocument, type ListedDocumentFragment } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { LegalHoldButton } from "../documents/LegalHoldButton";
import { Thumbnail } from "../files/Thumbnail";
import { joinDetails } from "../i18n/format";
import { typeLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { SearchBox } from "../ui/fields";
import { Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState, Section } from "../ui/Page";

export function HoldsTab() {
  const [search, setSearch] = useState("");
  const { canView } = useSession();
  return (
    <Section
      title={t("Legal hold")}
      description={t("While a document is on hold, neither a person nor a retention rule can erase it.")}
    >
      <SearchBox label={t("Find a document to hold")} onSearch={setSearch} />
      {search || !canView("audit") ? <SearchResults search={search} /> : <HeldDocuments />}
    </Section>
  );
}

// Documents cannot be filtered by hold, but every hold was once placed, and that is in the audit trail.
function HeldDocuments() {
  const holdEvents = usePagedQuery(HoldsDocument, {}, (data) => data.events);
  const empty = <EmptyState icon={Scale} title={t("No document is on hold")} />;
  return (
    <PagedResult query={holdEvents} empty={empty}>
      {(events) => {
        const held = new Map<string, ListedDocumentFragment>();
        for (const { document } of events) {
          if (document?.isOnLegalHold) held.set(document.id, document);
        }
        return held.size > 0 ? <DocumentRows documents={[...held.values()]} /> : empty;
      }}
    </PagedResult>
  );
}

function SearchResults({ search }: { search: string }) {
  const matches = usePagedQuery(DocumentsDocument, { filter: { search: search || null } }, (data) => data.documents);
  return (
    <PagedResult query={matches} empty={<EmptyState icon={SearchX} title={t("No document matches")} />}>
      {(documents) => <DocumentRows documents={documents} />}
    </PagedResult>
  );
}

function DocumentRows({ documents }: { documents: ListedDocumentFragment[] }) {
  return (
    <ul className="rows">
      {documents.map((document) => (
        <Row
          key={document.id}
          leading={<Thumbnail file={document.currentVersion?.file} uploadedAt={document.currentVersion?.createdAt} />}
          title={document.title}
          href={`/documents/${document.id}`}
          detail={joinDetails(
            t(typeLabels[document.type]),
            document.subject?.name,
            document.isOnLegalHold && document.legalHoldReason,
          )}
          badges={document.isOnLegalHold && <Badge tone="warning">{t("Legal hold")}</Badge>}
          actions={<LegalHoldButton document={document} />}
        />
      ))}
    </ul>
  );
}
