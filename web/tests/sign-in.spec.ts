import { requireEnv } from "./support/binary";
import { mailedLink } from "./support/mail";
import { button, expect, expectAccessible, field, link, signIn, test } from "./support/test";

test("the demo link opens a community, and a member signs in a second window", async ({ page, context }) => {
  await page.goto(requireEnv("TEST_DEMO_LINK"));
  await expect(page.getByText("This is a demo community")).toBeVisible();
  await expect(page.getByRole("region", { name: "Expiring soon" })).toContainText(/visa/i);
  const administrator = await page.getByRole("button", { name: /^Account:/ }).innerText();

  await button(page, "Get a member's link").click();
  const [member] = await Promise.all([context.waitForEvent("page"), link(page, "Open in a new window").click()]);
  const request = member.getByRole("region", { name: "Waiting for you" }).getByRole("link").first();
  const bar = page.getByRole("article", { name: await request.innerText() }).getByRole("progressbar");
  const before = Number(await bar.getAttribute("aria-valuenow"));
  await request.click();
  await member.getByRole("checkbox").check();
  await member.getByRole("button", { name: /^Sign as/ }).click();

  await expect.poll(async () => Number(await bar.getAttribute("aria-valuenow"))).toBeGreaterThan(before);
  await page.reload();
  await expect(page.getByRole("button", { name: /^Account:/ })).toHaveText(administrator, { useInnerText: true });
});

test("a mailed link works once, after a click, and leads back to the document", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const { id } = await community.addSigning("House rules", [ana]);
  await page.goto(`/documents/${id}`);
  await field(page, "E-mail address").fill(ana.email);
  await button(page, "E-mail me a link").click();
  await expect(page.getByText("Check your inbox")).toBeVisible();
  await expectAccessible(page);

  const signInLink = await mailedLink(ana.email, "/sign-in#code=");
  await page.goto(signInLink);
  await page.reload();
  await button(page, "Continue to Countersign").click();
  await expect(page.getByRole("heading", { name: "House rules" })).toBeVisible();
  await expect(page.getByText("Your signature is requested")).toBeVisible();

  await button(page, "Account: Ana Ruiz").click();
  await button(page, "Sign out").click();
  await expect(page).toHaveURL("/sign-in");
  await page.goto(signInLink);
  await button(page, "Continue to Countersign").click();
  await expect(page.getByRole("alert")).toContainText("This link has been used or has expired");
});

test("a wrong token is refused and kept, and the right one signs in", async ({ page, community }) => {
  await page.goto("/");
  await page.getByText("Use an access token").click();
  await field(page, "Access token").fill("not-a-token");
  await button(page, "Sign in").click();
  await expect(page.getByRole("alert")).toHaveText("This token is wrong, expired or revoked.");
  await expect(field(page, "Access token")).toHaveValue("not-a-token");

  await field(page, "Access token").fill(community.admin.token);
  await button(page, "Sign in").click();
  await expect(page.getByRole("heading", { name: "Dashboard" })).toBeVisible();
});

test("the identity provider signs in those who have an account", async ({ page, community }) => {
  await page.goto(`/sign-in?organization=${community.id}`);
  await link(page, "Continue with single sign-on").click();
  await expect(page.getByRole("alert")).toContainText("You have no account here");

  await community.addPerson("Sam Okafor", "member", requireEnv("TEST_PROVIDER_EMAIL"));
  await page.goto(`/sign-in?organization=${community.id}`);
  await link(page, "Continue with single sign-on").click();
  await button(page, "Continue to Countersign").click();
  await expect(page.getByText("Hello, Sam Okafor.")).toBeVisible();
});

test("an account without a role is told so, and offered nothing", async ({ page, community }) => {
  await signIn(page, await community.addPerson("Nico New", null));
  await expect(page.getByText("Your account has no access yet")).toBeVisible();
  await expect(page.getByRole("navigation").getByRole("link")).toHaveCount(0);
});
