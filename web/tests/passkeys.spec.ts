import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { countersign, requireEnv } from "./support/binary";
import { api, consentText, type Community, type Person } from "./support/community";
import { download } from "./support/files";
import { mailedLink, mailsTo } from "./support/mail";
import { startServer } from "./support/server";
import {
  button,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  openDialog,
  phone,
  pick,
  row,
  signAs,
  signIn,
  test as base,
} from "./support/test";

/** Browsers refuse passkeys at the IP address of the other tests' server. */
const test = base.extend<object, { namedServer: string }>({
  namedServer: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const mail = {
        COUNTERSIGN_SMTP_URL: requireEnv("COUNTERSIGN_SMTP_URL"),
        COUNTERSIGN_MAIL_FROM: requireEnv("COUNTERSIGN_MAIL_FROM"),
      };
      const server = await startServer(mail, "localhost");
      await use(server.url);
      await server.stop();
    },
    { scope: "worker", timeout: 150_000 },
  ],
  baseURL: ({ namedServer }, use) => use(namedServer),
});

test.describe.configure({ mode: "default" });
test.use(phone);

/** Gives the page Chromium's virtual authenticator, as a phone that knows its owner. */
async function addDevice(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("WebAuthn.enable");
  const { authenticatorId } = await session.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  const device = {
    touches: 0,
    recognize: (isUserVerified: boolean) =>
      session.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified }),
  };
  session.on("WebAuthn.credentialAsserted", () => {
    device.touches += 1;
  });
  return device;
}

async function signInByMail(page: Page, person: Person) {
  await field(page, "E-mail address").fill(person.email);
  await button(page, "E-mail me a link").click();
  await page.goto(await mailedLink(person.email, "/sign-in#code="));
  await button(page, "Continue to Countersign").click();
}

async function enrol(page: Page, person: Person) {
  const device = await addDevice(page);
  await page.goto("/passkeys");
  await signInByMail(page, person);
  await confirm(await openDialog(button(page, "Add a passkey")), "Add");
  return device;
}

async function verifyReceipt(page: Page, community: Community) {
  await page.getByText("Details and proof").click();
  const receipt = await download(page.getByRole("button", { name: /receipt/i }));
  const query = "{ organization { verifierKey } }";
  const { organization } = await api<{ organization: { verifierKey: string } }>(community.admin, query);
  return countersign("verify", receipt.path, "--key", organization.verifierKey);
}

test("a member adds a passkey after their own sign-in, signs in with it, and removes it", async ({
  page,
  community,
}) => {
  const ana = await community.addPerson("Ana Ruiz");
  await addDevice(page);
  await signIn(page, ana);
  await link(await openDialog(button(page, "Account: Ana Ruiz")), "Passkeys").click();
  await expect(page.getByText("You have no passkey")).toBeVisible();
  await button(await openDialog(button(page, "Add a passkey")), "Add").click();
  await expect(page.getByRole("alert")).toContainText("To add a passkey, sign in again");
  await button(page, "Sign in again").click();

  await signInByMail(page, ana);
  const dialog = await openDialog(button(page, "Add a passkey"));
  await field(dialog, "Name of this device (optional)").fill("Ana's phone");
  await confirm(dialog, "Add");
  await expect(row(page, "Ana's phone")).toBeVisible();
  await expectAccessible(page);
  await expect
    .poll(() => mailsTo(ana.email).map(({ subject }) => subject))
    .toContain("A passkey was added to your account");

  await button(await openDialog(button(page, "Add a passkey")), "Add").click();
  await expect(page.getByRole("alert")).toContainText("This device already has one of your passkeys.");
  await button(page, "Cancel").click();

  await button(await openDialog(button(page, "Account: Ana Ruiz")), "Sign out").click();
  await button(page, "Sign in with a passkey").click();
  await link(await openDialog(button(page, "Account: Ana Ruiz")), "Passkeys").click();
  await expect(row(page, "Ana's phone")).toContainText("Last used");
  await button(await openDialog(button(page, "Remove")), "Remove").click();
  await button(page, "Sign in with a passkey").click();
  await expect(page.getByRole("alert").filter({ hasText: "This passkey has been removed" })).toBeVisible();
});

