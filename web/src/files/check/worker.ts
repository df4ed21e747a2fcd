import workerUrl from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";

// pdf.js leaves out what it cannot draw, and says so only on its worker's console.
console.warn = (warning: unknown) => postMessage({ warning: String(warning) });
import(/* @vite-ignore */ workerUrl).catch(reportError);
