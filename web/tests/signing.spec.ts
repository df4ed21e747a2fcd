import { api, inDays } from "./support/community";
import { mailsTo } from "./support/mail";
import { button, chooseMore, confirm, expect, field, openDialog, signIn, test } from "./support/test";

test("Remind mails those who have not signed, once a day", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const document = await community.addSigning("Roof repair", [ana, ben]);
  await community.sign(ben, document);
  await signIn(page, community.admin, `/documents/${document.id}/signatures`);

  await button(page, "Remind").click();
  await expect(page.getByText("1 reminder is on its way")).toBeVisible();
  await expect.poll(() => mailsTo(ana.email).map(({ subject }) => subject)).toContain("Reminder to sign: Roof repair");
  await button(page, "Remind").click();
  await expect(page.getByText("Nobody is due a reminder today")).toBeVisible();
});

test("a deadline is moved, and cleared", async ({ page, community }) => {
  const { id, versionId } = await community.addSigning("Roof repair", [community.admin], { deadline: inDays(20) });
  const expectStored = async (deadline: string | null) =>
    expect(
      await api(community.admin, "query($id: ID!) { version(id: $id) { signingRequest { deadline } } }", {
        id: versionId,
      }),
    ).toEqual({ version: { signingRequest: { deadline } } });
  await signIn(page, community.admin, `/documents/${id}/signatures`);

  const dialog = await chooseMore(page, "Deadline");
  await expect(field(dialog, "Last day to sign")).toHaveValue(inDays(20));
  await field(dialog, "Last day to sign").fill(inDays(30));
  await confirm(dialog, "Save");
  await expectStored(inDays(30));

  await chooseMore(page, "Deadline");
  await expect(field(dialog, "Last day to sign")).toHaveValue(inDays(30));
  await expect(page.getByText("Sign by")).toHaveCount(1);
  await field(dialog, "Last day to sign").clear();
  await confirm(dialog, "Save");
  await expectStored(null);
  await expect(page.getByText("Sign by")).toHaveCount(0);
});

test("the external provider is not offered where there is none", async ({ page, community }) => {
  const { id } = await community.addDocument("Roof repair");
  await signIn(page, community.admin, `/documents/${id}/signatures`);
  const dialog = await openDialog(button(page, "Request signatures"));
  await expect(field(dialog, "Where to sign").getByRole("option")).toHaveText(["Here, in Countersign", "On paper"]);
  await expect(dialog).not.toContainText("This server sends no e-mail");
});
