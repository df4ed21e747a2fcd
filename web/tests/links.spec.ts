import type { Locator, Page } from "@playwright/test";
import { countersign, sql } from "./support/binary";
import { api, Community, consentText } from "./support/community";
import { download, pdf } from "./support/files";
import { mailedCode, mailedLink, mailsTo } from "./support/mail";
import { printedWords } from "./support/printed";
import {
  button,
  confirm,
  expect,
  expectAccessible,
  field,
  openDialog,
  phone,
  signAs,
  signIn,
  test,
} from "./support/test";

test.use(phone);

const heading = (page: Page, name: string) => page.getByRole("heading", { name });
const codeOf = (url: string) => url.slice(url.indexOf("#code=") + "#code=".length);
const leasePages = ["First page", "Second page", "Third page", "Fourth page"];
const lease = () => pdf("lease.pdf", ...leasePages);

/** Moves only the window, as a thumb does, so that nothing is reached that hides in a box of its own. */
async function scrollTo(target: Locator) {
  await expect(async () => {
    const box = await target.boundingBox();
    await target.page().evaluate((top) => scrollBy(0, top - innerHeight / 2), box?.y ?? 0);
    await expect(target).toBeInViewport({ ratio: 1, timeout: 500 });
  }).toPass({ timeout: 15_000 });
}

for (const who of ["an outsider", "a member"]) {
  test(`${who} goes from the mail to a signed copy in four taps`, async ({ page, context, community }) => {
    const name = "Ana Ruiz";
    const email = `${community.id}@example.com`;
    const member = who === "a member" ? await community.addPerson(name, "member", email) : undefined;
    const signers = [member ? { userId: member.id } : { outsider: { name, email } }];
    const document = await community.addSigning("Lease", [], { signers }, await lease());
    await mailedLink(email, "/s/");

    let taps = 0;
    await context.exposeFunction("countTap", () => {
      taps += 1;
    });
    await context.addInitScript("addEventListener('touchstart', () => countTap(), true)");
    await page.goto(`data:text/html;charset=utf-8,${encodeURIComponent(mailsTo(email)[0]?.html ?? "")}`);
    await page.locator('a[href*="#code="]').first().tap();

    for (const [index, text] of leasePages.entries()) {
      const sheet = page.getByRole("group", { name: `Page ${index + 1} of 4` });
      await sheet.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 100));
      await expect(sheet.getByText(text)).toBeInViewport();
    }
    await scrollTo(button(page, `Sign as ${name}`));
    await field(page, consentText).tap();
    await button(page, `Sign as ${name}`).tap();
    await expect(heading(page, "You have signed")).toBeInViewport();
    await expect(button(page, "Download the signed copy")).toBeInViewport();
    const [copy] = await Promise.all([page.waitForEvent("download"), button(page, "Download the signed copy").tap()]);
    await expect.poll(() => taps).toBe(4);

    const path = await copy.path();
    expect((await printedWords(path)).map(({ text }) => text).join(" ")).toMatch(/Fourth page.*Ana Ruiz/);
    const { organization } = await api<{ organization: { verifierKey: string } }>(
      community.admin,
      "{ organization { verifierKey } }",
    );
    await expect(countersign("verify", path, "--key", organization.verifierKey)).resolves.toMatch(/^Valid/);
    expect(await community.signers(document)).toMatchObject([{ signature: { authentication: "EMAIL_LINK" } }]);
  });
}

test("the page speaks for the sender, and records nothing until a person stirs", async ({ page, community }) => {
  await community.update({ brandColor: "#0b6b62" });
  const input = { message: "Hello <b>Ana</b>,\nplease sign by Friday.", copyTo: ["office@example.com"] };
  const document = await community.addOutsiderSigning("Lease", "Ana Ruiz", input);
  await page.goto(await mailedLink(document.outsider.email, "/s/"));
  await expect(page.getByText("The text of Lease")).toBeVisible();
  await expect(page.getByRole("banner")).toHaveText("Linden Court");
  await expect(page.getByRole("figure")).toHaveText(/Hello <b>Ana<\/b>,\s+please sign by Friday.\s*Alma Admin/);
  await expect(page.getByText("other people who also get the signed copy")).toBeVisible();
  await expect(button(page, "Sign as Ana Ruiz")).toHaveCSS("background-color", "rgb(11, 107, 98)");
  await expect(page.getByRole("link")).toHaveCount(0);
  expect(await community.signers(document)).toMatchObject([{ openedAt: null }]);

  await heading(page, "Lease").tap();
  await expect.poll(async () => (await community.signers(document))[0]?.openedAt).not.toBeNull();
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await signAs(page, "Ana Ruiz");
  await page.getByText("Details and proof").click();
  await expectAccessible(page);
  expect((await download(button(page, "Certificate"))).bytes.toString("latin1")).toMatch(/^%PDF/);
  expect((await download(button(page, "Receipt"))).bytes.toString()).toContain("Ana Ruiz");
});

