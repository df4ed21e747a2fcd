import { Trash2 } from "lucide-react";
import { DeleteDocumentDocument, type DocumentAction } from "../api/generated";
import { refresh } from "../api/queries";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import { DialogButton, FormDialog } from "../ui/Dialog";

interface Props {
  document: { id: string; title: string; isOnLegalHold: boolean; viewerCan: DocumentAction[] };
  iconOnly?: boolean;
  onDeleted?: () => void;
}

export function DeleteDocumentButton({
  document: { id, title, isOnLegalHold, viewerCan },
  iconOnly,
  onDeleted,
}: Props) {
  if (isOnLegalHold || !viewerCan.includes("MANAGE")) return null;
  async function erase() {
    await request(DeleteDocumentDocument, { id });
    onDeleted?.();
    await refresh();
  }
  return (
    <DialogButton
      icon={Trash2}
      iconOnly={iconOnly}
      label={iconOnly ? t("Delete {name}", { name: title }) : t("Delete")}
    >
      <FormDialog
        title={t("Delete {name}?", { name: title })}
        description={t("Its files are erased for good. The record of it and its signatures remain.")}
        submitLabel={t("Delete for good")}
        successMessage={t("Deleted")}
        isDestructive
        onSubmit={erase}
      />
    </DialogButton>
  );
}
