import { FileClock, FileLock, FileText, Maximize2 } from "lucide-react";
import { lazy, Suspense, useCallback, useMemo, useRef, useState } from "react";
import { joinDetails, formatSize } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { CloseDialogContext, Dialog } from "../ui/Dialog";
import { ErrorBanner } from "../ui/ErrorBanner";
import { SegmentedControl } from "../ui/fields";
import { Spinner } from "../ui/QueryResult";
import { EmptyState } from "../ui/EmptyState";
import { useProblems } from "./check/problems";
import { isShownAsCopy, keyOf, mayRead, useContent } from "./content";
import { decodeText } from "./decodeText";
import { FileDownload } from "./Download";
import { needsCopy, type ViewedFile } from "./kinds";
import { PageCounter } from "./PageCounter";
import { OverlayContext, PageFrame, type Overlay } from "./PageFrame";
import { ZoomButtons } from "./ZoomButtons";

export { hasPages, type ViewedFile } from "./kinds";

const PdfPages = lazy(() => import("./PdfPages"));

interface Props {
  file: ViewedFile;
  overlay?: Overlay;
  /** For while something on the pages is worked on. Neither large text nor a larger view is then offered. */
  isPagesOnly?: boolean;
  /** Whether it has the whole screen already. */
  isLarge?: boolean;
}

export function FileViewer({ file, overlay, isPagesOnly, isLarge }: Props) {
  const [zoom, setZoom] = useState(1);
  const [view, setView] = useState<"pages" | "text">("pages");
  const [pageCount, setPageCount] = useState<number>();
  const [isEnlarged, setEnlarged] = useState(false);
  const scroller = useRef<HTMLDivElement>(null);
  const stored = file instanceof File ? undefined : file;
  const content = useContent(file).data;
  const pages = stored?.pageCount != null && plural(stored.pageCount, "{count} page", "{count} pages");
  const origin = isShownAsCopy(file, content) && t("Shown as a PDF made from it");
  // The check also fetches the fonts that this device lacks.
  useProblems(file);

  const isPdf = content?.kind === "pdf";
  const offersText = isPdf && !isPagesOnly;
  const isText = offersText ? view === "text" : content?.kind === "text";
  const enlarge = content?.kind === "image" && !isPagesOnly && !isLarge ? () => setEnlarged(true) : undefined;
  return (
    <section className="viewer" aria-label={isLarge ? file.name : t("File")}>
      <div className="viewer-bar">
        <div className="grow">
          <strong>{file.name}</strong>
          <span className="hint">{joinDetails(pages, formatSize(file.size), origin)}</span>
        </div>
        {stored && <FileDownload file={stored} iconOnly />}
      </div>
      {content && (
        <div className="viewer-tools">
          {offersText && (
            <SegmentedControl
              label={t("How to read")}
              value={view}
              onChange={setView}
              options={[
                { value: "pages", label: t("Pages") },
                { value: "text", label: t("Large text") },
              ]}
            />
          )}
          {enlarge && <Button icon={Maximize2} label={t("Open large")} aria-haspopup="dialog" onClick={enlarge} />}
          <span className="grow">{isPdf && pageCount && <PageCounter viewer={scroller} count={pageCount} />}</span>
          <ZoomButtons zoom={zoom} onZoom={setZoom} />
        </div>
      )}
      <div ref={scroller} className="viewer-scroll" role="group" aria-label={file.name} tabIndex={0}>
        <div className={isText ? "viewer-pages as-text" : "viewer-pages"} style={{ ["--zoom" as string]: zoom }}>
          <OverlayContext value={overlay}>
            <Pages key={keyOf(file)} file={file} isText={isText} onCounted={setPageCount} onPictureClick={enlarge} />
          </OverlayContext>
        </div>
      </div>
      {isEnlarged && (
        <CloseDialogContext value={() => setEnlarged(false)}>
          <Dialog title={file.name}>
            <div className="large-view">
              <FileViewer file={file} isLarge />
            </div>
          </Dialog>
        </CloseDialogContext>
      )}
    </section>
  );
}

interface PagesProps {
  file: ViewedFile;
  isText: boolean;
  onCounted: (pageCount: number) => void;
  onPictureClick?: () => void;
}

function Pages({ file, isText, onCounted, onPictureClick }: PagesProps) {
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
  if (kind === "image") {
    return <Photo bytes={bytes} name={file.name} onUnreadable={markUnreadable} onClick={onPictureClick} />;
  }
  return (
    <Suspense fallback={<Spinner />}>
      <PdfPages bytes={bytes} isText={isText} onCounted={onCounted} onUnreadable={markUnreadable} />
    </Suspense>
  );
}

function Text({ bytes }: { bytes: Uint8Array }) {
  const text = useMemo(() => decodeText(bytes), [bytes]);
  return <pre className="viewer-page">{text}</pre>;
}

interface PhotoProps {
  bytes: BlobPart;
  name: string;
  onUnreadable: () => void;
  /** A short cut for a finger. The keyboard has a button. */
  onClick?: () => void;
}

function Photo({ bytes, name, onUnreadable, onClick }: PhotoProps) {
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
      <img className="viewer-page" ref={setImageSource} alt={name} onError={onUnreadable} onClick={onClick} />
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
