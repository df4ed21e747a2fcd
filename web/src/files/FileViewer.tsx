import { FileClock, FileLock, FileText } from "lucide-react";
import { lazy, Suspense, useCallback, useMemo, useState } from "react";
import { joinDetails, formatSize } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { ErrorBanner } from "../ui/ErrorBanner";
import { Spinner } from "../ui/QueryResult";
import { EmptyState } from "../ui/EmptyState";
import { useProblems } from "./check/problems";
import { isShownAsCopy, keyOf, mayRead, useContent } from "./content";
import { decodeText } from "./decodeText";
import { FileDownload } from "./Download";
import { needsCopy, type ViewedFile } from "./kinds";
import { OverlayContext, PageFrame, type Overlay } from "./PageFrame";
import { ZoomButtons } from "./ZoomButtons";

export { hasPages, type ViewedFile } from "./kinds";

const PdfPages = lazy(() => import("./PdfPages"));

export function FileViewer({ file, overlay }: { file: ViewedFile; overlay?: Overlay }) {
  const [zoom, setZoom] = useState(1);
  const stored = file instanceof File ? undefined : file;
  const content = useContent(file).data;
  const pages = stored?.pageCount != null && plural(stored.pageCount, "{count} page", "{count} pages");
  const origin = isShownAsCopy(file, content) && t("Shown as a PDF made from it");
  // The check also fetches the fonts that this device lacks.
  useProblems(file);
  return (
    <section className="viewer" aria-label={t("File")}>
      <div className="viewer-bar">
        <div className="grow">
          <strong>{file.name}</strong>
          <span className="hint">{joinDetails(pages, formatSize(file.size), origin)}</span>
        </div>
        {content && content.kind !== "text" && <ZoomButtons zoom={zoom} onZoom={setZoom} />}
        {stored && <FileDownload file={stored} iconOnly />}
      </div>
      <div className="viewer-scroll" role="group" aria-label={file.name} tabIndex={0}>
        <div className="viewer-pages" style={{ width: `${zoom * 100}%` }}>
          <OverlayContext value={overlay}>
            <Pages key={keyOf(file)} file={file} />
          </OverlayContext>
        </div>
      </div>
    </section>
  );
}

function Pages({ file }: { file: ViewedFile }) {
  const { data: content, error, refetch } = useContent(file);
  const [isUnreadable, setUnreadable] = useState(false);
  const markUnreadable = useCallback(() => setUnreadable(true), []);

  if (error) {
    return <ErrorBanner error={error} action={<Button label={t("Try again")} onClick={() => void refetch()} />} />;
  }
  if (!mayRead(file) || content === null || isUnreadable) return <NoPreview file={file} />;
  if (!content && needsCopy(file)) return <EmptyState icon={FileClock} title={t("Making a PDF of this file…")} />;
  if (!content) return <Spinner />;

  const { kind, bytes } = content;
  if (kind === "text") return <Text bytes={bytes} />;
  if (kind === "image") return <Photo bytes={bytes} name={file.name} onUnreadable={markUnreadable} />;
  return (
    <Suspense fallback={<Spinner />}>
      <PdfPages bytes={bytes} onUnreadable={markUnreadable} />
    </Suspense>
  );
}

function Text({ bytes }: { bytes: Uint8Array }) {
  const text = useMemo(() => decodeText(bytes), [bytes]);
  return <pre className="viewer-page">{text}</pre>;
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
