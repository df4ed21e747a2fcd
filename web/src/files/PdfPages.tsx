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
import { Spinner } from "../ui/Loaded";

GlobalWorkerOptions.workerSrc = workerUrl;

// Safari refuses a canvas of more than 16 megapixels.
const mostPixels = 12e6;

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
    loading.promise.then(setPdf, () => loading.destroyed || onUnreadable());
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
    const sheet = element.current;
    if (!sheet) return;
    const nearness = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      root: sheet.closest(".viewer-scroll"),
      rootMargin: "150% 0px",
    });
    const size = new ResizeObserver(() => setWidth(sheet.clientWidth));
    nearness.observe(sheet);
    size.observe(sheet);
    return () => {
      nearness.disconnect();
      size.disconnect();
    };
  }, []);

  useEffect(() => {
    const sheet = element.current;
    if (!sheet || !width) return;
    if (!isNear) return sheet.replaceChildren();
    const drawing = new AbortController();
    pdf
      .getPage(number)
      .then((page) => draw(page, sheet, drawing.signal))
      .catch(
        (error: unknown) => drawing.signal.aborted || error instanceof RenderingCancelledException || onUnreadable(),
      );
    return () => drawing.abort();
  }, [pdf, number, isNear, width, onUnreadable]);

  return (
    <div
      ref={element}
      className="sheet pdf-page"
      role="group"
      aria-label={t("Page {number} of {count}", { number, count: pdf.numPages })}
    />
  );
}

// The text lies unseen over the picture, for selecting, searching and screen readers.
async function draw(page: PDFPageProxy, sheet: HTMLElement, signal: AbortSignal) {
  signal.throwIfAborted();
  const natural = page.getViewport({ scale: 1 });
  const scale = sheet.clientWidth / natural.width;
  sheet.style.aspectRatio = `${natural.width} / ${natural.height}`;

  const viewport = page.getViewport({
    scale: Math.min(scale * Math.max(devicePixelRatio, 1.5), Math.sqrt(mostPixels / (natural.width * natural.height))),
  });
  const canvas = Object.assign(document.createElement("canvas"), { width: viewport.width, height: viewport.height });
  const text = Object.assign(document.createElement("div"), { className: "pdf-text" });
  text.style.setProperty("--total-scale-factor", String(scale * page.userUnit));

  const picture = page.render({ canvas, viewport });
  signal.addEventListener("abort", () => picture.cancel());
  const words = new TextLayer({
    container: text,
    textContentSource: page.streamTextContent(),
    viewport: page.getViewport({ scale }),
  });
  await Promise.all([picture.promise, words.render()]);
  signal.throwIfAborted();
  sheet.replaceChildren(canvas, text);
}
