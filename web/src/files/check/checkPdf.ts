import { PDFWorker, type PDFDocumentProxy, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { openPdf } from "../pdf";
import { FontCheck } from "./fonts";
import type { Problem } from "./problems";

// The warnings with which pdf.js leaves something out. It has many others, about what it has mended.
const pictureWarning = /Unable to decode image|Image dimensions are missing|ignoring XObject/;
const contentWarning = /ignoring (sub-stream|errors during|shading|pattern)|Invalid stream|Filter .* is not supported/i;

type Report = (problem: Problem) => void;

/** The worker's first message says that pdf.js listens. */
function startWorker() {
  const port = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const started = new Promise((resolve, reject) => {
    port.addEventListener("message", ({ data }) => data.warning || resolve(port));
    port.addEventListener("error", reject);
  });
  return { port, started };
}

/** Goes through every page as the viewer would, in a worker of its own, and reports what would be missing. */
export async function checkPdf(bytes: Uint8Array, report: Report, signal: AbortSignal) {
  const { port, started } = startWorker();
  let page = 1;
  port.addEventListener("message", ({ data }: MessageEvent<{ warning?: string }>) => {
    if (pictureWarning.test(data.warning ?? "")) report({ cause: "picture", page });
    if (contentWarning.test(data.warning ?? "")) report({ cause: "content", page });
  });

  let loading: ReturnType<typeof openPdf> | undefined;
  try {
    await started;
    loading = openPdf(bytes, PDFWorker.create({ port }));
    const pdf = await loading.promise.catch(() => undefined);
    if (!pdf) return report({ cause: "file" });
    if (await isXfaForm(pdf)) report({ cause: "form" });

    const fonts = new FontCheck();
    for (; page <= pdf.numPages && !signal.aborted; page++) {
      await pdf
        .getPage(page)
        .then((proxy) => checkPage(proxy, fonts, report))
        .catch(() => report({ cause: "content", page }));
    }
  } finally {
    await loading?.destroy();
    port.terminate();
  }
}

/** Its pages only ask for Adobe Reader. With an ordinary form beside the XFA one, they show that. */
async function isXfaForm(pdf: PDFDocumentProxy) {
  const info: { IsXFAPresent?: boolean; IsAcroFormPresent?: boolean } = (await pdf.getMetadata()).info;
  return info.IsXFAPresent && !info.IsAcroFormPresent;
}

async function checkPage(page: PDFPageProxy, fonts: FontCheck, report: Report) {
  const operators = await page.getOperatorList();
  if (!(await fonts.canDraw(page, operators))) report({ cause: "font", page: page.pageNumber });

  // Pictures are decoded after the list is complete. One that fails arrives as null.
  const isAwaited = (id: unknown): id is string => typeof id === "string" && /^(g_\w+_)?(img|mask)_/.test(id);
  for (const id of new Set(operators.argsArray.map((args) => args?.[0]).filter(isAwaited))) {
    const objects = id.startsWith("g_") ? page.commonObjs : page.objs;
    const picture = await new Promise((resolve) => objects.get(id, resolve));
    if (!picture) report({ cause: "picture", page: page.pageNumber });
  }
  page.cleanup();
}
