import type { Locator, Page } from "@playwright/test";
import { degrees, PDFDocument } from "pdf-lib";
import { consentText, type Community, type Person } from "./support/community";
import { pdf, photo, type TestFile } from "./support/files";
import { button, confirm, expect, expectAccessible, field, phone, signAs, signIn, test } from "./support/test";

test.use(phone);

const clause =
  "The owners agree to have the roof of the north wing repaired before the winter, and to pay for the work out of " +
  "the reserve fund in proportion to their shares, as the bylaws of the community provide.";

/** A heading, a paragraph, a list and a table; then a turned page; then one without text. */
async function contract(): Promise<TestFile> {
  const document = await PDFDocument.create();
  const first = document.addPage();
  const small = { x: 60, size: 10, lineHeight: 13, maxWidth: 400 };
  first.drawText("Roof repair", { x: 60, y: 780, size: 18 });
  first.drawText(clause, { ...small, y: 750 });
  first.drawText("1. Tiles\n2. Gutters", { ...small, y: 700 });
  first.drawText("12", { ...small, y: 650 });
  first.drawText("500", { ...small, x: 200, y: 650 });
  const turned = document.addPage();
  turned.setRotation(degrees(90));
  turned.drawText(clause, { ...small, y: 60, rotate: degrees(90) });
  document.addPage().drawCircle({ x: 300, y: 400, size: 100 });
  return { name: "contract.pdf", mimeType: "application/pdf", buffer: Buffer.from(await document.save()) };
}

const fontSize = (text: Locator) => text.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));

type Opener = (page: Page, community: Community, signer: Person, document: { versionId: string }) => Promise<unknown>;

const ways: Record<string, Opener> = {
  "in the console": (page, _community, signer, { versionId }) => signIn(page, signer, `/sign/${versionId}`),
  "from a link": async (page, community, signer, document) => page.goto(await community.handOutLink(signer, document)),
};

for (const [way, open] of Object.entries(ways)) {
  test(`${way}, one button leads through every page, and each is counted`, async ({ page, community }) => {
    const ana = await community.addPerson("Ana Ruiz");
    const lease = await pdf("lease.pdf", "One", "Two", "Three", "Four");
    await open(page, community, ana, await community.addSigning("Lease", [ana], {}, lease));
    await expect(page.getByText("1 of 4", { exact: true })).toBeInViewport();

    const onward = page.getByRole("button", { name: /^(Read on|Continue to sign)$/ });
    const topOf = (target: Locator) => target.evaluate((element) => element.getBoundingClientRect().top);
    for (const [index, text] of ["One", "Two", "Three", "Four"].entries()) {
      const sheet = page.getByRole("group", { name: `Page ${index + 1} of 4` });
      while ((await topOf(sheet)) > 700) await onward.tap();
      await expect(sheet.getByText(text)).toBeInViewport();
    }
    await page.getByRole("group", { name: "Page 3 of 4" }).evaluate((element) => element.scrollIntoView());
    await expect(page.getByText("3 of 4", { exact: true })).toBeInViewport();
    while ((await topOf(field(page, consentText))) > 800) await onward.tap();
    await signAs(page, "Ana Ruiz");
    await expect(button(page, "Download the signed copy")).toBeInViewport();
    await expect(page.getByText("Signature hash")).toBeHidden();
  });

  test(`${way}, a report's photos show and open large`, async ({ page, community }) => {
    const ana = await community.addPerson("Ana Ruiz");
    const evidence = { "The door": await photo(page, "door.jpg"), "The invoice": await pdf("invoice.pdf", "Paid") };
    const report = await community.addReport("Inspection", evidence);
    await community.requestSignatures(report, [ana]);
    await open(page, community, ana, report);
    await expect(page.getByText("2 attachments belong to this document.")).toBeVisible();

    await button(page, "The door").tap();
    const dialog = page.getByRole("dialog");
    const picture = dialog.getByRole("img", { name: "door.jpg" });
    await expect(picture).not.toHaveJSProperty("naturalWidth", 0);
    await expect(picture).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await button(dialog, "Next").tap();
    await expect(dialog).toContainText(/Attachment 2 of 2.*The invoice.*Paid/);
    await confirm(dialog, "Close");
    await expect(button(page, "The door")).toBeFocused();
  });
}

test("large text has the PDF's words in lines as wide as the screen", async ({ page, community }) => {
  const document = await community.addOutsiderSigning("Contract", "Ana Ruiz", {}, await contract());
  await page.goto(await community.handOutLink(document.outsider, document));
  await field(page, "Large text").check();
  const file = page.getByRole("group", { name: "contract.pdf" });
  await expect(file.getByRole("heading")).toHaveText(["Page 1 of 3", "Roof repair", "Page 2 of 3", "Page 3 of 3"]);
  await expect(file.getByRole("paragraph")).toHaveText([
    /^This is the text alone/,
    clause,
    "1. Tiles",
    "2. Gutters",
    "12 | 500",
    clause,
    /^This page has no text/,
  ]);
  const paragraph = file.getByText(clause).first();
  expect(await fontSize(paragraph)).toBeGreaterThanOrEqual(20);
  await button(page, "Zoom in").tap();
  await expect.poll(() => fontSize(paragraph)).toBeGreaterThanOrEqual(24);
  await expectAccessible(page);

  await file.getByRole("group", { name: "Page 3 of 3" }).scrollIntoViewIfNeeded();
  await expect(file.locator("canvas")).toBeVisible();
  await signAs(page, "Ana Ruiz");
});

test("a long document can be skipped, but only by a button that says so", async ({ page, community }) => {
  const pages = Array.from({ length: 20 }, (_, index) => `Article ${index + 1}`);
  const document = await community.addOutsiderSigning("Bylaws", "Ana Ruiz", {}, await pdf("bylaws.pdf", ...pages));
  await page.goto(await community.handOutLink(document.outsider, document));
  await button(page, "Skip to the end").tap();
  await expect(page.getByRole("heading", { name: "Your signature" })).toBeFocused();
  await expect(field(page, consentText)).toBeInViewport();
});

test("a document that is a picture opens large", async ({ page, community }) => {
  const document = await community.addOutsiderSigning("Plan", "Ana Ruiz", {}, await photo(page, "plan.jpg"));
  await page.goto(await community.handOutLink(document.outsider, document));
  await button(page, "Open large").tap();
  await expect(page.getByRole("dialog").getByRole("img", { name: "plan.jpg" })).toBeInViewport({ ratio: 1 });
});
