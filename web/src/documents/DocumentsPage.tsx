import { Files, IdCard, SearchX, Upload, X } from "lucide-react";
import { useState } from "react";
import { Link, useSearchParams } from "wouter";
import { DocumentsDocument, type DocumentStatus, type ListedDocumentFragment } from "../api/generated";
import { usePages } from "../api/queries";
import { useFileDrop } from "../files/FileDrop";
import { Thumbnail } from "../files/Thumbnail";
import { addDays, facts, formatDate } from "../i18n/format";
import { categoryLabels, optionsOf, signingLabels, typeLabels } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { PersonalDocumentDialog } from "../personal/PersonalDocumentDialog";
import { useSession } from "../session/session";
import { Badge } from "../ui/Banner";
import { Button } from "../ui/Button";
import { CloseDialog, DialogButton } from "../ui/Dialog";
import { SearchBox, Select } from "../ui/fields";
import { Paged } from "../ui/Loaded";
import { Empty, Page } from "../ui/Page";
import { ExpiryBadge, SigningBadge, soonDays, VersionBadge } from "./badges";
import { NewDocumentDialog } from "./DocumentDialogs";

const expiryLabels: Record<string, Message> = { soon: "Expired or expiring soon", past: "Expired" };
const statusLabels: Partial<Record<DocumentStatus, Message>> = { ARCHIVED: "Archived", DELETED: "Deleted" };

/** The filters live in the address, so that they survive a reload and can be linked to. */
function useFilters() {
  const { today } = useSession();
  const [params, setParams] = useSearchParams();
  const known = <K extends string>(name: string, labels: Partial<Record<K, Message>>) =>
    Object.keys(labels).find((key) => key === params.get(name)) as K | undefined;
  const expiry = known("expiry", expiryLabels);
  const filter = {
    search: params.get("search") || undefined,
    category: known("category", categoryLabels),
    type: known("type", typeLabels),
    signingStatus: known("signing", signingLabels),
    status: known("status", statusLabels),
    tags: params.has("tag") ? params.getAll("tag") : undefined,
    expiresBy: expiry && addDays(today, expiry === "soon" ? soonDays : -1),
  };
  function set(name: string, value: string) {
    if ((params.get(name) ?? "") === value) return;
    const next = new URLSearchParams(params);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true });
  }
  return { params, filter, set };
}

export default function DocumentsPage() {
  const { views, edits } = useSession();
  const { params, filter, set } = useFilters();
  const documents = usePages(DocumentsDocument, { filter }, (data) => data.documents);
  const [chosen, setChosen] = useState<File[]>();
  const dropTarget = useFileDrop((files) => setChosen(files.slice(0, 1)));
  const canPublish = edits("publishing") && edits("documents");

  const select = (name: string, label: Message, none: Message, labels: Record<string, Message>) => (
    <Select
      aria-label={t(label)}
      none={t(none)}
      options={optionsOf(labels)}
      value={params.get(name) ?? ""}
      onChange={(event) => set(name, event.target.value)}
    />
  );
  const empty = Object.values(filter).some(Boolean) ? (
    <Empty icon={SearchX} title={t("No document matches")} description={t("Try fewer words or filters.")} />
  ) : (
    <Empty
      icon={Files}
      title={t("No documents yet")}
      description={canPublish ? t("Drop a file here to add the first.") : t("Documents shared with you appear here.")}
    />
  );

  return (
    <div className="drop-page" {...(canPublish && !chosen && dropTarget)}>
      <Page
        title={t("Documents")}
        actions={
          <>
            {views("people") && edits("personal_documents") && (
              <DialogButton icon={IdCard} label={t("Add a personal document")}>
                <PersonalDocumentDialog forOthers />
              </DialogButton>
            )}
            {canPublish && (
              <Button variant="primary" icon={Upload} label={t("Upload a document")} onClick={() => setChosen([])} />
            )}
          </>
        }
      >
        <div className="stack tight" role="search">
          <SearchBox
            label={t("Search titles, tags and text")}
            initial={filter.search}
            onSearch={(text) => set("search", text)}
          />
          <div className="filters">
            {filter.tags && (
              <Button
                icon={X}
                label={t("Tag: {tag}", { tag: filter.tags.join(", ") })}
                onClick={() => set("tag", "")}
              />
            )}
            {select("category", "Category", "Any category", categoryLabels)}
            {select("type", "Type", "Any type", typeLabels)}
            {select("signing", "Signing status", "Any signing status", signingLabels)}
            {select("expiry", "Expiry", "Any expiry", expiryLabels)}
            {select("status", "Status", "Active", statusLabels)}
          </div>
        </div>
        <Paged query={documents} empty={empty}>
          {(nodes) => (
            <ul className="tiles" aria-label={t("Documents")}>
              {nodes.map((document) => (
                <Tile key={document.id} document={document} />
              ))}
            </ul>
          )}
        </Paged>
        {chosen && (
          <CloseDialog value={() => setChosen(undefined)}>
            <NewDocumentDialog files={chosen} />
          </CloseDialog>
        )}
      </Page>
    </div>
  );
}

function Tile({ document }: { document: ListedDocumentFragment }) {
  const version = document.currentVersion ?? document.draft;
  const kind = document.type === "GENERAL" ? categoryLabels[document.category] : typeLabels[document.type];
  return (
    <li className="tile">
      <Thumbnail file={version?.file} since={version?.createdAt} />
      <div className="tile-text">
        <Link className="row-title" href={`/documents/${document.id}`}>
          {document.title}
        </Link>
        <span className="hint">{facts(t(kind), document.subject?.name, formatDate(document.updatedAt))}</span>
        <div className="inline">
          {document.draft && <VersionBadge status="DRAFT" />}
          {version && version.signingStatus !== "EXPIRED" && <SigningBadge status={version.signingStatus} />}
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
