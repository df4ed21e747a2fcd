import { openPdf, readRuns } from "./pdf";

/** Whether a PDF on this device has a form or a text tag, which only the server can turn into fields. */
export async function mayHaveFields(file: File, signal: AbortSignal) {
  const loading = openPdf(new Uint8Array(await file.arrayBuffer()));
  try {
    const pdf = await loading.promise;
    const info: { IsAcroFormPresent?: boolean } = (await pdf.getMetadata()).info;
    if (info.IsAcroFormPresent) return true;
    for (let number = 1; number <= pdf.numPages && !signal.aborted; number++) {
      const runs = await readRuns(pdf, number);
      if (/{\s*{/.test(runs.map(({ str }) => str).join(""))) return true;
    }
    return false;
  } catch {
    // The sender is warned elsewhere of a file that cannot be read.
    return false;
  } finally {
    await loading.destroy();
  }
}
