import { Archive, Trash2 } from "lucide-react";
import { use } from "react";
import { DeleteDocumentDocument, UpdateDocumentDocument, type FullDocumentFragment } from "../api/generated";
import { mutate, refresh } from "../api/queries";
import { request } from "../api/request";
import { formatDate } from "../i18n/format";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { CloseDialogContext, Dialog, DialogButton, FormDialog } from "../ui/Dialog";
import { toast } from "../ui/Toasts";
import { providerCopyText, ProviderCopyWarning } from "./ProviderCopyWarning";

interface Props {
  document: Pick<FullDocumentFragment, "id" | "title" | "type" | "status" | "isOnLegalHold" | "viewerCan">;
  keptUntil?: string | null;
  onDeleted?: () => void;
}

export const mayDelete = ({ isOnLegalHold, viewerCan }: Props["document"]) =>
  !isOnLegalHold && viewerCan.includes("MANAGE");

export function DeleteDocumentButton({ document, iconOnly }: Pick<Props, "document"> & { iconOnly?: boolean }) {
  if (!mayDelete(document)) return null;
  const label = iconOnly ? t("Delete {name}", { name: document.title }) : t("Delete");
  return (
    <DialogButton icon={Trash2} iconOnly={iconOnly} label={label}>
      <DeleteDocumentDialog document={document} />
    </DialogButton>
  );
}

export function DeleteDocumentDialog({ document, keptUntil, onDeleted }: Props) {
  const { id, title, type, status } = document;
  async function erase() {
    const { deleteDocument } = await request(DeleteDocumentDocument, { id });
    if (deleteDocument?.warnings.length) toast(providerCopyText(), "danger");
    onDeleted?.();
    await refresh();
  }
  // Whoever deletes a personal document wants it gone, and is not talked into keeping it.
  const archiveOffer = type === "GENERAL" && status !== "ARCHIVED" && <ArchiveOffer id={id} />;

  return keptUntil ? (
    <Dialog
      title={t("{name} cannot be deleted yet", { name: title })}
      description={t("Your organization keeps signed documents. Nobody can erase this one before {date}.", {
        date: formatDate(keptUntil),
      })}
    >
      {archiveOffer}
    </Dialog>
  ) : (
    <FormDialog
      title={t("Delete {name}?", { name: title })}
      submitLabel={t("Delete for good")}
      successMessage={t("Deleted")}
      isDestructive
      onSubmit={erase}
    >
      {archiveOffer}
      <p>{t("Deleting erases its files for good. The record of it and its signatures remain.")}</p>
      <ProviderCopyWarning id={id} />
    </FormDialog>
  );
}

function ArchiveOffer({ id }: { id: string }) {
  const close = use(CloseDialogContext);
  async function archive() {
    await mutate(UpdateDocumentDocument, { input: { id, isArchived: true } });
    close();
  }
  return (
    <Banner
      icon={Archive}
      action={
        <ActionButton variant="primary" label={t("Archive instead")} successMessage={t("Archived")} action={archive} />
      }
    >
      {t("Archiving takes it out of the list, keeps its files, and can be undone.")}
    </Banner>
  );
}
