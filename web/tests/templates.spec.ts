import { uniqueEmail } from "./support/community";
import { download, pdf, text } from "./support/files";
import { mailedCode, mailedLink } from "./support/mail";
import {
  button,
  chooseMore,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  openDialog,
  row,
  signAs,
  signIn,
  test,
} from "./support/test";

test("a template is made in the editor, and sent from a spreadsheet", async ({ page, community }) => {
  test.slow();
  await signIn(page, community.admin, "/templates");
  const dialog = await openDialog(button(page, "New template"));
  await dialog
    .locator("input[type=file]")
    .setInputFiles(await pdf("Lease.pdf", "Rent: {{Rent;type=text;party=Party}}"));
  await confirm(dialog, "Continue");

  // The PDF reader takes a while to start.
  await expect(page.getByText("This file suggests 1 field.")).toBeVisible({ timeout: 60_000 });
  await confirm(await openDialog(button(page, "Add fields")), "Done");
  await field(page, "Party 1").fill("Tenant");
  await expectAccessible(page);
  await button(page, "Save").click();
  await expect(page.getByText("General · Tenant · 1 field")).toBeVisible();

  await link(page, "Send to many").click();
  const empty = await download(button(page, "Download the empty sheet"));
  const headings = empty.bytes.toString();
  expect(headings).toBe("\uFEFFTenant name,Tenant email,Rent\r\n");
  const chooser = page.locator("input[type=file]");
  await chooser.setInputFiles(text("tenants.csv", `${headings}Ana,ana@,900`));
  await expect(page.getByRole("row", { name: /^2 Tenant email "ana@" is not one/ })).toBeVisible();
  await expect(button(page, "Send 1 copy")).toBeHidden();

  const rows = Array.from(
    { length: 130 },
    (_, index) => `Tenant ${index},${index}.${community.id}@example.com,${index} €`,
  );
  await chooser.setInputFiles(text("tenants.csv", headings + rows.join("\n")));
  const rentOnPage = page.getByRole("region", { name: "File" }).getByRole("group", { name: "Rent" });
  await expect(rentOnPage).toHaveText("0 €");
  await field(page, "Preview the row on line").fill("122");
  await expect(rentOnPage).toHaveText("120 €");
  await expectAccessible(page);
  await button(page, "Send 130 copies").click();

  await expect(page.getByText("130 of 130 copies made")).toBeVisible({ timeout: 60_000 });
  await expect(row(page, "Lease – Tenant 0")).toContainText("Collecting signatures");
  await expectAccessible(page);
  const answers = await download(button(page, "Answers as CSV"));
  expect(answers.bytes.toString()).toContain(",129 €,");
  await mailedLink(`0.${community.id}@example.com`, "/s/");
});

test("a request becomes a template that anyone signs by its link", async ({ page, secondBrowser, community }) => {
  const document = await community.addSigning("Proxy", [community.admin]);
  await signIn(page, community.admin, `/documents/${document.id}/signatures`);
  await confirm(await chooseMore(page, "Save as a template"), "Save");
  await confirm(await openDialog(button(page, "Turn the link on")), "Turn the link on");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expectAccessible(page);
  const url = await field(page, "Link").inputValue();
  await link(page, "0 of at most 1,000 copies").click();

  const email = uniqueEmail();
  await secondBrowser.goto(url);
  await field(secondBrowser, "Full name").fill("Ana Ruiz");
  await field(secondBrowser, "E-mail address").fill(email);
  await expectAccessible(secondBrowser);
  await button(secondBrowser, "E-mail me a code").click();
  await expect(field(secondBrowser, "Six-digit code")).toBeVisible();
  // A phone may drop the page while its owner reads their mail.
  await secondBrowser.reload();
  await field(secondBrowser, "Six-digit code").fill(await mailedCode(email));
  await button(secondBrowser, "Confirm").click();
  await signAs(secondBrowser, "Ana Ruiz");

  await expect(page.getByText("1 of 1 signed")).toBeVisible();
  const archive = await download(button(page, "Signed copies as ZIP"));
  expect(archive.bytes.toString()).toContain("00001 Proxy – Ana Ruiz.pdf");

  // The next person at the same device finds nothing of the last.
  await secondBrowser.goto(url);
  await expect(field(secondBrowser, "Full name")).toHaveValue("");

  await link(page, "Proxy").click();
  const sending = await openDialog(button(page, "Send a copy"));
  await field(sending, "Signer").fill(`Ben Adler <${uniqueEmail()}>`);
  await field(sending, "Signer").press("Enter");
  await confirm(sending, "Send");
  await expect(row(page, "Proxy – Ben Adler")).toBeVisible();

  await link(page, "Proxy").click();
  await confirm(await openDialog(button(page, "Turn the link off")), "Turn the link off");
  await secondBrowser.reload();
  await expect(secondBrowser.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
});
