import {
  RenderingCancelledException,
  TextLayer,
  type PDFDocumentProxy,
  type PDFPageProxy,
} from "pdfjs-dist/legacy/build/pdf.mjs";
import { use, useEffect, useRef, useState } from "react";
import { t } from "../i18n/translate";
import { useStore } from "../store";
import { Spinner } from "../ui/QueryResult";
import { fontRevision } from "./check/problems";
import { OverlayContext, PageFrame } from "./PageFrame";
import { openPdf } from "./pdf";
import { PdfText } from "./PdfText";

// Safari refuses a canvas of more than 16 megapixels.
const maxPixels = 12e6;

interface Props {
  onUnreadable: () => void;
}

function shapeOf(page: PDFPageProxy) {
  const { width, height } = page.getViewport({ scale: 1 });
  return `${width} / ${height}`;
}

function readShapes(pdf: PDFDocumentProxy) {
  return Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1).then(shapeOf)));
}

interface PagesProps extends Props {
  bytes: Uint8Array;
  /** Shows the words in large type, in place of the pages. */
  isText: boolean;
  onCounted: (pageCount: number) => void;
}

export default function PdfPages({ bytes, isText, onCounted, onUnreadable }: PagesProps) {
  const [loaded, setLoaded] = useState<{ pdf: PDFDocumentProxy; shapes: string[] }>();
  // What lies over a page must be in its place before the page is drawn. Otherwise a page's shape can wait.
  const needsShapes = use(OverlayContext) !== undefined;
  useEffect(() => {
    const loading = openPdf(bytes);
    async function load() {
      const pdf = await loading.promise;
      setLoaded({ pdf, shapes: needsShapes ? await readShapes(pdf) : [] });
      onCounted(pdf.numPages);
    }
    load().catch(() => {
      if (!loading.destroyed) onUnreadable();
    });
    return () => void loading.destroy();
  }, [bytes, needsShapes, onCounted, onUnreadable]);

  if (!loaded) return <Spinner />;
  const { pdf, shapes } = loaded;
  const pictureOf = (number: number) => (
    <PdfPage pdf={pdf} number={number} shape={shapes[number - 1]} onUnreadable={onUnreadable} />
  );
  if (isText) return <PdfText pdf={pdf} pictureOf={pictureOf} />;
  return Array.from({ length: pdf.numPages }, (_, index) => (
    <PageFrame key={index} number={index + 1}>
      {pictureOf(index + 1)}
    </PageFrame>
  ));
}

/** The viewer, or the window where the pages flow with it. */
function scrollerOf(page: Element) {
  const viewer = page.closest(".viewer-scroll");
  return viewer && getComputedStyle(viewer).overflowY !== "hidden" ? viewer : document;
}

/** Holds pixels only while it is near the screen, so that a long document fits in a phone's memory. */
function PdfPage({
  pdf,
  number,
  shape,
  onUnreadable,
}: Props & { pdf: PDFDocumentProxy; number: number; shape?: string }) {
  const element = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  const [width, setWidth] = useState(0);
  const fonts = useStore(fontRevision);

  useEffect(() => {
    const container = element.current;
    if (!container) return;
    const observer = new ResizeObserver(() => setWidth(container.clientWidth));
    observer.observe(container);
    return () => observer.disconnect();
  }, []);

  // What scrolls can change with the width, as when a tablet is turned.
  useEffect(() => {
    const container = element.current;
    if (!container) return;
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      root: scrollerOf(container),
      rootMargin: "150% 0px",
    });
    observer.observe(container);
    return () => observer.disconnect();
  }, [width]);

  useEffect(() => {
    const container = element.current;
    if (!container || !width) return;
    if (!isNear) {
      container.replaceChildren();
      return;
    }

    const controller = new AbortController();
    pdf
      .getPage(number)
      .then((page) => draw(page, container, controller.signal))
      .catch((error: unknown) => {
        const wasCancelled = controller.signal.aborted || error instanceof RenderingCancelledException;
        if (!wasCancelled) onUnreadable();
      });
    return () => controller.abort();
  }, [pdf, number, isNear, width, fonts, onUnreadable]);

  return (
    <div
      ref={element}
      className="viewer-page pdf-page"
      style={{ aspectRatio: shape }}
      role="group"
      aria-label={t("Page {number} of {count}", { number, count: pdf.numPages })}
    />
  );
}

// The text lies unseen over the picture, for selecting, searching and screen readers.
async function draw(page: PDFPageProxy, container: HTMLElement, signal: AbortSignal) {
  signal.throwIfAborted();
  const unscaled = page.getViewport({ scale: 1 });
  const scale = container.clientWidth / unscaled.width;
  container.style.aspectRatio = shapeOf(page);

  const sharpScale = scale * Math.max(devicePixelRatio, 1.5);
  const maxScale = Math.sqrt(maxPixels / (unscaled.width * unscaled.height));
  const viewport = page.getViewport({ scale: Math.min(sharpScale, maxScale) });
  const canvas = document.createElement("canvas");
  canvas.width = viewport.width;
  canvas.height = viewport.height;

  const text = document.createElement("div");
  text.className = "pdf-text";
  text.style.setProperty("--total-scale-factor", String(scale * page.userUnit));

  const renderTask = page.render({ canvas, viewport });
  signal.addEventListener("abort", () => renderTask.cancel());
  const textLayer = new TextLayer({
    container: text,
    textContentSource: page.streamTextContent(),
    viewport: page.getViewport({ scale }),
  });
  await Promise.all([renderTask.promise, textLayer.render()]);
  signal.throwIfAborted();
  container.replaceChildren(canvas, text);
}
