import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { api } from "./support/community";
import { startServer } from "./support/server";
import { expect, expectAccessible, signIn, test } from "./support/test";

// The Go tests have a real witness. This one knows no log, so its key is never used.
const key = "example.org/log+8f13f9e4+AYqI4910CfGV/VLbLTy6XXLKZwm/HZQSG/N0iAG0D29c";

const withWitness = test.extend({
  baseURL: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const witness = createServer((_, response) => response.writeHead(403).end("unknown log")).listen(0, "127.0.0.1");
      await once(witness, "listening");
      const { port } = witness.address() as AddressInfo;
      const server = await startServer({ COUNTERSIGN_WITNESSES: `${key} http://127.0.0.1:${port}` });
      await use(server.url);
      await server.stop();
      witness.close();
    },
    { scope: "test", timeout: 180_000 },
  ],
});

withWitness("an administrator sees why a witness refuses the log", async ({ page, community }) => {
  await expect
    .poll(() => api(community.admin, "{ witnesses { problem { kind } } }"), { timeout: 60_000 })
    .toEqual({ witnesses: [{ problem: { kind: "UNKNOWN_LOG" } }] });

  await signIn(page, community.admin);
  const alarm = page.getByRole("status").filter({ hasText: "The witness example.org/log refuses the log" });
  await expect(alarm).toContainText("The operator has to register the log with it.");
  await page.goto("/admin/settings");
  await expect(alarm).toContainText("status 403");
  await expect(page.getByText("It has not cosigned yet.")).toBeVisible();
  await expectAccessible(page);
});
