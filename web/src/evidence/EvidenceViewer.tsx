import { ArrowLeft, ArrowRight } from "lucide-react";
import { useState } from "react";
import { FileViewer, type ViewedFile } from "../files/FileViewer";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { CloseDialogContext, Dialog } from "../ui/Dialog";

interface Evidence {
  id: string;
  caption: string | null;
  file: ViewedFile;
}

/** Gives a way to open one of these on the whole screen, and the dialog that then leafs through them all. */
export function useEvidenceViewer(all: Evidence[]) {
  const [shownId, show] = useState<string>();
  const index = all.findIndex(({ id }) => id === shownId);
  const shown = all[index];
  const move = (by: number) => show(all.at((index + by) % all.length)?.id);

  const viewer = shown && (
    <CloseDialogContext value={() => show(undefined)}>
      <Dialog title={t("Attachment {number} of {count}", { number: index + 1, count: all.length })}>
        <div className="large-view">
          {shown.caption && (
            <p className="prose" dir="auto">
              {shown.caption}
            </p>
          )}
          <FileViewer key={shown.id} file={shown.file} isLarge />
          {all.length > 1 && (
            <div className="actions fill">
              <Button icon={ArrowLeft} label={t("Previous")} onClick={() => move(-1)} />
              <Button icon={ArrowRight} label={t("Next")} onClick={() => move(1)} />
            </div>
          )}
        </div>
      </Dialog>
    </CloseDialogContext>
  );
  return { show, viewer };
}
