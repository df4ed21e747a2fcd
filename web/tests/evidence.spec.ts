import { download, pdf, photo, text } from "./support/files";
import { button, confirm, expect, expectAccessible, field, openDialog, row, signIn, test } from "./support/test";

test("evidence changes on a draft, locks when issued, and is carried forward", async ({ page, community }) => {
  const { id } = await community.addDocument("Fire inspection", { issue: false });
  await signIn(page, community.admin, `/documents/${id}/evidence`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Fire inspection");
  const evidence = page.getByRole("region", { name: /^Evidence of version/ });
  await expect(evidence).toContainText(/version 1.*Draft.*No evidence yet/);

  const [door, report] = [await photo(page, "door.jpg"), await pdf("report.pdf", "All clear")];
  const dialog = await openDialog(button(page, "Add evidence"));
  await dialog.getByLabel("Choose photos or PDFs").setInputFiles([door, text("notes.jpg", "no photo"), report]);
  await field(dialog, "Caption").fill("Second floor");
  await button(dialog, "Upload").click();
  await expect(dialog.getByRole("alert")).toContainText("notes.jpg");
  await button(dialog, "Remove notes.jpg").click();
  await confirm(dialog, "Upload");
  await expect(evidence.getByRole("listitem")).toHaveText([
    /door\.jpg.*KB.*Second floor/,
    /report\.pdf.*KB.*Second floor/,
  ]);

  await button(page, "Edit the caption of door.jpg").click();
  await field(dialog, "Caption").fill("Door <b>2B</b>");
  await confirm(dialog, "Save");
  await expect(row(page, "door.jpg")).toContainText("Door <b>2B</b>");

  await confirm(await openDialog(button(page, "Delete door.jpg")), "Cancel");
  await confirm(await openDialog(button(page, "Delete door.jpg")), "Delete");
  await expect(row(page, "door.jpg")).toContainText("Deleted");
  await expectAccessible(page);
  await button(page, "Restore").click();
  await expect(row(page, "door.jpg")).not.toContainText("Deleted");
  await confirm(await openDialog(button(page, "Delete report.pdf")), "Delete");

  await confirm(await openDialog(button(page, "Issue version 1")), "Issue");
  await expect(evidence).toContainText(/Locked, because this version is issued.*goes into a new version/);
  await expect(evidence.getByRole("listitem").getByRole("button")).toHaveCount(2);
  await button(page, "Open door.jpg").click();
  await expect(dialog.getByRole("img", { name: "door.jpg" })).toHaveJSProperty("naturalWidth", 1280);
  await confirm(dialog, "Close");
  expect((await download(button(page, "Download door.jpg"))).bytes).toEqual(door.buffer);

  await button(page, "New version").click();
  await expect(dialog.getByLabel("Carry forward evidence")).toBeChecked();
  await confirm(dialog, "Create version");
  await expect(evidence).toContainText(/version 2.*Draft/);
  await expect(evidence.getByRole("listitem")).toHaveText([/door\.jpg.*Door <b>2B<\/b>/]);
  await confirm(await openDialog(button(page, "Issue version 2")), "Issue");

  await button(page, "New version").click();
  await dialog.getByLabel("Carry forward evidence").uncheck();
  await dialog.getByLabel("Keep as a draft").uncheck();
  await confirm(dialog, "Create version");
  await expect(evidence).toContainText(/version 3.*This version was issued without evidence/);

  await field(page, "Version").selectOption("1");
  await expect(evidence).toContainText("Locked, because this version is superseded");
  expect((await download(button(page, "Download door.jpg"))).bytes).toEqual(door.buffer);
});
