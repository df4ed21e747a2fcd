import { Archive, ArchiveRestore, Pencil, PenLine, Scale, Stamp, Trash2, UserRoundCog } from "lucide-react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { SetRegisteredDocument, UpdateDocumentDocument, type FullDocumentFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { FileViewer } from "../files/FileViewer";
import { UnseenWarning } from "../files/UnseenWarning";
import { joinDetails, formatDate, formatTime } from "../i18n/format";
import { versionLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { ActionBar } from "../ui/ActionBar";
import { DescriptionList } from "../ui/lists";
import { Section } from "../ui/Page";
import { ConsentDetails } from "./ConsentDetails";
import { DeleteDocumentDialog, mayDelete } from "./DeleteDocumentButton";
import { EditDocumentDialog } from "./DocumentDialogs";
import { LegalHoldDialog, legalHoldLabel } from "./LegalHoldButton";
import { isErased, mayChange } from "./rights";
import { TransferDialog } from "./TransferDialog";

export function OverviewTab({ document }: { document: FullDocumentFragment }) {
  const { viewer, canEdit } = useSession();
  const { currentVersion: current, tags } = document;
  const version = current ?? document.newest.nodes[0];
  const mayAcknowledge =
    document.subject?.id === viewer.id &&
    current?.signingStatus === "UNSIGNED" &&
    !current.isExpired &&
    canEdit("signatures") &&
    !isErased(document);
  const tagLinks = tags.map((tag) => (
    <Link key={tag} className="badge neutral" href={`/documents?${new URLSearchParams({ tag })}`}>
      {tag}
    </Link>
  ));

  return (
    <div className="split reading">
      {version && !isErased(document) && (
        <div className="stack">
          <UnseenWarning file={version.file} to="reader" />
          <FileViewer file={version.file} />
        </div>
      )}
      <Section title={t("Details")} isCard>
        {document.description && <p className="prose">{document.description}</p>}
        <DescriptionList
          items={[
            [t("Version"), version && joinDetails(String(version.number), t(versionLabels[version.status]))],
            [t("About"), document.subject?.name],
            [t("Unit or stay"), document.unit?.name],
            [t("Valid through"), version?.expiresOn && formatDate(version.expiresOn)],
            [t("Registered"), document.registeredAt && formatTime(document.registeredAt)],
            [t("Will be erased"), document.erasesOn && formatDate(document.erasesOn)],
            [t("Added"), joinDetails(formatDate(document.createdAt), document.createdBy.name)],
            [t("Owner"), document.owner?.name],
            [t("Kept until"), document.keptUntil && formatDate(document.keptUntil)],
            [t("Tags"), tags.length > 0 && <span className="inline">{tagLinks}</span>],
            ["SHA-256", version && <code>{version.file.checksum}</code>],
          ]}
        />
        {document.consent && <ConsentDetails consent={document.consent} />}
        <div className="actions fill">
          {current && (current.viewerSignature || mayAcknowledge) && (
            <Link className="button secondary" href={`/sign/${current.id}`}>
              <PenLine />
              {current.viewerSignature ? t("Your signature") : t("Acknowledge")}
            </Link>
          )}
          {mayChange(document, "MANAGE") && <ManagerActions document={document} />}
        </div>
      </Section>
    </div>
  );
}

function ManagerActions({ document }: { document: FullDocumentFragment }) {
  const { viewer, canView, canEdit } = useSession();
  const { id, subject, unit, registeredAt } = document;
  const isArchived = document.status === "ARCHIVED";
  // Whoever manages another person's document coordinates it; for one's own, the unit says so.
  const isCoordinator =
    subject?.id !== viewer.id ||
    viewer.memberships?.some((membership) => membership.relation === "COORDINATOR" && membership.unit.id === unit?.id);

  const mayRegister = subject !== null && (canEdit("admin") || isCoordinator);
  const mayTransfer = document.type === "GENERAL" && canView("people");
  const leave = () => navigate("/documents");
  return (
    <ActionBar
      beside={[
        { label: t("Edit details"), icon: Pencil, dialog: <EditDocumentDialog document={document} /> },
        mayRegister && {
          label: registeredAt ? t("Mark as not registered") : t("Mark as registered"),
          icon: Stamp,
          run: () => mutate(SetRegisteredDocument, { documentId: id, registered: !registeredAt }),
        },
      ]}
      more={[
        {
          label: isArchived ? t("Unarchive") : t("Archive"),
          icon: isArchived ? ArchiveRestore : Archive,
          run: () => mutate(UpdateDocumentDocument, { input: { id, isArchived: !isArchived } }),
        },
        mayTransfer && { label: t("Change the owner"), icon: UserRoundCog, dialog: <TransferDialog documentId={id} /> },
        canEdit("admin") && {
          label: legalHoldLabel(document),
          icon: Scale,
          dialog: <LegalHoldDialog document={document} />,
        },
        mayDelete(document) && {
          label: t("Delete"),
          icon: Trash2,
          isDestructive: true,
          dialog: <DeleteDocumentDialog document={document} keptUntil={document.keptUntil} onDeleted={leave} />,
        },
      ]}
    />
  );
}
