import { PenLine, Scale } from "lucide-react";
import { Link } from "wouter";
import { DocumentDocument, type FullDocumentFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { AuditTrail } from "../audit/AuditTrail";
import { EvidenceTab } from "../evidence/EvidenceTab";
import { formatDate } from "../i18n/format";
import { categoryLabels, typeLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { SharingTab } from "../sharing/SharingTab";
import { RequestButton } from "../signing/RequestDialog";
import { SignaturesTab } from "../signing/SignaturesTab";
import { Badge, Banner } from "../ui/Banner";
import { QueryResult } from "../ui/QueryResult";
import { NotFound, Page, Tabs } from "../ui/Page";
import { isEndedVote, isVote } from "../votes/state";
import { ExpiryBadge, SigningBadge } from "./badges";
import { OverviewTab } from "./OverviewTab";
import { OwnSignatureNotices } from "./OwnSignatureNotices";
import { DraftActions, NewVersionButton } from "./VersionDialogs";
import { VersionsTab } from "./VersionsTab";

export default function DocumentPage({ id, tab }: { id: string; tab: string | undefined }) {
  return (
    <QueryResult query={useApiQuery(DocumentDocument, { id })}>
      {({ document }) => (document ? <Document document={document} tab={tab} /> : <NotFound />)}
    </QueryResult>
  );
}

function Document({ document, tab }: { document: FullDocumentFragment; tab: string | undefined }) {
  const { canView } = useSession();
  const { id, currentVersion } = document;
  const tabs = [
    { path: undefined, label: t("Overview"), content: <OverviewTab document={document} /> },
    canView("signatures") && {
      path: "signatures",
      label: t("Signatures"),
      content: <SignaturesTab document={document} />,
    },
    canView("evidence") && { path: "evidence", label: t("Evidence"), content: <EvidenceTab document={document} /> },
    { path: "versions", label: t("Versions"), content: <VersionsTab document={document} /> },
    { path: "sharing", label: t("Sharing"), content: <SharingTab document={document} /> },
    {
      path: "audit",
      label: t("Audit trail"),
      content: <AuditTrail documentId={id} versions={document.versions.nodes} />,
    },
  ].filter((candidate) => candidate !== false);
  const shown = tabs.find(({ path }) => path === tab);
  if (!shown) return <NotFound />;

  return (
    <Page
      title={document.title}
      back={{ href: "/documents", label: t("Documents") }}
      description={
        <>
          {t(document.type === "GENERAL" ? categoryLabels[document.category] : typeLabels[document.type])}
          {document.status === "ARCHIVED" && <Badge>{t("Archived")}</Badge>}
          {currentVersion && currentVersion.signingStatus !== "EXPIRED" && <SigningBadge version={currentVersion} />}
          <ExpiryBadge expiresOn={currentVersion?.expiresOn} />
        </>
      }
      actions={
        document.draft ? (
          <DraftActions document={document} draft={document.draft} />
        ) : (
          <>
            <NewVersionButton document={document} />
            <RequestButton document={document} versionId={currentVersion?.id} />
          </>
        )
      }
    >
      <Notices document={document} />
      <Tabs
        label={t("Document")}
        tabs={tabs.map(({ path, label }) => ({ label, href: path ? `/documents/${id}/${path}` : `/documents/${id}` }))}
      />
      {!tab && canView("signatures") && <OwnSignatureNotices documentId={id} />}
      {shown.content}
    </Page>
  );
}

function Notices({ document }: { document: FullDocumentFragment }) {
  const { today, canEdit } = useSession();
  const { currentVersion: version, supersededBy, deletedAt } = document;
  const request = version?.signingRequest;
  const signerState = request?.viewerSigner?.state;
  const progress = version?.signingProgress ?? { results: [] };
  const openVoices = request?.viewerVoices.filter(({ isOpen }) => isOpen) ?? [];
  const isOwnTurn = signerState === "PENDING" || signerState === "DECLINED";
  const hasSignatureToGive = isOwnTurn || openVoices.some(({ proxy }) => proxy);
  const isViewersTurn = isVote(progress) ? openVoices.length > 0 && !isEndedVote(progress) : hasSignatureToGive;
  const isRequestOpen = (request?.deadline ?? today) >= today && version?.signingStatus !== "REVOKED";
  const isSignableHere = request?.method !== "MANUAL_PAPER" && !version?.isExpired && !deletedAt;
  const isAsked = isViewersTurn && isRequestOpen && isSignableHere && canEdit("signatures");

  return (
    <>
      {isAsked && (
        <Banner
          icon={PenLine}
          title={isVote(progress) ? t("Your vote is requested") : t("Your signature is requested")}
          action={
            <Link className="button primary" href={`/sign/${version?.id}`}>
              {isVote(progress) ? t("Read and vote") : t("Read and sign")}
            </Link>
          }
        />
      )}
      {document.isOnLegalHold && (
        <Banner tone="warning" icon={Scale} title={t("On legal hold: nothing of it can be erased")}>
          <span className="prose">{document.legalHoldReason}</span>
        </Banner>
      )}
      {supersededBy && (
        <Banner
          title={t("A newer visa has replaced this one")}
          action={
            <Link className="button secondary" href={`/documents/${supersededBy.id}`}>
              {t("Open")}
            </Link>
          }
        />
      )}
      {document.status === "ERASING" && (
        <Banner tone="warning" title={t("The files of this document are being erased.")} />
      )}
      {deletedAt && (
        <Banner
          tone="warning"
          title={t("Erased on {date}. Only the record remains.", { date: formatDate(deletedAt) })}
        />
      )}
    </>
  );
}
