import { sql } from "./support/binary";
import { api, uniqueEmail } from "./support/community";
import { startDocumenso } from "./support/documenso";
import { mailsTo, overLimitPrefix } from "./support/mail";
import { startServer } from "./support/server";
import {
  button,
  chooseMore,
  confirm,
  expect,
  expectAccessible,
  field,
  openDialog,
  pick,
  row,
  signIn,
  test,
} from "./support/test";

test("an administrator sees that mail is paused, and sends it all", async ({ page, community }) => {
  const signer = await community.addPerson("Ana Ruiz", "member", overLimitPrefix + uniqueEmail());
  await community.addSigning("Roof repair", [signer]);
  await expect.poll(() => api(community.admin, "{ mailPause { waiting } }")).toEqual({ mailPause: { waiting: 1 } });

  await signIn(page, community.admin);
  const notice = page.getByRole("status").filter({ hasText: "Mail has been paused" });
  await expect(notice).toContainText("Daily user sending limit exceeded");
  await expectAccessible(page);
  await page.goto("/admin/webhooks");
  await button(notice, "Try now").click();
  await expect(notice).toBeHidden();
  await expect.poll(() => mailsTo(signer.email)).toHaveLength(1);
  await expect
    .poll(() => api(community.admin, "{ deliveries(state: PENDING) { nodes { id } } }"))
    .toEqual({
      deliveries: { nodes: [] },
    });

  await confirm(await openDialog(button(page, "Retry all mail")), "Retry all mail");
  await expect(page.getByText("0 mails will be sent")).toBeVisible();
});

test("an administrator sees a person's identity, and unlinks it", async ({ page, community }) => {
  const person = await community.addPerson("Sam Okafor");
  await sql(`insert into identities (organization_id, user_id, issuer, subject)
    values ('${community.id}', '${person.id}', 'https://id.example', 'old-subject')`);
  await signIn(page, community.admin, "/admin/people");
  await row(page, person.name).getByRole("button", { name: /^Edit/ }).click();
  const identity = row(page.getByRole("dialog"), "old-subject");
  await button(identity, "Unlink").click();
  await expectAccessible(page);
  await confirm(page.getByRole("dialog", { name: /^Unlink Sam Okafor/ }), "Unlink");
  await expect(identity).toBeHidden();
  await expect(page.getByRole("dialog", { name: person.name })).toBeVisible();
});

const withProvider = test.extend<{ provider: Awaited<ReturnType<typeof startDocumenso>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  provider: async ({}, use) => {
    const provider = await startDocumenso();
    await use(provider);
    await provider.stop();
  },
  baseURL: [
    async ({ provider }, use) => {
      const server = await startServer({
        COUNTERSIGN_DOCUMENSO_URL: provider.url,
        COUNTERSIGN_DOCUMENSO_TOKEN: "api_x",
      });
      await use(server.url);
      await server.stop();
    },
    { scope: "test", timeout: 150_000 },
  ],
});

withProvider(
  "a manager is told what Documenso keeps, and what changed there",
  async ({ page, community, provider }) => {
    const { id } = await community.addDocument("Proxy", { type: "POWER_OF_ATTORNEY" });
    await signIn(page, community.admin, `/documents/${id}/signatures`);
    const dialog = await openDialog(button(page, "Request signatures"));
    await expect(dialog).not.toContainText("Documenso keeps");
    await field(dialog, "Where to sign").selectOption("EXTERNAL_PROVIDER");
    await expect(dialog).toContainText("Documenso keeps a copy of this personal document");
    await pick(dialog, "Who signs", community.admin.name);
    await confirm(dialog, "Send the request");

    for (const recipient of provider.envelope.recipients) recipient.email = "stranger@example.org";
    await api(community.admin, "mutation { runLifecycle { expired } }");
    await expect(page.getByText("The place of Alma Admin was given to stranger@example.org.")).toBeVisible();
    await expectAccessible(page);

    await page.goto(`/documents/${id}`);
    const deletion = await chooseMore(page, "Delete");
    await expect(deletion).toContainText("Documenso keeps a copy that deleting cannot remove");
    await confirm(deletion, "Delete for good");
    await expect(page.locator(".toasts")).toContainText("Documenso keeps a copy that deleting cannot remove");
  },
);
