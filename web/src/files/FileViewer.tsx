import { FileLock, FileText } from "lucide-react";
import { lazy, Suspense, useCallback, useEffect, useEffectEvent, useState } from "react";
import { ApiError, InputError, requireValue } from "../api/errors";
import type { StoredFileFragment } from "../api/generated";
import { toSameOrigin } from "../api/request";
import { joinDetails, formatSize } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { ErrorBanner } from "../ui/ErrorBanner";
import { Spinner } from "../ui/QueryResult";
import { EmptyState } from "../ui/EmptyState";
import { sha256 } from "./checksum";
import { FileDownload, fileLink } from "./Download";
import { OverlayContext, PageFrame, type Overlay } from "./PageFrame";
import { ZoomButtons } from "./ZoomButtons";

const PdfPages = lazy(() => import("./PdfPages"));

const maxTextBytes = 2 ** 20;

/** A file on the server, or one on this device that has not been sent yet. */
export type ViewedFile = (StoredFileFragment & { versionId?: string }) | File;

function kindOf(file: ViewedFile) {
  const contentType = file instanceof File ? file.type : file.contentType;
  if (contentType === "application/pdf") return "pdf";
  if (/^image\/(jpeg|png|webp)/.test(contentType)) return "image";
  if (/^text\/(plain|csv)/.test(contentType) && file.size <= maxTextBytes) return "text";
  return null;
}

export const hasPages = (file: ViewedFile) => kindOf(file) === "pdf" || kindOf(file) === "image";

/** What is shown has the checksum that a signature will name. */
async function readVerified(file: ViewedFile, signal: AbortSignal) {
  if (file instanceof File) return new Uint8Array(await file.arrayBuffer());
  const { id, versionId, checksum } = file;
  const { url } = requireValue(await fileLink(id, versionId));
  const response = await fetch(toSameOrigin(url), { signal }).catch(() => {
    throw new ApiError("OFFLINE");
  });
  if (!response.ok) throw new ApiError(response.status === 404 ? "NOT_FOUND" : "UNAVAILABLE");
  const bytes = new Uint8Array(await response.arrayBuffer());
  if ((await sha256(bytes)) !== checksum) {
    throw new InputError(t("The file that arrived does not match its checksum, so it is not shown."));
  }
  return bytes;
}

export function FileViewer({ file, overlay }: { file: ViewedFile; overlay?: Overlay }) {
  const [zoom, setZoom] = useState(1);
  const stored = file instanceof File ? undefined : file;
  const kind = stored?.download === null ? null : kindOf(file);
  const pages = stored?.pageCount != null && plural(stored.pageCount, "{count} page", "{count} pages");
  return (
    <section className="viewer" aria-label={t("File")}>
      <div className="viewer-bar">
        <div className="grow">
          <strong>{file.name}</strong>
          <span className="hint">{joinDetails(pages, formatSize(file.size))}</span>
        </div>
        {kind && kind !== "text" && <ZoomButtons zoom={zoom} onZoom={setZoom} />}
        {stored && <FileDownload file={stored} iconOnly />}
      </div>
      <div className="viewer-scroll" role="group" aria-label={file.name} tabIndex={0}>
        <div className="viewer-pages" style={{ width: `${zoom * 100}%` }}>
          <OverlayContext value={overlay}>
            {kind ? <Content key={stored?.id} file={file} /> : <NoPreview file={file} />}
          </OverlayContext>
        </div>
      </div>
    </section>
  );
}

function Content({ file }: { file: ViewedFile }) {
  // Each refresh describes a stored file anew, and that is no reason to fetch it again.
  const identity = file instanceof File ? file : file.checksum;
  const read = useEffectEvent((signal: AbortSignal) => readVerified(file, signal));
  const [result, setResult] = useState<{ bytes?: Uint8Array<ArrayBuffer>; error?: unknown }>({});
  const [attempt, setAttempt] = useState(0);
  const [isUnreadable, setUnreadable] = useState(false);
  const markUnreadable = useCallback(() => setUnreadable(true), []);
  useEffect(() => {
    const controller = new AbortController();
    read(controller.signal).then(
      (bytes) => setResult({ bytes }),
      (error: unknown) => setResult({ error }),
    );
    return () => controller.abort();
  }, [identity, attempt]);

  const { bytes, error } = result;
  if (error) {
    return (
      <ErrorBanner error={error} action={<Button label={t("Try again")} onClick={() => setAttempt(attempt + 1)} />} />
    );
  }
  if (isUnreadable) return <NoPreview file={file} />;
  if (!bytes) return <Spinner />;
  if (kindOf(file) === "text") return <pre className="viewer-page">{new TextDecoder().decode(bytes)}</pre>;
  if (kindOf(file) === "image") return <Photo bytes={bytes} name={file.name} onUnreadable={markUnreadable} />;
  return (
    <Suspense fallback={<Spinner />}>
      <PdfPages bytes={bytes} onUnreadable={markUnreadable} />
    </Suspense>
  );
}

function Photo({ bytes, name, onUnreadable }: { bytes: BlobPart; name: string; onUnreadable: () => void }) {
  const setImageSource = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(new Blob([bytes]));
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [bytes],
  );
  return (
    <PageFrame number={1}>
      <img className="viewer-page" ref={setImageSource} alt={name} onError={onUnreadable} />
    </PageFrame>
  );
}

function NoPreview({ file }: { file: ViewedFile }) {
  if (file instanceof File) return <EmptyState icon={FileText} title={t("This file cannot be shown here")} />;
  if (!file.download) return <EmptyState icon={FileLock} title={t("You may see this record, but not its file.")} />;
  return (
    <EmptyState
      icon={FileText}
      title={t("This file cannot be shown here")}
      description={t("Download it to read it.")}
      actions={<FileDownload file={file} />}
    />
  );
}
