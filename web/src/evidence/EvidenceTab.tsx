import { Images, Lock, Maximize2, Pencil, Plus, Trash2, Undo2 } from "lucide-react";
import {
  DeleteAttachmentDocument,
  EvidenceDocument,
  RestoreAttachmentDocument,
  UpdateAttachmentDocument,
  type AttachmentFragment,
  type FullDocumentFragment,
} from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { VersionBadge } from "../documents/badges";
import { mayChange } from "../documents/rights";
import { useVersionChoice } from "../documents/VersionChoice";
import { FileDownload } from "../files/Download";
import { Thumbnail } from "../files/Thumbnail";
import { joinDetails, formatSize, formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Badge, Banner } from "../ui/Banner";
import { ActionButton, Button } from "../ui/Button";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextArea } from "../ui/fields";
import { Row } from "../ui/lists";
import { QueryResult } from "../ui/QueryResult";
import { EmptyState, Section } from "../ui/Page";
import { AddEvidenceDialog } from "./AddEvidenceDialog";
import { useEvidenceViewer } from "./EvidenceViewer";

export function EvidenceTab({ document }: { document: FullDocumentFragment }) {
  const { canEdit } = useSession();
  const { chosen, select } = useVersionChoice(document.versions.nodes);
  if (!chosen) return null;
  const isLocked = chosen.status !== "DRAFT";
  const mayEdit = canEdit("evidence") && mayChange(document, "EDIT");
  const isEditable = mayEdit && !isLocked;
  const target = document.draft ?? document.currentVersion;

  return (
    <Section
      title={t("Evidence of version {number}", { number: chosen.number })}
      description={<VersionBadge status={chosen.status} />}
      actions={
        <>
          {select}
          {mayEdit && target && (
            <DialogButton icon={Plus} label={t("Add evidence")}>
              <AddEvidenceDialog documentId={document.id} version={target} />
            </DialogButton>
          )}
        </>
      }
    >
      {isLocked && (
        <Banner
          icon={Lock}
          title={
            chosen.status === "ISSUED"
              ? t("Locked, because this version is issued")
              : t("Locked, because this version is superseded")
          }
        >
          {t("Its evidence can no longer change. What is added goes into a new version.")}
        </Banner>
      )}
      <Attachments versionId={chosen.id} isLocked={isLocked} isEditable={isEditable} />
    </Section>
  );
}

function Attachments({
  versionId,
  isLocked,
  isEditable,
}: {
  versionId: string;
  isLocked: boolean;
  isEditable: boolean;
}) {
  const empty = isLocked ? (
    <EmptyState icon={Images} title={t("This version was issued without evidence")} />
  ) : (
    <EmptyState
      icon={Images}
      title={t("No evidence yet")}
      description={t("Photos and PDFs that support this draft go here. They lock when it is issued.")}
    />
  );
  return (
    <QueryResult query={useApiQuery(EvidenceDocument, { versionId, includeDeleted: isEditable })}>
      {({ version }) =>
        version?.attachments.length ? (
          <AttachmentList attachments={version.attachments} isEditable={isEditable} />
        ) : (
          empty
        )
      }
    </QueryResult>
  );
}

function AttachmentList({ attachments, isEditable }: { attachments: AttachmentFragment[]; isEditable: boolean }) {
  const { show, viewer } = useEvidenceViewer(attachments);
  return (
    <>
      <ul className="rows">
        {attachments.map((attachment) => (
          <AttachmentRow
            key={attachment.id}
            attachment={attachment}
            isEditable={isEditable}
            onOpen={() => show(attachment.id)}
          />
        ))}
      </ul>
      {viewer}
    </>
  );
}

interface RowProps {
  attachment: AttachmentFragment;
  isEditable: boolean;
  onOpen: () => void;
}

function AttachmentRow({ attachment, isEditable, onOpen }: RowProps) {
  const { id, file, caption, createdAt, deletedAt, uploadedBy } = attachment;
  const nameValues = { name: file.name };
  const editActions = deletedAt ? (
    <ActionButton
      icon={Undo2}
      label={t("Restore")}
      successMessage={t("Restored")}
      action={() => mutate(RestoreAttachmentDocument, { id })}
    />
  ) : (
    <>
      <DialogButton iconOnly icon={Pencil} label={t("Edit the caption of {name}", nameValues)}>
        <FormDialog
          title={file.name}
          submitLabel={t("Save")}
          onSubmit={(values) =>
            mutate(UpdateAttachmentDocument, { input: { id, caption: values.optional("caption") } })
          }
        >
          <TextArea name="caption" label={t("Caption")} defaultValue={caption ?? ""} />
        </FormDialog>
      </DialogButton>
      <DialogButton iconOnly icon={Trash2} label={t("Delete {name}", nameValues)}>
        <FormDialog
          title={t("Delete {name}?", nameValues)}
          description={t("You can restore it until this version is issued.")}
          submitLabel={t("Delete")}
          isDestructive
          onSubmit={() => mutate(DeleteAttachmentDocument, { id })}
        />
      </DialogButton>
    </>
  );

  return (
    <Row
      leading={
        <span className="opens" onClick={onOpen}>
          <Thumbnail file={file} uploadedAt={createdAt} />
        </span>
      }
      title={file.name}
      detail={joinDetails(formatSize(file.size), formatTime(createdAt), uploadedBy.name)}
      badges={deletedAt && <Badge tone="danger">{t("Deleted")}</Badge>}
      actions={
        <>
          <Button
            iconOnly
            icon={Maximize2}
            label={t("Open {name}", nameValues)}
            aria-haspopup="dialog"
            onClick={onOpen}
          />
          {isEditable && editActions}
          <FileDownload file={file} iconOnly />
        </>
      }
    >
      {caption && <p className="prose">{caption}</p>}
    </Row>
  );
}
