import { Files, IdCard, SearchX, Upload, X } from "lucide-react";
import { useState } from "react";
import { Link, useSearchParams } from "wouter";
import {
  DocumentsDocument,
  type DocumentStatus,
  type ListedDocumentFragment,
  type SearchMatchFragment,
} from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { useFileDrop } from "../files/FileDrop";
import { Thumbnail } from "../files/Thumbnail";
import { addDays, joinDetails, formatDate } from "../i18n/format";
import { categoryLabels, optionsOf, signingLabels, typeLabels } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { PersonalDocumentDialog } from "../personal/PersonalDocumentDialog";
import { useSession } from "../session/session";
import { SendButton } from "../signing/SendButton";
import { Badge } from "../ui/Banner";
import { Button } from "../ui/Button";
import { CloseDialogContext, DialogButton } from "../ui/Dialog";
import { SearchBox, Select } from "../ui/fields";
import { PagedResult } from "../ui/QueryResult";
import { EmptyState, Page } from "../ui/Page";
import { ExpiryBadge, SigningBadge, expiringSoonDays, VersionBadge } from "./badges";
import { NewDocumentDialog } from "./DocumentDialogs";
import { MarkedTitle, SearchMatches } from "./SearchMatches";

const expiryLabels: Record<string, Message> = { soon: "Expired or expiring soon", past: "Expired" };
const statusLabels: Partial<Record<DocumentStatus, Message>> = { ARCHIVED: "Archived", DELETED: "Deleted" };

/** The filters live in the address, so that they survive a reload and can be linked to. */
function useFilters() {
  const { today } = useSession();
  const [params, setParams] = useSearchParams();
  const enumParam = <K extends string>(name: string, labels: Partial<Record<K, Message>>) =>
    Object.keys(labels).find((key) => key === params.get(name)) as K | undefined;
  const expiry = enumParam("expiry", expiryLabels);
  const filter = {
    search: params.get("search") || undefined,
    category: enumParam("category", categoryLabels),
    type: enumParam("type", typeLabels),
    signingStatus: enumParam("signing", signingLabels),
    status: enumParam("status", statusLabels),
    tags: params.has("tag") ? params.getAll("tag") : undefined,
    expiresBy: expiry && addDays(today, expiry === "soon" ? expiringSoonDays : -1),
  };
  function setFilter(name: string, value: string) {
    if ((params.get(name) ?? "") === value) return;
    const next = new URLSearchParams(params);
    if (value) {
      next.set(name, value);
    } else {
      next.delete(name);
    }
    setParams(next, { replace: true });
  }
  return { params, filter, setFilter };
}

export default function DocumentsPage() {
  const { canView, canEdit, server } = useSession();
  const { params, filter, setFilter } = useFilters();
  const documents = usePagedQuery(DocumentsDocument, { filter }, (data) => data.documents);
  const [filesToUpload, setFilesToUpload] = useState<File[]>();
  const dropTarget = useFileDrop((files) => setFilesToUpload(files.slice(0, 1)));
  const canPublish = canEdit("publishing") && canEdit("documents");

  const filterSelect = (name: string, label: Message, emptyLabel: Message, labels: Record<string, Message>) => (
    <Select
      aria-label={t(label)}
      emptyLabel={t(emptyLabel)}
      options={optionsOf(labels)}
      value={params.get(name) ?? ""}
      onChange={(event) => setFilter(name, event.target.value)}
    />
  );
  const isFiltered = Object.values(filter).some(Boolean);
  const emptyHint = canPublish ? t("Drop a file here to add the first.") : t("Documents shared with you appear here.");
  const noMatchHint =
    filter.search && !server.canReadScans
      ? t("Try fewer words or filters. This server does not read the words on scans.")
      : t("Try fewer words or filters.");
  const empty = isFiltered ? (
    <EmptyState icon={SearchX} title={t("No document matches")} description={noMatchHint} />
  ) : (
    <EmptyState icon={Files} title={t("No documents yet")} description={emptyHint} />
  );

  return (
    <div className="drop-page" {...(canPublish && !filesToUpload && dropTarget)}>
      <Page
        title={t("Documents")}
        actions={
          <>
            {canView("people") && canEdit("personal_documents") && (
              <DialogButton icon={IdCard} label={t("Add a personal document")}>
                <PersonalDocumentDialog forOthers />
              </DialogButton>
            )}
            {canPublish && <Button icon={Upload} label={t("Upload a document")} onClick={() => setFilesToUpload([])} />}
            <SendButton />
          </>
        }
      >
        <div className="stack tight" role="search">
          <SearchBox
            label={t("Search titles, tags and text")}
            initial={filter.search}
            onSearch={(text) => setFilter("search", text)}
          />
          <div className="filters">
            {filter.tags && (
              <Button
                icon={X}
                label={t("Tag: {tag}", { tag: filter.tags.join(", ") })}
                onClick={() => setFilter("tag", "")}
              />
            )}
            {filterSelect("category", "Category", "Any category", categoryLabels)}
            {filterSelect("type", "Type", "Any type", typeLabels)}
            {filterSelect("signing", "Signing status", "Any signing status", signingLabels)}
            {filterSelect("expiry", "Expiry", "Any expiry", expiryLabels)}
            {filterSelect("status", "Status", "Active", statusLabels)}
          </div>
        </div>
        <PagedResult query={documents} empty={empty}>
          {(nodes) => (
            <ul className="tiles" aria-label={t("Documents")}>
              {nodes.map((document) => (
                <Tile key={document.id} document={document} matches={document.searchMatches} />
              ))}
            </ul>
          )}
        </PagedResult>
        {filesToUpload && (
          <CloseDialogContext value={() => setFilesToUpload(undefined)}>
            <NewDocumentDialog files={filesToUpload} />
          </CloseDialogContext>
        )}
      </Page>
    </div>
  );
}

function Tile({ document, matches }: { document: ListedDocumentFragment; matches: SearchMatchFragment[] }) {
  const version = document.currentVersion ?? document.draft;
  const kind = document.type === "GENERAL" ? categoryLabels[document.category] : typeLabels[document.type];
  return (
    <li className="tile">
      <Thumbnail file={version?.file} uploadedAt={version?.createdAt} />
      <div className="tile-text">
        <Link className="row-title" href={`/documents/${document.id}`}>
          <MarkedTitle title={document.title} matches={matches} />
        </Link>
        <span className="hint">{joinDetails(t(kind), document.subject?.name, formatDate(document.updatedAt))}</span>
        <SearchMatches matches={matches} />
        <div className="inline">
          {document.draft && <VersionBadge status="DRAFT" />}
          {version && version.signingStatus !== "EXPIRED" && <SigningBadge version={version} />}
          {document.supersededBy ? (
            <VersionBadge status="SUPERSEDED" />
          ) : (
            <ExpiryBadge expiresOn={version?.expiresOn} />
          )}
          {document.isOnLegalHold && <Badge tone="warning">{t("Legal hold")}</Badge>}
        </div>
      </div>
    </li>
  );
}