test("the console's signing page is marked as opened too", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const document = await community.addSigning("Lease", [ana], { message: "Please sign by Friday." });
  await signIn(page, ana, `/sign/${document.versionId}`);
  await page.getByText("Please sign by Friday.").tap();
  await expect.poll(async () => (await community.signers(document))[0]?.openedAt).not.toBeNull();
});

test("the code is in no address, history entry or referrer, and a reload still works", async ({ page, community }) => {
  const { outsider } = await community.addOutsiderSigning("Lease", "Ana Ruiz");
  const url = await mailedLink(outsider.email, "/s/");
  const sent: Promise<string>[] = [];
  page.on("request", (request) => {
    const address = request.url().split("#")[0];
    sent.push(request.allHeaders().then((headers) => `${address} ${JSON.stringify(headers)}`));
  });
  await page.goto(url);
  await expect(page.getByText("The text of Lease")).toBeVisible();
  await expect(page).toHaveURL(`/s/${community.id}`);
  await page.reload();
  await expect(page.getByText("The text of Lease")).toBeVisible();

  const devTools = await page.context().newCDPSession(page);
  const { entries } = await devTools.send("Page.getNavigationHistory");
  expect(entries.map((entry) => entry.url)).toEqual(["about:blank", page.url()]);
  const requests = (await Promise.all(sent)).join("\n");
  expect(requests).toContain("/files/");
  expect(requests).not.toContain(codeOf(url));
  expect(requests).not.toMatch(/"referer":"[^"]/);
});

test("a second person's link opens their own session, and the console's is left alone", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const document = await community.addSigning("Lease", [ana, ben]);
  await signIn(page, community.admin);
  const tokens = new Set<string | undefined>();
  await page.goto(await mailedLink(ana.email, "/s/"));
  page.on("request", (request) => tokens.add(request.headers().authorization));
  await field(page, consentText).check();

  await page.goto(await mailedLink(ben.email, "/s/"));
  await expect(button(page, "Sign as Ben Adler")).toBeVisible();
  await expect(field(page, consentText)).not.toBeChecked();
  await page.goBack();
  await page.reload();
  await signAs(page, "Ben Adler");
  const signed = (await community.signers(document)).filter(({ signature }) => signature);
  expect(signed).toMatchObject([{ user: { id: ben.id } }]);
  expect(tokens).not.toContain(`Bearer ${community.admin.token}`);

  await page.goto("/");
  await expect(button(page, "Account: Alma Admin")).toBeVisible();
});

test("a link is refused at another organization's address, and so is an address without one", async ({
  page,
  community,
}) => {
  const { outsider } = await community.addOutsiderSigning("Lease", "Ana Ruiz");
  const other = await Community.create();
  await page.goto(`/s/${community.id}`);
  await expect(heading(page, "Open your link again")).toBeVisible();
  await page.goto(`/s/${other.id}#code=${codeOf(await mailedLink(outsider.email, "/s/"))}`);
  await expect(heading(page, "Open your link again")).toBeVisible();
  await expect(page.locator("body")).not.toContainText(/Lease|Ana Ruiz|Linden Court/);
});

