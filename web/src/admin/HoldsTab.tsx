import { Scale, SearchX } from "lucide-react";
import { useState } from "react";
import { DocumentsDocument, HoldsDocument, type ListedDocumentFragment } from "../api/generated";
import { usePages } from "../api/queries";
import { LegalHoldButton } from "../documents/LegalHoldButton";
import { Thumbnail } from "../files/Thumbnail";
import { facts } from "../i18n/format";
import { typeLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { SearchBox } from "../ui/fields";
import { Row } from "../ui/lists";
import { Paged } from "../ui/Loaded";
import { Empty, Section } from "../ui/Page";

export function HoldsTab() {
  const [search, setSearch] = useState("");
  const { views } = useSession();
  return (
    <Section
      title={t("Legal hold")}
      description={t("While a document is on hold, neither a person nor a retention rule can erase it.")}
    >
      <SearchBox label={t("Find a document to hold")} onSearch={setSearch} />
      {search || !views("audit") ? <Matches search={search} /> : <Held />}
    </Section>
  );
}

// Documents cannot be filtered by hold, but every hold was once placed, and that is in the audit trail.
function Held() {
  const placings = usePages(HoldsDocument, {}, (data) => data.events);
  const empty = <Empty icon={Scale} title={t("No document is on hold")} />;
  return (
    <Paged query={placings} empty={empty}>
      {(events) => {
        const held = new Map(
          events.flatMap(({ document }) => (document?.isOnLegalHold ? [[document.id, document]] : [])),
        );
        return held.size > 0 ? <Documents documents={[...held.values()]} /> : empty;
      }}
    </Paged>
  );
}

function Matches({ search }: { search: string }) {
  const matches = usePages(DocumentsDocument, { filter: { search: search || null } }, (data) => data.documents);
  return (
    <Paged query={matches} empty={<Empty icon={SearchX} title={t("No document matches")} />}>
      {(documents) => <Documents documents={documents} />}
    </Paged>
  );
}

function Documents({ documents }: { documents: ListedDocumentFragment[] }) {
  return (
    <ul className="rows">
      {documents.map((document) => (
        <Row
          key={document.id}
          leading={<Thumbnail file={document.currentVersion?.file} since={document.currentVersion?.createdAt} />}
          title={document.title}
          href={`/documents/${document.id}`}
          detail={facts(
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
