import type { Page } from "@playwright/test";
import * as awkward from "./support/awkwardFiles";
import { pdf, text, type TestFile } from "./support/files";
import { startServer } from "./support/server";
import { button, confirm, expect, expectAccessible, field, openDialog, row, signIn, test } from "./support/test";

const pageOf = (page: Page, number: number, count: number) =>
  page.getByRole("group", { name: `Page ${number} of ${count}` });
const warningOf = (page: Page) => page.locator(".banner.warning");
const choose = (page: Page, file: TestFile) => page.getByLabel("Choose a file").setInputFiles(file);

/** Resolves once the check of a PDF has ended, which ends its worker. */
async function checked(page: Page, open: () => Promise<unknown>) {
  const isCheck = (url: string) => !url.includes("pdf.worker");
  const ended = new Promise((resolve) => {
    page.on("worker", (worker) => isCheck(worker.url()) && worker.on("close", resolve));
  });
  await open();
  await ended;
}

test("Japanese shows without its font, on any device", async ({ page, community }) => {
  const document = await community.addOutsiderSigning("Rules", "Hanako Sato", {}, awkward.japanese);
  const link = await community.handOutLink(document.outsider, document);
  await checked(page, () => page.goto(link));
  await expect(pageOf(page, 2, 2)).toHaveText("管理費は月額三万円とする");
  await expect(warningOf(page)).toHaveCount(0);

  // Blanks, or boxes, would give each of the twelve characters about as much ink as the next.
  const inkRatio = () =>
    pageOf(page, 2, 2)
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) => {
        const scale = canvas.width / 400;
        const [dense = 0, sparse = 0] = [2, 6].map((index) => {
          const cell = canvas.getContext("2d")?.getImageData((20 + 28 * index) * scale, 0, 28 * scale, canvas.height);
          return cell?.data.filter((value) => value < 128).length;
        });
        return dense / (sparse + 1);
      });
  await expect.poll(inkRatio).toBeGreaterThan(1.5);
});

test("sender and signer are told what cannot be shown", async ({ page, secondBrowser, community }) => {
  await signIn(page, community.admin, "/send");
  for (const [file, warning] of [
    [awkward.glyphsWithoutFont, "does not include is missing or wrong (page 2)"],
    [awkward.brokenPicture, "A picture cannot be read (page 2)"],
    [awkward.xfaForm, "XFA form"],
    [awkward.unknownCodec, "(page 2)"],
    [{ ...awkward.xfaForm, name: "cut.pdf", buffer: Buffer.from("%PDF-1.7\n") }, "cannot be read in a browser"],
  ] as const) {
    await choose(page, file);
    await expect(warningOf(page)).toContainText(warning);
    await expect(warningOf(page)).toContainText("Signers may not see it either");
  }
  for (const file of [awkward.unseenGlyphs, await pdf("plain.pdf", "Dogs are welcome")]) {
    await checked(page, () => choose(page, file));
    await expect(warningOf(page)).toHaveCount(0);
  }

  const document = await community.addOutsiderSigning("Plan", "Ana Ruiz", {}, awkward.brokenPicture);
  await secondBrowser.goto(await community.handOutLink(document.outsider, document));
  await expect(warningOf(secondBrowser)).toContainText("A picture cannot be read (page 2)");
  await expect(button(warningOf(secondBrowser), "Download")).toBeVisible();
  await expectAccessible(secondBrowser);
});

test("text keeps its accents in each encoding", async ({ page, community }) => {
  const words = "§ 3 Die Gebühr: 25 €";
  const wide = () => Buffer.from(`\ufeff${words}`, "utf16le");
  await signIn(page, community.admin, "/send");
  for (const [index, buffer] of [
    Buffer.from(words),
    Buffer.from(words.replace("€", "\x80"), "latin1"),
    wide(),
    wide().swap16(),
    wide().subarray(2),
  ].entries()) {
    await choose(page, { name: `${index}.csv`, mimeType: "application/vnd.ms-excel", buffer });
    await expect(page.getByRole("group", { name: `${index}.csv` })).toHaveText(words);
  }
});

test("a signer sees every page of a TIFF", async ({ page, community }) => {
  const document = await community.addOutsiderSigning("Fax", "Ana Ruiz", {}, awkward.tiff("fax.tif"));
  await page.goto(await community.handOutLink(document.outsider, document));
  await expect(pageOf(page, 1, 2).locator("canvas")).toBeVisible();
  await expect(pageOf(page, 2, 2)).toBeAttached();
  await expect(page.getByText("Shown as a PDF made from it")).toBeVisible();
});

test("search shows where it found the words, in the organization's language", async ({ page, community }) => {
  await community.addDocument("Acta de marzo", {}, text("acta.txt", "Se aprobó <b>la reparación</b> del tejado."));
  await signIn(page, community.admin, "/admin/settings");
  const dialog = await openDialog(button(page, "Change").first());
  await field(dialog, "Language").selectOption({ label: "Spanish" });
  await confirm(dialog, "Save");

  await expect(async () => {
    await page.goto("/documents?search=actas+reparaciones");
    await expect(row(page, "Acta de marzo").locator("mark")).toHaveText(["Acta", "reparación"], { timeout: 2000 });
  }).toPass();
  await expect(row(page, "Acta de marzo")).toContainText("File: Se aprobó <b>la reparación</b> del tejado.");
  await expectAccessible(page);
});

test("without LibreOffice and Tesseract, the console says what each would add", async ({ page, community }) => {
  await signIn(page, community.admin, "/admin/settings");
  await expect(page.getByText("With LibreOffice on the server")).toBeVisible();
  await expect(page.getByText("With Tesseract on the server")).toBeVisible();
  await page.goto("/documents?search=gutter");
  await expect(page.getByText("does not read the words on scans")).toBeVisible();
  await page.goto("/send");
  await choose(page, awkward.docx("lease.docx", "The rent"));
  await expect(warningOf(page)).toContainText("With LibreOffice installed");
});

const withLibreOffice = test.extend({
  baseURL: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startServer({ COUNTERSIGN_LIBREOFFICE: "soffice" });
      await use(server.url);
      await server.stop();
    },
    { scope: "test", timeout: 150_000 },
  ],
});

withLibreOffice("a Word file is sent as its PDF, from this device or from the server", async ({ page, community }) => {
  test.slow();
  const converted = { timeout: 90_000 };
  const lease = awkward.docx("lease.docx", "The rent is due monthly.");
  await signIn(page, community.admin, "/send");
  await choose(page, lease);
  await button(page, "Send a PDF in its place").click();
  await expect(pageOf(page, 1, 1)).toHaveText("The rent is due monthly.", converted);
  await expect(button(page, "Remove lease.pdf")).toBeVisible();

  const { id } = await community.addDocument("Lease", {}, lease);
  await page.goto(`/documents/${id}/signatures`);
  const dialog = await openDialog(button(page, "Request signatures"));
  await button(dialog, "Issue the PDF in its place").click(converted);
  await expect(dialog).toBeHidden();
  await page.goto(`/documents/${id}`);
  await expect(page.getByRole("group", { name: "lease.pdf" })).toHaveText("The rent is due monthly.");
});
