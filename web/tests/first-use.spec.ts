import { PDFDocument } from "pdf-lib";
import { appoint } from "./support/assembly";
import { pdf, photo, text } from "./support/files";
import {
  button,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  openDialog,
  pick,
  row,
  signIn,
  test,
} from "./support/test";

test.describe("in Madrid", () => {
  test.use({ timezoneId: "Europe/Madrid" });

  test("a new organization is led through its first steps", async ({ page, community }) => {
    await signIn(page, community.admin);
    const steps = page.getByRole("region", { name: "First steps" });
    await expect(steps.getByRole("listitem")).toHaveText([
      /^Set your name and time zone.*in UTC\.$/,
      /^Import your people.*will do\.$/,
      /^Set up e-mail.*Done$/,
      /^Send your first document.*a minute\.$/,
    ]);
    await expectAccessible(page);
    await link(steps, "Import your people").click();
    await expect(page).toHaveURL("/admin/roster");
    await page.goBack();

    await community.update({ timeZone: "Europe/Madrid" });
    await community.addPerson("Ana Ruiz");
    await expect(steps.getByText("Done")).toHaveCount(3);
    await community.addDocument("Bylaws");
    await expect(steps).toBeHidden();
  });
});

test("a report is sent with its photos and its own form fields, with no draft", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const form = await PDFDocument.create();
  form.getForm().createTextField("Flat").addToPage(form.addPage(), { x: 60, y: 700 });
  const report = { name: "Report.pdf", mimeType: "application/pdf", buffer: Buffer.from(await form.save()) };
  await signIn(page, community.admin, "/send");
  await page.getByLabel("Choose a file").setInputFiles(report);
  await pick(page, "Who signs", ana.name);
  await expect(page.getByText("This file suggests 1 field.")).toBeVisible();
  await confirm(await openDialog(button(page, "Add fields")), "Done");
  await page.getByText("Attach photos or PDFs as evidence").click();
  await page.getByLabel("Choose photos or PDFs").setInputFiles(await photo(page, "roof.jpg"));
  await button(page, "Send").click();
  await expect(row(page, ana.name)).toContainText("Not signed yet");

  await link(page, "Evidence").click();
  await expect(row(page, "roof.jpg")).toBeVisible();
  const dialog = await openDialog(button(page, "Add evidence"));
  await expect(dialog).toContainText("Version 1 and its signatures stay as they are.");
  await dialog.getByLabel("Choose photos or PDFs").setInputFiles(await photo(page, "gutter.jpg"));
  await confirm(dialog, "Upload");
  await expect(page.getByRole("region", { name: "Evidence of version 2" })).toContainText(/Draft.*roof.*gutter/);
});

test("evidence is added to a document that was uploaded as issued", async ({ page, community }) => {
  const { id } = await community.addDocument("Inspection");
  await signIn(page, community.admin, `/documents/${id}/evidence`);
  await expect(page.locator("main .button.primary")).toHaveText(["Request signatures"]);
  const dialog = await openDialog(button(page, "Add evidence"));
  await dialog.getByLabel("Choose photos or PDFs").setInputFiles(text("notes.jpg", "no photo"));
  await button(dialog, "Upload").click();
  await expect(dialog.getByRole("alert")).toHaveText(
    "notes.jpg is not a kind of file that is accepted here. Choose PDF or a photo.",
  );
  await button(dialog, "Remove notes.jpg").click();
  await dialog.getByLabel("Choose photos or PDFs").setInputFiles(await photo(page, "door.jpg"));
  await confirm(dialog, "Upload");
  await expect(page.getByRole("region", { name: "Evidence of version 2" })).toContainText(/Issued.*door\.jpg/);
});

test("a damaged PDF is warned of, and the focus stays in the content after an upload", async ({ page, community }) => {
  await signIn(page, community.admin, "/documents");
  const dialog = await openDialog(page.getByRole("button", { name: /^Upload/ }).first());
  const whole = await pdf("Minutes.pdf", "The minutes");
  await dialog.getByLabel("Choose a file").setInputFiles({ ...whole, buffer: whole.buffer.subarray(0, 200) });
  await expect(dialog).toContainText("This file cannot be read in a browser");
  await dialog.getByLabel("Choose a file").setInputFiles(whole);
  await expect(dialog).not.toContainText("This file cannot be read in a browser");
  await confirm(dialog, "Upload");
  await expect(page.getByRole("heading", { name: "Minutes", level: 1 })).toBeVisible();
  await expect(page.locator("main:focus-within")).toBeVisible();
});

test("signatures are requested and revoked by keyboard", async ({ page, community }) => {
  await community.addPerson("Ana Ruiz");
  const { id } = await community.addDocument("Budget");
  await signIn(page, community.admin, `/documents/${id}`);
  const dialog = page.getByRole("dialog");
  await button(page, "Request signatures").press("Enter");
  await field(dialog, "Who signs").fill("Ana R");
  await expect(dialog.getByRole("listbox").getByRole("option").first()).toContainText("Ana Ruiz");
  await page.keyboard.press("Escape");
  await expect(dialog.getByRole("listbox")).toBeHidden();
  await page.keyboard.press("ArrowDown");
  await expect(dialog.getByRole("listbox")).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await expect(field(dialog, "Who signs")).toHaveAttribute("aria-activedescendant");
  await page.keyboard.press("Enter");
  await expect(button(dialog, "Remove Ana Ruiz")).toBeVisible();
  await button(dialog, "Send the request").press("Enter");
  await expect(row(page, "Ana Ruiz")).toContainText("Not signed yet");
  await expect(page.locator("main:focus-within")).toBeVisible();

  await button(page, "More").press("ArrowUp");
  await expect(page.getByRole("menuitem", { name: "Revoke" })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(field(dialog, "Reason")).toBeFocused();
  await page.keyboard.type("Wrong year");
  await button(dialog, "Revoke").press("Enter");
  await expect(page.getByText("Wrong year")).toBeVisible();
  await expect(button(page, "More")).toBeFocused();
});

test("a holder's open page learns of a new proxy", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const document = await community.addSigning("Budget", [ana, ben], { allowProxies: true });
  await page.clock.install();
  await page.goto(await community.handOutLink(ana, document));
  await expect(button(page, "Sign as Ana Ruiz")).toBeVisible();
  await appoint(ben, ana, document);
  await expect(async () => {
    await page.clock.fastForward(15_000);
    await expect(page.getByRole("checkbox", { name: /Ben Adler/ })).toBeVisible({ timeout: 2000 });
  }).toPass();
});
