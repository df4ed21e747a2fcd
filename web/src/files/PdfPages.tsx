// The legacy build also runs on phones that are a few years old.
import {
  getDocument,
  GlobalWorkerOptions,
  RenderingCancelledException,
  TextLayer,
  type PDFDocumentProxy,
  type PDFPageProxy,
} from "pdfjs-dist/legacy/build/pdf.mjs";
import workerUrl from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import { useEffect, useRef, useState } from "react";
import { t } from "../i18n/translate";
import { Spinner } from "../ui/QueryResult";

GlobalWorkerOptions.workerSrc = workerUrl;

// Safari refuses a canvas of more than 16 megapixels.
const maxPixels = 12e6;

interface Props {
  onUnreadable: () => void;
}

export default function PdfPages({ bytes, onUnreadable }: Props & { bytes: Uint8Array }) {
  const [pdf, setPdf] = useState<PDFDocumentProxy>();
  useEffect(() => {
    const loading = getDocument({
      data: bytes.slice(),
      wasmUrl: "/pdf/wasm/",
      standardFontDataUrl: "/pdf/standard_fonts/",
    });
    loading.promise.then(setPdf, () => {
      if (!loading.destroyed) onUnreadable();
    });
    return () => void loading.destroy();
  }, [bytes, onUnreadable]);

  if (!pdf) return <Spinner />;
  return Array.from({ length: pdf.numPages }, (_, index) => (
    <PdfPage key={index} pdf={pdf} number={index + 1} onUnreadable={onUnreadable} />
  ));
}

/** Holds pixels only while it is near the screen, so that a long document fits in a phone's memory. */
function PdfPage({ pdf, number, onUnreadable }: Props & { pdf: PDFDocumentProxy; number: number }) {
  const element = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const container = element.current;
    if (!container) return;
    const intersectionObserver = new IntersectionObserver(
      (entries) => setNear(entries.at(-1)?.isIntersecting ?? false),
      {
        root: container.closest(".viewer-scroll"),
        rootMargin: "150% 0px",
      },
    );
    const resizeObserver = new ResizeObserver(() => setWidth(container.clientWidth));
    intersectionObserver.observe(container);
    resizeObserver.observe(container);
    return () => {
      intersectionObserver.disconnect();
      resizeObserver.disconnect();
    };
  }, []);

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
  }, [pdf, number, isNear, width, onUnreadable]);

  return (
    <div
      ref={element}
      className="viewer-page pdf-page"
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
  container.style.aspectRatio = `${unscaled.width} / ${unscaled.height}`;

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