test("a passkey signs from a mailed link in one touch, and is optional", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const device = await enrol(page, ana);
  await community.addSigning("Lease", [ana]);
  await page.goto(await mailedLink(ana.email, "/s/"));
  await expect(field(page, "Confirm with my passkey")).toBeChecked();
  await signAs(page, "Ana Ruiz");
  await expect.poll(() => device.touches).toBe(1);
  expect(await verifyReceipt(page, community)).toMatch(/^Valid.*Passkey: "Ana Ruiz" signed with one .* "localhost"/s);

  const { versionId } = await community.addSigning("House rules", [ana]);
  await page.goto(`/sign/${versionId}`);
  await device.recognize(false);
  await field(page, consentText).check();
  await button(page, "Sign as Ana Ruiz").click();
  await expect(page.getByRole("alert")).toContainText("Your device did not confirm.");
  await field(page, "Confirm with my passkey").uncheck();
  await signAs(page, "Ana Ruiz");
  expect(await verifyReceipt(page, community)).not.toContain("Passkey");
});

test("a holder votes for themselves and by proxy, with a touch for each", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const ben = await community.addPerson("Ben Okafor");
  const device = await enrol(page, ana);
  await api(ben, "mutation($id: ID!) { appointProxy(input: { holderId: $id }) { __typename } }", { id: ana.id });
  const majorities = [{ of: "HEADS", among: "ALL", numerator: 1, denominator: 2 } as const];
  const questions = [{ text: "Mend the roof?", majorities }];
  const { versionId } = await community.addSigning("Assembly", [ana, ben], { questions });

  await page.goto(`/sign/${versionId}`);
  await field(page.getByRole("radiogroup", { name: "The same for all" }), "For").check();
  await field(page, consentText).check();
  await button(page, "Cast 2 ballots").click();
  await expect(page.getByRole("heading", { name: "You have voted" })).toBeVisible();
  await expect.poll(() => device.touches).toBe(2);
  const query = "query($id: ID!) { signatures(filter: { versionId: $id }) { nodes { passkeyId } } }";
  const signed = { passkeyId: expect.any(String) };
  expect(await api(community.admin, query, { id: versionId })).toEqual({ signatures: { nodes: [signed, signed] } });
});

test("a sender who demands passkeys learns who has none, and only the others can sign", async ({
  page,
  secondBrowser: sender,
  community,
}) => {
  const ana = await community.addPerson("Ana Ruiz");
  const ben = await community.addPerson("Ben Okafor");
  await enrol(page, ana);
  const document = await community.addDocument("Sale of the yard");
  await signIn(sender, community.admin, `/documents/${document.id}/signatures`);
  const dialog = await openDialog(button(sender, "Request signatures"));
  await pick(dialog, "Who signs", ana.name);
  await pick(dialog, "Who signs", ben.name);
  await field(dialog, "Consent text").fill(consentText);
  await dialog.getByLabel("Require a passkey").check();
  await expect(dialog).toContainText(/1 person cannot sign, for lack of a passkey\s*Ben Okafor/);
  await expect(dialog.getByLabel("Allow proxies")).toHaveCount(0);
  await confirm(dialog, "Send the request");
  await expect(sender.getByText("Once they have added one, issue a new version.")).toBeVisible();
  await expect(button(sender, "Record paper")).toHaveCount(0);

  await page.goto(await community.handOutLink(ben, document));
  await expect(page.getByText("This request needs a passkey that you added before it was sent.")).toBeVisible();
  await expect(button(page, "Sign as Ben Okafor")).toHaveCount(0);
  await expect(button(page, "Decline to sign")).toBeVisible();

  await page.goto("about:blank");
  await page.goto(await community.handOutLink(ana, document));
  await expectAccessible(page);
  await signAs(page, "Ana Ruiz");
  expect(await verifyReceipt(page, community)).toContain("the request demanded one enrolled before entry");
  await expect(row(sender, "Ana Ruiz").filter({ hasText: "With a passkey" })).toBeVisible();
});

test("a passkey signs inside another origin's page", async ({ page, community }) => {
  const example = readFileSync(new URL("../../docs/examples/embed.html", import.meta.url), "utf8");
  const server = createServer((_request, response) => {
    response.setHeader("Content-Type", "text/html");
    response.end(example.replace("http://127.0.0.1:8080", requireEnv("TEST_SERVER_URL")));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const site = `http://localhost:${(server.address() as AddressInfo).port}`;
  try {
    const ana = await community.addPerson("Ana Ruiz");
    await enrol(page, ana);
    await community.update({ embedOrigins: [site] });
    const document = await community.addSigning("Order 17", [ana], { requirePasskey: true });
    await page.goto(site);
    await field(page, "Signing link").fill(await community.handOutLink(ana, document));
    await button(page, "Show").click();
    await signAs(page.frameLocator("iframe"), "Ana Ruiz");
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
