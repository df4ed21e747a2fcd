import { inDays } from "./support/community";
import { download, drop, pdf } from "./support/files";
import {
  button,
  chooseMore,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  menuItem,
  openDialog,
  pick,
  readMenu,
  row,
  signIn,
  test,
} from "./support/test";

test("a dropped file uploads with progress, survives an error, and is found again", async ({ page, community }) => {
  await community.addDocument("Pool hours", { category: "OPERATIONAL" });
  await signIn(page, community.admin, "/documents");
  await expect(link(page, "Pool hours")).toBeVisible();
  const file = await pdf("Umowa najmu – Łódź.pdf", "Bicycles belong in the cellar", "The end");
  await drop(page.getByRole("search"), file);
  const dialog = page.getByRole("dialog");
  await expect(field(dialog, "Title")).toHaveValue("Umowa najmu – Łódź");
  await field(dialog, "Title").fill("x".repeat(501));
  await field(dialog, "Tags").fill("lease, cellar");

  let uploads = 0;
  await page.route(/^(?!.*\/(graphql|assets))/, async (route) => {
    if (route.request().method() === "PUT") {
      uploads++;
      await expect(dialog.getByRole("progressbar", { name: `Uploading ${file.name}` })).toBeVisible();
    }
    await route.continue();
  });
  await button(dialog, "Upload").click();
  await expect(field(dialog, "Title")).toHaveAccessibleDescription(/500/);
  await expect(field(dialog, "Title")).toBeFocused();
  await expect(field(dialog, "Tags")).toHaveValue("lease, cellar");
  await expectAccessible(page);
  const title = "<img src=x onerror=alert(1)> Lease";
  await field(dialog, "Title").fill(title);
  await confirm(dialog, "Upload");
  expect(uploads).toBe(1);

  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByRole("group", { name: "Page 1 of 2" })).toHaveText("Bicycles belong in the cellar");
  expect(await download(button(page, `Download ${file.name}`))).toMatchObject({ name: file.name, bytes: file.buffer });

  await link(page, "lease").click();
  const titles = page.getByRole("list", { name: "Documents" }).getByRole("link");
  await expect(titles).toHaveText([title]);
  await expect(row(page, "Lease").locator("img")).toBeVisible({ timeout: 45_000 });
  await expect(row(page, "Lease").locator("img")).not.toHaveJSProperty("naturalWidth", 0);
  await button(page, "Tag: lease").click();
  await field(page, "Category").selectOption("Operational");
  await expect(titles).toHaveText(["Pool hours"]);
  await field(page, "Search titles, tags and text").fill("bicycles");
  await expect(page.getByText("No document matches")).toBeVisible();
  await field(page, "Category").selectOption("Any category");
  await expect(titles).toHaveText([title]);
  await expectAccessible(page);
});

test("a new version joins the history and the audit trail", async ({ page, community }) => {
  const document = await community.addDocument("Bylaws");
  await signIn(page, community.admin, `/documents/${document.id}/versions`);
  const dialog = await openDialog(button(page, "New version"));
  await dialog.getByLabel("Choose a file").setInputFiles(await pdf("amended.pdf", "Dogs are welcome"));
  await field(dialog, "What changed").fill("Article 7 allows dogs");
  await confirm(dialog, "Create version");

  await expect(row(page, "Version 2")).toContainText(/amended\.pdf.*Article 7 allows dogs.*Issued/);
  await expect(row(page, "Version 1")).toContainText("Superseded");
  expect((await download(button(page, "Download document.pdf"))).bytes).toEqual(document.bytes);
  await link(page, "Audit trail").click();
  await expect(row(page, "Version superseded")).toContainText("Version 1");
  await expect(row(page, "Document added")).toContainText("Alma Admin");
  await expectAccessible(page);
});

