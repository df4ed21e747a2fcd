import { countersign } from "./support/binary";
import { api, inDays } from "./support/community";
import { download } from "./support/files";
import { button, confirm, expect, expectAccessible, field, openDialog, phone, row, signIn, test } from "./support/test";

test("an administrator downloads a person's data, and erases them once a hold is lifted", async ({
  page,
  community,
}) => {
  const gus = await community.addPerson("Gus Quenby", "guest");
  const record = await community.addDocument("Allergies", { type: "MEDICAL_RECORD", subjectId: gus.id });
  const hold =
    'mutation($id: ID!, $held: Boolean!) { setLegalHold(documentId: $id, held: $held, reason: "A claim") { __typename } }';
  await api(community.admin, hold, { id: record.id, held: true });

  await signIn(page, community.admin, "/admin/people");
  const data = await openDialog(button(page, "Data of Gus Quenby"));
  await expectAccessible(page);
  const archive = await download(button(data, "Download their data"));
  expect(archive.name).toBe("Gus Quenby, data.zip");
  expect(archive.bytes.toString("latin1")).toContain(`documents/Allergies ${record.id}/version 1/`);

  await button(data, "Erase this person").click();
  const erasing = page.getByRole("dialog", { name: "Erase Gus Quenby" });
  await button(erasing, "Erase this person").click();
  await expect(erasing).toContainText("Tick the box to confirm.");
  await field(erasing, "I understand that this cannot be undone.").check();
  await button(erasing, "Erase this person").click();
  await expect(erasing).toContainText("is on legal hold, so nothing was erased");
  await expectAccessible(page);

  await api(community.admin, hold, { id: record.id, held: false });
  await button(erasing, "Erase this person").click();
  await expect(page.getByText("The person has been erased.")).toBeVisible();
  await expect(row(page, "Gus Quenby")).toHaveCount(0);
  await expect(api(gus, "{ viewer { id } }")).rejects.toThrow("UNAUTHENTICATED");
});

test("retention erases a guest who has left, once that is chosen", async ({ page, community }) => {
  const gus = await community.addPerson("Gus Quenby", "guest");
  await community.addUnit({ name: "Room 1", endsOn: inDays(-60) }, gus);
  await signIn(page, community.admin, "/admin/rules");
  const section = page.getByRole("region", { name: "Guests who have left" });
  await expect(section).toContainText("name and address stay");

  const dialog = await openDialog(button(section, "Change"));
  await dialog.getByLabel("Erase guests after their last stay").check();
  await confirm(dialog, "Save");
  await expect(section).toContainText("A guest is erased once");
  await expectAccessible(page);
  await confirm(await openDialog(button(page, "Run now")), "Run now");
  await expect(api(gus, "{ viewer { id } }")).rejects.toThrow("UNAUTHENTICATED");
});

test("the settings show what is stored, and the operator's cap", async ({ page, community }) => {
  await signIn(page, community.admin, "/admin/settings");
  await expect(page.getByText("0 KB used.")).toBeVisible();

  await community.addDocument("Minutes");
  const { organization } = await api<{ organization: { id: string } }>(community.admin, "{ organization { id } }");
  await countersign("org", "limit", "--organization", organization.id, "--max-stored-bytes", "2GiB");
  await page.reload();
  await expect(page.getByText(/[\d.]+ KB of 2 GB used/)).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a guest downloads their own data", async ({ page, community }) => {
    await signIn(page, await community.addPerson("Gus Quenby", "guest"));
    const account = await openDialog(button(page, "Account: Gus Quenby"));
    const archive = await download(button(account, "Download my data"));
    expect(archive.bytes.toString("latin1")).toContain("account.json");
  });
});
