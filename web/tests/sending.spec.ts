import type { Locator } from "@playwright/test";
import jsQR from "jsqr";
import { api, uniqueEmail } from "./support/community";
import { drop, pdf, photo } from "./support/files";
import { mailedLink, mailsTo, refusedDomain } from "./support/mail";
import { printedWords } from "./support/printed";
import {
  button,
  chooseMore,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  openDialog,
  pick,
  row,
  signAs,
  signIn,
  test,
} from "./support/test";

/** What a camera would read off the screen. */
async function scan(code: Locator) {
  const picture = [...(await code.screenshot())];
  const { pixels, width, height } = await code.page().evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const { width, height } = bitmap;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas?.drawImage(bitmap, 0, 0);
    return { pixels: [...(canvas?.getImageData(0, 0, width, height).data ?? [])], width, height };
  }, picture);
  return jsQR(new Uint8ClampedArray(pixels), width, height)?.data;
}

test("one screen takes a file, addresses and fields, and stores nothing until it is sent", async ({
  page,
  secondBrowser,
  community,
}) => {
  const member = await community.addPerson("Ben Adler");
  const [ana, carl] = [uniqueEmail(), uniqueEmail()];
  await signIn(page, community.admin);
  await link(page, "Send for signature").click();
  const mutations: string[] = [];
  page.on("request", (request) => mutations.push(...(request.postData()?.match(/(?<=mutation )\w+/) ?? [])));
  await button(page, "Send").click();
  await expect(page.getByRole("alert")).toHaveText("Choose a file first.");

  await drop(page.getByRole("heading", { name: "Send for signature" }), await pdf("Lease.pdf", "The lease"));
  await expect(field(page, "Title")).toHaveValue("Lease");
  await expect(page.getByText("The lease", { exact: true })).toBeVisible();
  await field(page, "Who signs").fill(`${ana}, "Carl Berg" <${carl}>`);
  await field(page, "Who signs").press("Enter");
  await expect(field(page, `Full name of ${carl}`)).toHaveValue("Carl Berg");
  await pick(page, "Who signs", member.name);
  await button(page, "Send").click();
  await expect(field(page, `Full name of ${ana}`)).toBeFocused();
  await field(page, `Full name of ${ana}`).fill("Ana Ruiz");

  const editor = await openDialog(button(page, "Add fields"));
  await expect(editor.getByText("The lease", { exact: true })).toBeVisible();
  await button(editor, "Signature").click();
  await confirm(editor, "Done");
  await field(page, "Your message (optional)").fill("The keys are ready.");
  await page.getByText("Deadline, copies and more").click();
  await field(page, "Also send the signed copy to").fill("office@example.com");
  await expectAccessible(page);
  expect(mutations).toEqual([]);

  await button(page, "Send").click();
  await expect(row(page, "Ana Ruiz")).toContainText(ana);
  await expect(page.getByText("office@example.com")).toBeVisible();
  expect(mutations).toEqual(["CreateUpload", "CreateDocument"]);
  for (const email of [carl, member.email]) await mailedLink(email, "/s/");

  await secondBrowser.goto(await mailedLink(ana, "/s/"));
  await expect(button(secondBrowser, "Signature, page 1")).toBeVisible();
  await secondBrowser.getByText("The keys are ready.").tap();
  await expect(row(page, "Ana Ruiz")).toContainText(/Sent .*Opened /);
  await expect(row(page, "Carl Berg")).not.toContainText("Opened");
  await expectAccessible(page);
});

