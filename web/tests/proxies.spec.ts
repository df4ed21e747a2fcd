import { addOwners, appoint, openVote, storedSignatures } from "./support/assembly";
import { api, consentText, inDays } from "./support/community";
import { pdf } from "./support/files";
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
  signIn,
  test,
} from "./support/test";

test("a request is handed to a colleague who is not a signer", async ({ page, secondBrowser, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const document = await community.addSigning("Roof repair", [ana]);
  await signIn(secondBrowser, ana, `/sign/${document.versionId}`);
  const dialog = await openDialog(button(secondBrowser, "Appoint a proxy"));
  await field(dialog, "Who stands in for you").fill("nobody@example.com");
  await expect(dialog).toContainText("Nobody matches.");
  await field(dialog, "Who stands in for you").fill(ben.email);
  await expect(dialog.getByRole("radio", { name: "Ben Adler" })).toBeChecked();
  await expectAccessible(secondBrowser);
  await confirm(dialog, "Appoint");
  await expect(secondBrowser.getByText("Ben Adler holds your proxy.")).toBeVisible();

  await signIn(page, ben, "/inbox");
  await link(page, "Roof repair").click();
  await field(page, consentText).check();
  await expect(page.locator("main")).not.toContainText(/You are not asked|Decline to sign|Appoint a proxy/);
  await button(page, "Sign on behalf of Ana Ruiz").click();
  await expect(row(page.getByRole("region", { name: "On behalf of others" }), "Ana Ruiz")).toContainText("Signed");
  await expect(secondBrowser.getByRole("heading", { name: "Ben Adler signed in your name" })).toBeVisible();
});

test("each person's fields are filled in and signed in turn", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const document = await community.addSigning("Lease", [], {
    signers: [
      { userId: ana.id, party: "Landlord" },
      { userId: ben.id, party: "Tenant" },
    ],
    fields: [
      { name: "phone", label: "Phone", type: "TEXT" },
      { name: "pets", label: "Pets", type: "TEXT", party: "Tenant" },
    ],
  });
  await appoint(ben, ana, document);
  await signIn(page, ana, `/sign/${document.versionId}`);

  async function fillIn(label: string, value: string) {
    await expect(field(page, label)).toHaveValue("");
    await field(page, label).fill(value);
    await button(page, "Next").click();
  }
  await button(page, "Start filling in").click();
  await fillIn("Phone", "111");
  await field(page, consentText).check();
  await button(page, "Sign as Ana Ruiz").click();

  await button(page, "Start filling in").click();
  await fillIn("Phone", "222");
  await fillIn("Pets", "A cat");
  await expect(field(page, consentText)).not.toBeChecked();
  await field(page, consentText).check();
  await button(page, "Sign on behalf of Ben Adler").click();
  await expect(page.getByRole("region", { name: "On behalf of others" })).toBeVisible();
  expect(await storedSignatures(community, document)).toEqual({
    "Ana Ruiz": ["111"],
    "Ben Adler": expect.arrayContaining(["222", "A cat", "by Ana Ruiz"]),
  });
});

test("a proxy for all documents is given, seen by its holder, and revoked", async ({
  page,
  secondBrowser,
  community,
}) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  await community.addSigning("Roof repair", [ana]);
  const forbidding = await community.addSigning("Will", [ana], { allowProxies: false });
  await signIn(page, ana, `/sign/${forbidding.versionId}`);
  await expect(button(page, "Sign as Ana Ruiz")).toBeVisible();
  await expect(button(page, "Appoint a proxy")).toHaveCount(0);

  await page.goto("/inbox");
  await link(page, "Proxies").click();
  const dialog = await openDialog(button(page, "Appoint a proxy"));
  await field(dialog, "Who stands in for you").fill(ben.email);
  await expect(dialog.getByRole("radio")).toBeChecked();
  await field(dialog, "Valid through").fill(inDays(10));
  await confirm(dialog, "Appoint");
  expect(await api(ana, "{ proxies { versionId validUntil } }")).toEqual({
    proxies: [{ versionId: null, validUntil: inDays(10) }],
  });

  await signIn(secondBrowser, ben, "/inbox");
  await expect(link(secondBrowser, "Roof repair")).toBeVisible();
  await expect(link(secondBrowser, "Will")).toHaveCount(0);
  await link(secondBrowser, "Proxies").click();
  const held = row(secondBrowser.getByRole("region", { name: "Held by you" }), "Ben Adler for Ana Ruiz");
  await expect(held).toContainText("In force");
  await expect(button(held, "Revoke the proxy")).toHaveCount(0);
  await expectAccessible(secondBrowser);

  await confirm(await openDialog(button(page, "Revoke the proxy")), "Revoke");
  await expect(row(page, "Ben Adler for Ana Ruiz")).toContainText("Revoked on");
  await secondBrowser.reload();
  await expect(held).toContainText("Ended");
});

test("a manager enters a paper proxy, whose grantor sees the scan", async ({ page, secondBrowser, community }) => {
  const { ben } = await addOwners(community);
  const vote = await openVote(community);
  await signIn(page, community.admin, `/documents/${vote.id}/signatures`);
  const dialog = await chooseMore(page, "Enter a paper proxy");
  await pick(dialog, "Who gave the proxy", "Ben Adler");
  await pick(dialog, "Who holds it", "Ana Ruiz");
  await button(dialog, "Record").click();
  await expect(dialog).toContainText("Add the scan first.");
  await dialog
    .locator("input[type=file]")
    .first()
    .setInputFiles(await pdf("proxy.pdf", "I appoint Ana"));
  await confirm(dialog, "Record");
  const listed = row(page.getByRole("region", { name: "Proxies" }), "Ana Ruiz for Ben Adler");
  await expect(listed).toContainText("Entered from paper by Alma Admin");

  await signIn(secondBrowser, ben, "/proxies");
  await expect(row(secondBrowser, "Ana Ruiz for Ben Adler")).toContainText("Spring assembly");
  const download = secondBrowser.waitForEvent("download");
  await button(secondBrowser, "Download proxy.pdf").click();
  expect((await download).suggestedFilename()).toBe("proxy.pdf");
  await confirm(await openDialog(button(secondBrowser, "Revoke the proxy")), "Revoke");
  await expect(listed).toContainText("Revoked on");
});

test("the limit on proxies is set, and cleared", async ({ page, community }) => {
  await signIn(page, community.admin, "/admin/settings");
  const dialog = await openDialog(button(page, "Set a limit"));
  await dialog.getByRole("spinbutton").fill("3");
  await confirm(dialog, "Save");
  await expect(page.getByText("One person may stand in for 3 others in each request.")).toBeVisible();

  await button(page, "Set a limit").click();
  await dialog.getByRole("spinbutton").clear();
  await confirm(dialog, "Save");
  await expect(page.getByText("One person may stand in for any number of others.")).toBeVisible();
});