test("sharing opens a document, explains why, and can be withdrawn", async ({ page, secondBrowser, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const { id } = await community.addDocument("Board minutes");
  await signIn(secondBrowser, ana, `/documents/${id}`);
  await expect(secondBrowser.getByRole("heading", { name: "Not found" })).toBeVisible();

  await signIn(page, community.admin, `/documents/${id}/sharing`);
  await pick(page, "Person", "Ana Ruiz");
  await expect(row(page, "See the record: no")).toContainText("Nothing gives the user this right");
  const dialog = await openDialog(button(page, "Share"));
  await field(dialog, "Share with").fill("Mem");
  await expect(dialog.getByRole("listbox").getByRole("option")).toHaveText([/Member/]);
  await expectAccessible(page);
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await confirm(dialog, "Share");
  await expect(button(page, "Share")).toBeFocused();
  await expect(row(page, "Read the files: yes")).toContainText("A grant to the user or their unit or role");

  await secondBrowser.reload();
  await expect(secondBrowser.getByText("The text of Board minutes")).toBeVisible();
  for (const control of ["New version", "Edit details", "More"]) {
    await expect(button(secondBrowser, control)).toHaveCount(0);
  }
  await expect(secondBrowser.getByRole("navigation", { name: "Main" }).getByRole("link")).toHaveText([
    "To sign",
    "Documents",
    "My papers",
  ]);

  await button(page, "Stop sharing with Member").click();
  await expect(row(page, "See the record: no")).toBeVisible();
  await secondBrowser.reload();
  await expect(secondBrowser.getByRole("heading", { name: "Not found" })).toBeVisible();
});

test("a manager requests signatures, changes the signers and records paper", async ({ page, community }) => {
  const [ana] = await Promise.all([
    community.addPerson("Ana Ruiz"),
    community.addPerson("Ben Adler"),
    community.addPerson("Cleo Marsh"),
  ]);
  const { id } = await community.addDocument("New lift");
  await signIn(page, community.admin, `/documents/${id}/signatures`);
  const dialog = await openDialog(button(page, "Request signatures"));
  await pick(dialog, "Who signs", ana.name);
  await pick(dialog, "Who signs", "Ben Adler");
  await field(dialog, "Quorum").selectOption("Two thirds");
  await field(dialog, "Last day to sign").fill(inDays(10));
  await expectAccessible(page);
  await confirm(dialog, "Send the request");
  await expect(page.getByText("0 of 2 signed")).toBeVisible();
  await expect(page.getByText("Quorum: 2/3 of the people")).toBeVisible();

  await chooseMore(page, "Change signers");
  await pick(dialog, "Who signs", "Cleo Marsh");
  await confirm(dialog, "Save");
  await expect(row(page, "Cleo Marsh")).toContainText("Not signed yet");

  for (const name of ["Ana Ruiz", "Cleo Marsh"]) {
    await button(page, "Record paper").click();
    await pick(dialog, "Who signed", name);
    await dialog.getByLabel("Scan of the paper").setInputFiles(await pdf("sheet.pdf", `Signed, ${name}`));
    await confirm(dialog, "Record");
    await expect(row(page, name)).toContainText(/On paper.*Entered by Alma Admin/);
  }
  await expect(page.getByRole("region", { name: "Signing of version 1" })).toContainText(/Signed.*2 of 3 signed/);
  await button(row(page, "Ana Ruiz"), "Verify").click();
  await expect(page.getByText("The signature, the log and the file agree.")).toBeVisible();
  expect((await download(await menuItem(page, "Export CSV"))).bytes.toString()).toContain("Ben Adler");
  expect((await download(await menuItem(page, "Certificate of all signatures"))).bytes.toString()).toMatch(/^%PDF/);
  await expectAccessible(page);

  await chooseMore(page, "Revoke");
  await field(dialog, "Reason").fill("Wrong quotation");
  await confirm(dialog, "Revoke");
  await expect(page.getByText("Wrong quotation")).toBeVisible();
  await expect(button(page, "Record paper")).toHaveCount(0);
});

test("details and drafts are edited, and the document is archived", async ({ page, community }) => {
  const { id } = await community.addDocument("Notice", { issue: false });
  await signIn(page, community.admin, `/documents/${id}`);
  const dialog = await openDialog(button(page, "Edit details"));
  await field(dialog, "Title").fill("Water notice");
  await confirm(dialog, "Save");
  await button(page, "Edit draft").click();
  await dialog.getByLabel("Replace document.pdf").setInputFiles(await pdf("second.pdf", "No water on Monday"));
  await confirm(dialog, "Save");
  await expect(page.getByText("No water on Monday")).toBeVisible();
  await confirm(await openDialog(button(page, "Issue version 1")), "Issue");

  await button(page, "New version").click();
  await dialog.getByLabel("Keep as a draft").check();
  await confirm(dialog, "Create version");
  await confirm(await openDialog(button(page, "Discard draft")), "Discard");
  await expect(button(page, "New version")).toBeVisible();

  await chooseMore(page, "Archive");
  await expect.poll(() => readMenu(page)).toContain("Unarchive");
  await link(page.getByRole("main"), "Documents").click();
  await expect(page.getByText("No documents yet")).toBeVisible();
  await field(page, "Status").selectOption("Archived");
  await expect(link(page, "Water notice")).toBeVisible();
});
