// The legacy build also runs on phones that are a few years old.
import { getDocument, GlobalWorkerOptions, type PDFWorker } from "pdfjs-dist/legacy/build/pdf.mjs";
import workerUrl from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";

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
