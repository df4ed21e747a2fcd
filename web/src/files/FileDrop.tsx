import { Camera, FileUp, Paperclip, X } from "lucide-react";
import { useState, type ChangeEvent, type DragEvent } from "react";
import { formatSize } from "../i18n/format";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { describeAccepted } from "./accepted";
import type { Upload } from "./upload";

/** Spread the result on an element to let files be dropped on it. */
export function useFileDrop(onFiles: (files: File[]) => void) {
  const [isOver, setOver] = useState(false);
  const handle = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    setOver(event.type === "dragover");
    if (event.type === "drop" && event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
  };
  return { "data-over": isOver || undefined, onDragOver: handle, onDragLeave: handle, onDrop: handle };
}

interface Props {
  upload: Pick<Upload, "files" | "limits" | "progress"> & { setFiles: (files: File[]) => void };
  label: string;
  /** File name endings, where the organization's limits do not say what is accepted. */
  accept?: string;
  multiple?: boolean;
  withCamera?: boolean;
}

export function FileDrop({ upload, label, accept, multiple, withCamera }: Props) {
  const { files, setFiles, limits, progress } = upload;
  const add = (added: File[]) => setFiles(multiple ? [...files, ...added] : added.slice(0, 1));
  function choose({ target }: ChangeEvent<HTMLInputElement>) {
    if (target.files?.length) add([...target.files]);
    target.value = "";
  }

  return (
    <div className="stack tight">
      <label className="drop" {...useFileDrop(add)}>
        <FileUp />
        <strong>{label}</strong>
        <span className="hint">
          {t("Drop here, or browse.")} {limits && t("Up to {size}.", { size: formatSize(limits.maxBytes) })}
        </span>
        {limits && !accept && <span className="hint">{describeAccepted(limits)}</span>}
        <input
          className="visually-hidden"
          type="file"
          accept={accept ?? limits?.contentTypes.join()}
          multiple={multiple}
          onChange={choose}
        />
      </label>
      {withCamera && (
        <label className="button secondary touch-only">
          <Camera />
          {t("Take a photo")}
          <input className="visually-hidden" type="file" accept="image/*" capture="environment" onChange={choose} />
        </label>
      )}
      {files.map((file, index) => (
        <div className="chosen" key={index}>
          <Paperclip />
          <span className="grow">
            {file.name} <span className="muted nowrap">{formatSize(file.size)}</span>
            {progress?.file === file && (
              <progress value={progress.fraction} aria-label={t("Uploading {name}", { name: file.name })} />
            )}
          </span>
          {!progress && (
            <Button
              iconOnly
              icon={X}
              label={t("Remove {name}", { name: file.name })}
              onClick={() => setFiles(files.filter((other) => other !== file))}
            />
          )}
        </div>
      ))}
    </div>
  );
}