test("someone without e-mail signs by a printed code, and the link is revoked", async ({
  page,
  context,
  secondBrowser,
  community,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const member = await community.addPerson("Ben Adler");
  const { id } = await community.addDocument("Lease");
  await signIn(page, community.admin, `/documents/${id}/signatures`);
  const dialog = await openDialog(button(page, "Request signatures"));
  await pick(dialog, "Who signs", member.name);
  await field(dialog, "Who signs").fill("Olga Meier");
  await dialog.getByRole("option", { name: "Add as someone without e-mail" }).click();
  await dialog.getByLabel("Send no invitation").check();
  await confirm(dialog, "Send the request");

  await button(row(page, "Olga Meier"), "Copy link").click();
  const url = await field(dialog, "Signing link").inputValue();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(url);
  expect(await scan(dialog.getByRole("img", { name: "QR code" }))).toBe(url);
  await expectAccessible(page);
  const path = test.info().outputPath("sheet.pdf");
  await page.pdf({ path });
  const words = await printedWords(path);
  expect(words.map(({ text }) => text).join(" ")).toMatch(/^Linden Court Lease Alma Admin asks Olga Meier .* name\.$/);
  expect(words.at(-1)?.page).toBe(1);
  await confirm(dialog, "Close");

  await secondBrowser.goto(url);
  await secondBrowser.getByRole("checkbox").check();
  await button(secondBrowser, "Sign as Olga Meier").click();
  await expect(row(page, "Olga Meier")).toContainText("By a link from Alma Admin");
  await button(page, "Links of Olga Meier").click();
  await button(row(dialog, "Handed out by Alma Admin"), "Revoke").click();
  await expect(dialog).toContainText("There are no links.");
  await secondBrowser.reload();
  await expect(secondBrowser.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
  expect(mailsTo(member.email)).toEqual([]);
});

test("an address that is typed and left counts, and mail that fails shows beside it", async ({ page, community }) => {
  const { id } = await community.addSigning("Lease", [community.admin]);
  await signIn(page, community.admin, `/documents/${id}/signatures`);
  const dialog = await chooseMore(page, "Change signers");
  await field(dialog, "Who signs").fill(`Ana Ruiz <ana@${refusedDomain}>`);
  await field(dialog, "Who signs").press("Tab");
  await confirm(dialog, "Save");
  await expect(row(page, "Ana Ruiz")).toContainText(/The e-mail did not arrive.*No such mailbox/);
  await expectAccessible(page);
});

test("a mistyped address is mended, and the same outsider is found again beside a member's address", async ({
  page,
  community,
}) => {
  const ben = await community.addPerson("Ben Adler");
  await community.addOutsiderSigning("Lease", "Ana Ruiz");
  const email = uniqueEmail();
  await signIn(page, community.admin, "/admin/people");
  await page.getByLabel("Show outsiders too").check();
  const dialog = await openDialog(button(page, "Edit Ana Ruiz"));
  await field(dialog, "E-mail address").fill(email);
  await confirm(dialog, "Save");
  await expect(row(page, "Ana Ruiz")).toContainText("Outsider");
  await mailedLink(email, "/s/");

  const { id } = await community.addDocument("House rules");
  await page.goto(`/documents/${id}/signatures`);
  await button(page, "Request signatures").click();
  await pick(dialog, "Who signs", "Ana Ruiz");
  await field(dialog, "Who signs").fill(ben.email);
  await expect(dialog.getByRole("listbox").getByRole("option")).toHaveText([/Ben Adler/]);
  await field(dialog, "Who signs").press("Enter");
  await confirm(dialog, "Send the request");
  await expect(row(page, "Ben Adler")).toContainText("Not signed yet");

  await button(page, "Record paper").click();
  await pick(dialog, "Who signed", "Ana Ruiz");
  await confirm(dialog, "Record");
  await expect(row(page, "Ana Ruiz")).toContainText("On paper");
});

test("the logo, colour, reply address and sites are set, and a signer sees the first two", async ({
  page,
  secondBrowser,
  community,
}) => {
  await signIn(page, community.admin, "/admin/settings");
  const section = page.getByRole("region", { name: "What signers see" });
  const dialog = await openDialog(button(section, "Edit"));
  await dialog.getByLabel("Logo, as PNG or JPEG").setInputFiles(await photo(page, "logo.jpg"));
  await field(dialog, "Colour").fill("#ffee00");
  await field(dialog, "Replies go to").fill("office@example.com");
  await field(dialog, "Sites that may embed it").fill("not-an-origin");
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("alert")).toBeVisible();
  await expectAccessible(page);
  await field(dialog, "Sites that may embed it").fill("https://a.example.com\nhttps://b.example.com\n");
  await confirm(dialog, "Save");
  await expect(section).toContainText(/#ffee00, shown as #.*office@example.com.*a.example.com\s+https:..b.example.com/);

  const { outsider } = await community.addOutsiderSigning("Lease", "Ana Ruiz");
  await secondBrowser.goto(await mailedLink(outsider.email, "/s/"));
  await expect(secondBrowser.locator("header img")).toHaveJSProperty("naturalWidth", 1280);
  await field(secondBrowser, "I agree to what this document says.").check();
  await expectAccessible(secondBrowser);

  await button(section, "Edit").click();
  await field(dialog, "Remove the logo").check();
  for (const name of ["Colour", "Replies go to", "Sites that may embed it"]) await field(dialog, name).clear();
  await confirm(dialog, "Save");
  await expect(section.getByText("Not set")).toHaveCount(4);
});

test("outsiders are listed on request, and one becomes a member with their signature", async ({
  page,
  secondBrowser,
  community,
}) => {
  const document = await community.addOutsiderSigning("Lease", "Ana Ruiz");
  await secondBrowser.goto(await mailedLink(document.outsider.email, "/s/"));
  await signAs(secondBrowser, "Ana Ruiz");
  await signIn(page, community.admin, "/admin/people");
  await expect(row(page, "Alma Admin")).toBeVisible();
  await expect(row(page, "Ana Ruiz")).toHaveCount(0);

  await page.getByLabel("Show outsiders too").check();
  await expect(row(page, "Ana Ruiz")).toContainText("Outsider");
  await confirm(await openDialog(button(page, "Make a member")), "Make a member");
  await page.getByLabel("Show outsiders too").uncheck();
  await expect(row(page, "Ana Ruiz")).toContainText("Member");
  const { createAccessToken } = await api<{ createAccessToken: { secret: string } }>(
    community.admin,
    "mutation($id: ID!) { createAccessToken(input: { userId: $id }) { secret } }",
    { id: document.outsider.id },
  );
  await signIn(secondBrowser, { token: createAccessToken.secret });
  await expect(secondBrowser.getByRole("region", { name: "Signed by you" })).toContainText("Lease");
});