test("a link that dies under the signer offers a new one with one button", async ({ page, community }) => {
  const document = await community.addOutsiderSigning("Lease", "Ana Ruiz");
  const { email } = document.outsider;
  const dead = await mailedLink(email, "/s/");
  await page.goto(dead);
  await field(page, consentText).check();
  const id = (await community.signers(document))[0]?.links[0]?.id;
  await api(community.admin, "mutation($id: ID!) { revokeSigningLink(id: $id) { deletedId } }", { id });
  await button(page, "Sign as Ana Ruiz").click();
  await expect(heading(page, "This link no longer works")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["E-mail me a new link"]);
  await expectAccessible(page);

  await button(page, "E-mail me a new link").click();
  await expect(page.getByText("Check your inbox")).toBeVisible();
  const newLink = () => mailsTo(email)[1]?.text.match(/http\S+#code=\S+/)?.[0] ?? dead;
  await expect.poll(newLink).not.toBe(dead);
  await page.goto(newLink());
  await signAs(page, "Ana Ruiz");
});

test("a token that has ended is replaced, and what was typed is kept", async ({ page, community }) => {
  const { outsider } = await community.addOutsiderSigning("Lease", "Ana Ruiz");
  const opened = page.waitForResponse(
    (response) => response.request().postData()?.includes("openSigningLink") ?? false,
  );
  await page.goto(await mailedLink(outsider.email, "/s/"));
  const { secret, accessToken } = (await (await opened).json()).data.openSigningLink;
  await field(page, "Type it").check();
  await field(page, "Your full name").fill("Ana M. Ruiz");

  await api({ token: secret }, "mutation($id: ID!) { revokeAccessToken(id: $id) { deletedId } }", accessToken);
  await signAs(page, "Ana Ruiz");
  await expect(page.getByText("Ana M. Ruiz")).toBeVisible();
});

test("a link that was handed out needs a mailed code for a verified identity", async ({ page, community }) => {
  const input = { requireVerifiedIdentity: true, notify: false };
  const document = await community.addOutsiderSigning("Lease", "Ana Ruiz", input);
  await page.goto(await community.handOutLink(document.outsider, document));
  await expect(page.getByText("The text of Lease")).toBeVisible();
  await expect(field(page, consentText)).toHaveCount(0);
  expect(mailsTo(document.outsider.email)).toEqual([]);

  await button(page, "E-mail me a code").click();
  const code = await mailedCode(document.outsider.email);
  await page.reload();
  await field(page, "Six-digit code").fill("123");
  await button(page, "Confirm").click();
  await expect(page.getByRole("alert")).toHaveText("The code has six digits.");
  await field(page, "Six-digit code").fill(code === "000000" ? "000001" : "000000");
  await button(page, "Confirm").click();
  await expect(page.getByRole("alert")).toContainText("This code is wrong or has expired.");
  await expectAccessible(page);

  await field(page, "Six-digit code").fill(`${code.slice(0, 3)} ${code.slice(3)}`);
  await button(page, "Confirm").click();
  await expect(field(page, consentText)).toBeVisible();
  await page.reload();
  await signAs(page, "Ana Ruiz");
  expect(await community.signers(document)).toMatchObject([{ signature: { authentication: "EMAIL_CODE" } }]);
});

test("an old link to a personal document shows nothing of it without a code", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const { versionId } = await community.addDocument("Proxy", { type: "POWER_OF_ATTORNEY", subjectId: ana.id });
  await community.requestSignatures({ versionId }, [ana]);
  const url = await mailedLink(ana.email, "/s/");
  await sql(`update signing_links set created_at = created_at - interval '1 hour' where version_id = '${versionId}'`);

  await page.goto(url);
  await button(page, "E-mail me a code").click();
  await field(page, "Six-digit code").fill(await mailedCode(ana.email));
  await expect(page.locator("body")).not.toContainText("Proxy");
  await button(page, "Confirm").click();
  await expect(page.getByText("The text of Proxy")).toBeVisible();
  await signAs(page, "Ana Ruiz");
});

test("a later step opens by itself, and its fields are filled in", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const signers = [{ userId: ana.id }, { userId: ben.id, step: 2, party: "Tenant" }];
  const areas = [{ page: 3, x: 0.1, y: 0.5, width: 0.4, height: 0.04 }];
  const fields = [{ name: "Flat", type: "TEXT" as const, party: "Tenant", areas }];
  const document = await community.addSigning("Lease", [], { signers, fields }, await lease());
  await page.goto(await community.handOutLink(ben, document));
  await expect(page.getByText("Others sign before you.")).toBeVisible();

  await community.sign(ana, document);
  await button(page, "Start filling in").click();
  await field(page, "Flat").fill("4B");
  await expect(button(page, "Flat, page 3")).toBeInViewport();
  await expect(field(page, "Flat")).toBeInViewport();
  await button(page, "Next").click();
  await expect(field(page, consentText)).toBeInViewport();
  await signAs(page, "Ben Adler");
});

test("an outsider disputes paper that was entered in their name", async ({ page, community }) => {
  const document = await community.addOutsiderSigning("Lease", "Ana Ruiz");
  const url = await mailedLink(document.outsider.email, "/s/");
  await community.recordPaper(document.outsider, document);
  await page.goto(url);
  await expect(heading(page, "There is a signature in your name")).toBeInViewport();
  const dialog = await openDialog(button(page, "This is not my signature"));
  await field(dialog, "Reason").fill("I never saw this.");
  await confirm(dialog, "Dispute it for good");
  await expect(heading(page, "You disputed this signature")).toBeVisible();
});

test.describe("in Spanish", () => {
  test.use({ locale: "es-ES" });

  test("the page loads no console, and draws only the pages that are near", async ({ page, community }) => {
    const pages = Array.from({ length: 30 }, (_, index) => `Hoja ${index + 1}`);
    const { outsider } = await community.addOutsiderSigning("Contrato", "Ana Ruiz", {}, await pdf("a.pdf", ...pages));
    await page.goto(await mailedLink(outsider.email, "/s/"));
    await expect(page.getByText("Hoja 1", { exact: true })).toBeVisible();
    await expect(button(page, "Firmar como Ana Ruiz")).toBeVisible();
    expect(await page.locator("canvas").count()).toBeLessThan(8);

    const scripts = await page.evaluate(() =>
      (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
        .filter(({ name }) => /\.js$/.test(name) && !/\/(pdf|PdfPages|checkPdf)-/.test(name))
        .map(({ name, encodedBodySize }) => ({ name, encodedBodySize })),
    );
    const bytes = scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(150_000);
    for (const { name } of scripts) {
      const source = await (await page.request.get(name)).text();
      expect(source, name).not.toMatch(/countersign\.credentials|wouter/);
      expect(source, "the console's own wording").not.toContain("Administración");
    }
  });
});
