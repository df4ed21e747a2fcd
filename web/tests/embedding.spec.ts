import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { requireEnv } from "./support/binary";
import { download } from "./support/files";
import { button, expect, field, signAs, test as base } from "./support/test";

const example = readFileSync(new URL("../../docs/examples/embed.html", import.meta.url), "utf8");

/** Another site than the server's, so that the frame is a third party. It serves the example of the docs. */
const test = base.extend<{ site: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const page = example.replace("http://127.0.0.1:8080", requireEnv("TEST_SERVER_URL"));
    const server = createServer((request, response) => {
      response.setHeader("Content-Type", "text/html");
      response.end(request.url === "/thanks" ? "<h1>Back at the shop</h1>" : page);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    await use(`http://localhost:${(server.address() as AddressInfo).port}`);
    server.close();
    server.closeAllConnections();
  },
});

async function embed(page: Page, site: string, link: string) {
  await page.goto(site);
  await field(page, "Signing link").fill(link);
  await button(page, "Show").click();
  return page.frameLocator("iframe");
}

test("an allowed site shows the page at its height, hears the answers, and gets the signer back", async ({
  page,
  site,
  community,
}) => {
  await community.update({ embedOrigins: ["https://other.example.com", site] });
  const document = await community.addOutsiderSigning("Order 17", "Ana Ruiz", { notify: false });
  const frame = await embed(page, site, await community.handOutLink(document.outsider, document));
  await expect(frame.getByText("The text of Order 17")).toBeVisible();
  const spareHeight = () => frame.locator("body").evaluate((body) => Math.abs(innerHeight - body.clientHeight));
  await expect.poll(spareHeight).toBeLessThanOrEqual(1);
  await button(frame, "Decline to sign").click();
  await button(frame, "Decline").click();
  await expect(page.getByRole("status")).toHaveText("Declined.");

  await embed(page, site, await community.handOutLink(document.outsider, document, { returnUrl: `${site}/thanks` }));
  await expect(frame.getByText("You declined to sign.")).toBeVisible();
  await page.evaluate(() => postMessage({ source: "countersign", type: "signed", signatureId: "not the frame's" }));
  await expect(page.getByRole("status")).toBeEmpty();
  await signAs(frame, "Ana Ruiz");
  const [signer] = await community.signers(document);
  await expect(page.getByRole("status")).toHaveText(`Signed: ${signer?.signature?.id}`);
  await expect(frame.getByRole("heading", { name: "Back at the shop" })).toBeVisible();
});

test("a plain frame in a sandbox gets the same messages", async ({ page, site, community }) => {
  await community.update({ embedOrigins: [site] });
  const signing = await community.addOutsiderSigning("Order 17", "Ana Ruiz", { notify: false });
  const messages: unknown[] = [];
  await page.exposeFunction("record", (message: unknown) => messages.push(message));
  await page.goto(`${site}/thanks`);
  await page.evaluate("addEventListener('message', ({ data }) => record(data))");
  const sandbox = "allow-scripts allow-same-origin allow-forms allow-downloads";
  const src = await community.handOutLink(signing.outsider, signing);
  await page.evaluate(
    (properties) => void document.body.append(Object.assign(document.createElement("iframe"), properties)),
    { sandbox, src, width: 400, height: 600 },
  );

  const frame = page.frameLocator("iframe");
  await expect(frame.getByText("The text of Order 17")).toBeVisible();
  await signAs(frame, "Ana Ruiz");
  await download(button(frame, "Download the signed copy"));
  const [signer] = await community.signers(signing);
  const source = "countersign";
  expect(messages).toContainEqual({ source, type: "height", height: expect.any(Number) });
  expect(messages).toContainEqual({
    source,
    type: "signed",
    versionId: signing.versionId,
    signatureId: signer?.signature?.id,
  });
});

test("no other site can show it, and no site can show the console", async ({ page, site, community, pageErrors }) => {
  await community.update({ embedOrigins: ["https://other.example.com"] });
  const document = await community.addOutsiderSigning("Order 17", "Ana Ruiz", { notify: false });
  const link = await community.handOutLink(document.outsider, document);
  for (const url of [link, link.replace(/\/s\/[^#]+/, "/sign.html"), `${requireEnv("TEST_SERVER_URL")}/sign-in`]) {
    const refused = page.waitForEvent("requestfailed", (request) => request.isNavigationRequest());
    const frame = await embed(page, site, url);
    expect((await refused).failure()?.errorText).toBe("net::ERR_BLOCKED_BY_RESPONSE");
    await expect(frame.locator("#root")).toHaveCount(0);
  }
  expect(pageErrors.splice(0).filter((error) => !error.includes("frame-ancestors"))).toEqual([]);
});

test("it works in a browser that blocks cookies and storage", async ({
  playwright,
  launchOptions,
  site,
  community,
}) => {
  const profile = test.info().outputPath("profile");
  const blockAll = { cookie_controls_mode: 1, default_content_setting_values: { cookies: 2 } };
  mkdirSync(`${profile}/Default`, { recursive: true });
  writeFileSync(`${profile}/Default/Preferences`, JSON.stringify({ profile: blockAll }));
  const context = await playwright.chromium.launchPersistentContext(profile, launchOptions);
  try {
    await community.update({ embedOrigins: [site] });
    const document = await community.addOutsiderSigning("Order 17", "Ana Ruiz", { notify: false });
    const page = await context.newPage();
    const frame = await embed(page, site, await community.handOutLink(document.outsider, document));
    await expect(frame.getByText("The text of Order 17")).toBeVisible();
    await expect(frame.locator("body").evaluate(() => sessionStorage.length)).rejects.toThrow("Access is denied");

    await signAs(frame, "Ana Ruiz");
    await expect(page.getByRole("status")).toContainText("Signed: ");
    await field(frame, "Language").selectOption("Español");
    const [copy] = await Promise.all([
      page.waitForEvent("download"),
      button(frame, "Descargar la copia firmada").click(),
    ]);
    expect(readFileSync(await copy.path(), "latin1")).toMatch(/^%PDF/);
  } finally {
    await context.close();
  }
});

test("outside a frame the signer is sent on too", async ({ page, site, community }) => {
  await community.update({ embedOrigins: [site] });
  const document = await community.addOutsiderSigning("Order 17", "Ana Ruiz", { notify: false });
  await page.goto(await community.handOutLink(document.outsider, document, { returnUrl: `${site}/thanks` }));
  await signAs(page, "Ana Ruiz");
  await expect(page).toHaveURL(`${site}/thanks`);
  expect(await page.evaluate(() => window.document.referrer)).toBe("");
});
