import type { Page } from "@playwright/test";
import { requireEnv } from "./support/binary";
import { api } from "./support/community";
import { mailedLink, mailsTo } from "./support/mail";
import { button, expect, expectAccessible, field, link, openDialog, signAs, signIn, test } from "./support/test";

const stored = (page: Page) => page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
const signInHeading = (page: Page) => page.getByRole("heading", { name: "Sign in" });

async function handOver(page: Page) {
  const dialog = await openDialog(button(page, "Sign in person"));
  await expectAccessible(page);
  await button(dialog, "Sign out and hand over").click();
  await expect(page.getByText("The text of Lease")).toBeVisible();
}

test("the signer finds the manager's session nowhere, and the manager returns by e-mail", async ({
  page,
  context,
  community,
}) => {
  const { admin } = community;
  const document = await community.addOutsiderSigning("Lease", "Ana Ruiz", { notify: false });
  const signatures = `/documents/${document.id}/signatures`;
  await signIn(page, admin, "/documents");
  const [openTab, leftTab] = [await context.newPage(), await context.newPage()];
  for (const tab of [openTab, leftTab]) {
    await tab.goto("/dashboard");
    await expect(button(tab, "Account: Alma Admin")).toBeVisible();
  }
  // This window runs no console when the device is handed over, but keeps its storage.
  await leftTab.goto("/licenses.txt");
  await page.goto(signatures);
  await handOver(page);

  await expect(signInHeading(openTab)).toBeVisible();
  await leftTab.goBack();
  await expect(signInHeading(leftTab)).toBeVisible();
  const newTab = await context.newPage();
  await newTab.goto(signatures);
  await expect(signInHeading(newTab)).toBeVisible();
  for (const tab of context.pages()) expect(await stored(tab)).not.toContain(admin.token);
  await page.goBack();
  await expect(signInHeading(page)).toBeVisible();
  await page.goForward();

  await signAs(page, "Ana Ruiz");
  await expect(page.getByText("Please give the device back.")).toBeVisible();
  await button(page, "Finish and hand back").click();
  await expect(field(page, "E-mail address")).toHaveValue(admin.email);
  expect(await stored(page)).not.toContain("countersign.link");
  await button(page, "E-mail me a link").click();
  await page.goto(await mailedLink(admin.email, "/sign-in#code="));
  await button(page, "Continue to Countersign").click();
  await expect(page).toHaveURL(signatures);
  await expect(page.getByText("In person, with Alma Admin")).toBeVisible();
});

test("a token from signing in is revoked, and single sign-on does not let the signer in", async ({
  page,
  community,
}) => {
  const email = requireEnv("TEST_PROVIDER_EMAIL");
  await community.addPerson("Sam Okafor", "admin", email);
  const document = await community.addOutsiderSigning("Lease", "Ana Ruiz", { notify: false });
  await page.goto(`/sign-in?organization=${community.id}`);
  const provider = (await link(page, "Continue with single sign-on").getAttribute("href")) ?? "";
  await page.goto(provider);
  await button(page, "Continue to Countersign").click();
  await expect(button(page, "Account: Sam Okafor")).toBeVisible();
  const { token } = await page.evaluate(() => JSON.parse(localStorage.getItem("countersign.credentials") ?? ""));
  const graphiql = await page.context().newPage();
  await graphiql.goto("/graphiql");
  await page.goto(`/documents/${document.id}/signatures`);
  await handOver(page);
  await expect(signInHeading(graphiql)).toBeVisible();
  await expect(api({ token }, "{ viewer { id } }")).rejects.toThrow("UNAUTHENTICATED");

  await button(page, "Finish and hand back").click();
  await expect(field(page, "E-mail address")).toHaveValue(email);
  await expect(link(page, "Continue with single sign-on")).toHaveCount(0);
  const started = await page.request.get(provider, { maxRedirects: 0 });
  expect(started.headers().location).toContain("prompt=login");
  await page.goto(provider);
  await button(page, "Continue to Countersign").click();
  await expect(page.getByRole("alert")).toContainText("sign in by e-mail this time");
  expect(mailsTo(document.outsider.email)).toEqual([]);
});
