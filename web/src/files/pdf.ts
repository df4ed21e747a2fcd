// The legacy build also runs on phones that are a few years old.
import {
  getDocument,
  GlobalWorkerOptions,
  type PDFDocumentProxy,
  type PDFWorker,
} from "pdfjs-dist/legacy/build/pdf.mjs";
import workerUrl from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import type { Run } from "./reflow";

GlobalWorkerOptions.workerSrc = workerUrl;

/** vite.config.ts puts these files in their places. */
export const openPdf = (bytes: Uint8Array, worker?: PDFWorker) =>
  getDocument({
    data: bytes.slice(),
    worker,
    cMapUrl: "/pdf/cmaps/",
    iccUrl: "/pdf/iccs/",
    standardFontDataUrl: "/pdf/standard_fonts/",
    wasmUrl: "/pdf/wasm/",
  });

/** The text of a page. Safari cannot iterate over a stream, as getTextContent does. */
export async function readRuns(pdf: PDFDocumentProxy, pageNumber: number) {
  const page = await pdf.getPage(pageNumber);
  const reader = page.streamTextContent().getReader();
  const runs: Run[] = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) runs.push(...chunk.value.items);
  return runs;
}
