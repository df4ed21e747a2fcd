import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { countersign, requireEnv } from "./support/binary";
import { api, consentText, uniqueEmail } from "./support/community";
import { pdf } from "./support/files";
import { button, expect, field, signAs, test as base } from "./support/test";

const repositoryPath = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

type Examples = {
  folder: string;
  /** Runs the guide's commands that name this file, on another port, until the test ends. */
  start: (file: string, token: string) => Promise<number>;
};

const blocksOf = (page: string) =>
  [...readFileSync(repositoryPath(page), "utf8").matchAll(/^```sh\n(.*?)^```$/gms)].map(([, code]) => code ?? "");

/** A copy of docs/examples, with the packages of e2e in place of `npm install`. */
const test = base.extend<{ examples: Examples }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  examples: async ({}, use) => {
    const cwd = mkdtempSync(join(tmpdir(), "countersign-examples-"));
    cpSync(repositoryPath("docs/examples"), cwd, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
    symlinkSync(repositoryPath("e2e/node_modules"), join(cwd, "node_modules"));
    const env = { ...process.env, URL: requireEnv("TEST_SERVER_URL") };
    await promisify(execFile)("npx", ["graphql-codegen", "--silent"], { cwd, env });

    const groups: number[] = [];
    async function start(file: string, token: string) {
      const port = await freePort();
      const guide = blocksOf("docs/integrating.md");
      const defineGql = blocksOf("docs/api.md")[0];
      const script = [defineGql, guide[0], guide.find((code) => code.includes(file))].join("");
      const options = { cwd, env: { ...env, TOKEN: token, PORT: String(port) }, detached: true };
      const child = spawn("bash", ["-euo", "pipefail", "-c", script.replace(/:800\d/g, `:${port}`)], options);
      // Its input stays open, since esbuild stops serving when that closes.
      child.stdout.resume();
      child.stderr.resume();
      if (child.pid) groups.push(child.pid);
      await expect(() => fetch(`http://127.0.0.1:${port}`)).toPass({ timeout: 90_000 });
      return port;
    }
    await use({ folder: cwd, start });

    for (const group of groups) process.kill(-group);
    rmSync(cwd, { recursive: true, force: true });
  },
});

test.slow();

test("the guide's shop sends once, embeds, hears the webhook and files the signed copy", async ({
  page,
  community,
  examples,
}) => {
  writeFileSync(join(examples.folder, "contract.pdf"), (await pdf("Contract")).buffer);
  const port = await examples.start("shop/server.ts", community.admin.token);
  const email = uniqueEmail();
  await page.goto(`http://localhost:${port}`);
  await field(page, "Name").fill("Ana Ruiz");
  await field(page, "E-mail").fill(email);
  const path = String(await page.locator("form").getAttribute("action"));
  const click = () => page.request.post(`http://127.0.0.1:${port}${path}`, { form: { name: "Ana Ruiz", email } });
  for (const answer of await Promise.all([click(), click()])) expect(answer.status()).toBe(200);
  await button(page, "Order").click();

  await signAs(page.frameLocator("iframe"), "Ana Ruiz");
  const copy = join(examples.folder, `signed-${path.replace("/orders/", "")}.pdf`);
  const { organization } = await api<{ organization: { verifierKey: string } }>(
    community.admin,
    "{ organization { verifierKey } }",
  );
  const verify = () => countersign("verify", copy, "--key", organization.verifierKey);
  await expect(async () => expect(await verify()).toContain("Ana Ruiz")).toPass({ intervals: [1000] });
  expect(await api(community.admin, "{ documents { totalCount } }")).toEqual({ documents: { totalCount: 1 } });

  const forged = await page.request.post(`http://127.0.0.1:${port}/webhook`, {
    data: { type: "signing.status_changed" },
  });
  expect(forged.status()).toBe(500);
});

test("the guide's board shows each bad field, sends once over a bad line, and follows the progress", async ({
  page,
  community,
  examples,
}) => {
  const ana = await community.addPerson("Ana");
  const bylaws = await community.addSigning("Bylaws", [ana, community.admin]);
  await page.goto(`http://127.0.0.1:${await examples.start("board/app.ts", community.admin.token)}`);
  await field(page, "Server").fill(requireEnv("TEST_SERVER_URL"));
  await field(page, "Token").fill(community.admin.token);
  await button(page, "Connect").click();
  await expect(page.getByRole("listitem")).toHaveText(["Bylaws: 0 of 2"]);
  await community.sign(ana, bylaws);
  await expect(page.getByRole("listitem")).toHaveText(["Bylaws: 1 of 2"]);

  await field(page, "File").setInputFiles(await pdf("Agenda"));
  await button(page, "Ask everyone to sign").click();
  await expect(page.locator("#title-error")).toContainText("`title`");
  await expect(page.locator("#consentText-error")).toContainText("`consentText`");

  // The server acts, and its answer is lost once.
  let isLost = false;
  await page.route("**/graphql", async (route) => {
    const response = await route.fetch();
    const mustLose = !isLost && (await response.text()).includes('"createDocument":{');
    isLost ||= mustLose;
    await (mustLose ? route.abort() : route.fulfill({ response }));
  });
  await field(page, "Title").fill("Agenda");
  await field(page, "Consent").fill(consentText);
  await button(page, "Ask everyone to sign").click();
  await expect(page.getByRole("listitem")).toHaveText(["Agenda: 0 of 2", "Bylaws: 1 of 2"]);
  expect(isLost).toBe(true);
});
