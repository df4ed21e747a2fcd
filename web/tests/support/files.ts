import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { PDFDocument } from "pdf-lib";

export interface TestFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

/** A PDF with one page for each text. */
export async function pdf(name: string, ...pages: string[]): Promise<TestFile> {
  const document = await PDFDocument.create();
  for (const text of pages) document.addPage().drawText(text, { x: 60, y: 760, size: 18 });
  return { name, mimeType: "application/pdf", buffer: Buffer.from(await document.save()) };
}

/** A real JPEG, of whatever the page shows. */
export async function photo(page: Page, name: string): Promise<TestFile> {
  return { name, mimeType: "image/jpeg", buffer: await page.screenshot({ type: "jpeg", quality: 30 }) };
}

export const text = (name: string, content: string): TestFile => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(content),
});

export async function download(button: Locator) {
  const [started] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  const path = await started.path();
  return { name: started.suggestedFilename(), path, bytes: await readFile(path) };
}

export async function drop(target: Locator, { name, mimeType, buffer }: TestFile) {
  const dataTransfer = await target.page().evaluateHandle(
    ({ name, type, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name, { type }));
      return transfer;
    },
    { name, type: mimeType, bytes: [...buffer] },
  );
  await target.dispatchEvent("drop", { dataTransfer });
}
