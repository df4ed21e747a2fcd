import { requireEnv } from "./support/binary";
import { startServer } from "./support/server";
import { button, confirm, expect, field, openDialog, pick, readMenu, signIn, test as base } from "./support/test";

const test = base.extend({
  baseURL: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      // The provider is only offered here, and never called.
      const server = await startServer({
        COUNTERSIGN_DOCUMENSO_URL: requireEnv("TEST_SERVER_URL"),
        COUNTERSIGN_DOCUMENSO_TOKEN: "unused",
      });
      await use(server.url);
      await server.stop();
    },
    { scope: "test", timeout: 150_000 },
  ],
});

test("a server with a signing provider and no SMTP offers the one, and promises no mail", async ({
  page,
  community,
}) => {
  await page.goto("/");
  await expect(field(page, "Access token")).toBeVisible();
  await expect(field(page, "E-mail address")).toHaveCount(0);

  const { id } = await community.addDocument("Roof repair");
  await signIn(page, community.admin, `/documents/${id}/signatures`);
  const dialog = await openDialog(button(page, "Request signatures"));
  await expect(dialog).toContainText("This server sends no e-mail");
  await expect(field(dialog, "Where to sign")).toContainText("With the external provider");
  await pick(dialog, "Who signs", community.admin.name);
  await confirm(dialog, "Send the request");
  await expect.poll(() => readMenu(page)).toContain("Deadline");
  await expect(button(page, "Remind")).toHaveCount(0);
});
