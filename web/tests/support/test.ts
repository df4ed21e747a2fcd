import { AxeBuilder } from "@axe-core/playwright";
import {
  test as base,
  expect,
  type BrowserContext,
  type FrameLocator,
  type Locator,
  type Page,
} from "@playwright/test";
import { Community, consentText, type Person } from "./community";

export { expect };

export const phone = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

/** Collects uncaught errors and whatever the Content-Security-Policy refuses. */
function collectPageErrors(context: BrowserContext, pageErrors: string[]) {
  context.on("weberror", (error) => pageErrors.push(String(error.error())));
  context.on("console", (message) => {
    if (/Content.Security.Policy/.test(message.text())) pageErrors.push(message.text());
  });
}

export const test = base.extend<{ community: Community; pageErrors: string[]; secondBrowser: Page }>({
  pageErrors: [
    async ({ context }, use) => {
      const pageErrors: string[] = [];
      collectPageErrors(context, pageErrors);
      await use(pageErrors);
      expect(pageErrors).toEqual([]);
    },
    { auto: true },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  community: async ({}, use) => use(await Community.create()),
  secondBrowser: async ({ browser, pageErrors }, use) => {
    const context = await browser.newContext(phone);
    collectPageErrors(context, pageErrors);
    await use(await context.newPage());
    await context.close();
  },
});

export async function signIn(page: Page, { token }: Pick<Person, "token">, path?: string) {
  await page.goto(`/sign-in#token=${token}`);
  await expect(page.getByRole("button", { name: /^(Account|Cuenta):/ })).toBeVisible();
  if (path) await page.goto(path);
}

type Scope = Page | Locator | FrameLocator;

export const button = (scope: Scope, name: string) => scope.getByRole("button", { name, exact: true });
export const link = (scope: Scope, name: string) => scope.getByRole("link", { name, exact: true });
export const field = (scope: Scope, name: string) => scope.getByLabel(name, { exact: true });
export const row = (scope: Scope, hasText: string) => scope.getByRole("listitem").filter({ hasText });

/** Chooses an action from the page's menu. Gives the dialog that it may open. */
export async function chooseMore(page: Page, name: string) {
  return openDialog(await menuItem(page, name));
}

/** Opens the page's menu, and gives one of its items. */
export async function menuItem(page: Page, name: string) {
  await button(page, "More").click();
  return page.getByRole("menuitem", { name, exact: true });
}

/** What the page's menu offers. */
export async function readMenu(page: Page) {
  await button(page, "More").click();
  await expect(page.getByRole("menu")).toBeVisible();
  const labels = await page.getByRole("menuitem").allInnerTexts();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toBeHidden();
  return labels;
}

export async function openDialog(opener: Locator) {
  await opener.click();
  return opener.page().getByRole("dialog");
}

/** Presses a dialog's button and waits for the dialog to close. */
export async function confirm(dialog: Locator, name: string) {
  await button(dialog, name).click();
  await expect(dialog).toBeHidden();
}

export async function pick(scope: Scope, label: string, name: string) {
  await field(scope, label).fill(name);
  await scope.getByRole("listbox").getByRole("option", { name }).click();
}

export async function signAs(scope: Scope, name: string) {
  await field(scope, consentText).check();
  await button(scope, `Sign as ${name}`).click();
  await expect(scope.getByRole("heading", { name: "You have signed" })).toBeVisible();
}

/** No serious axe finding, and nothing that makes the page scroll sideways. */
export async function expectAccessible(page: Page) {
  await expect(page.getByRole("progressbar", { name: /Loading|Cargando/ })).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`)).toEqual([]);

  const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(pageWidth).toBeLessThanOrEqual(page.viewportSize()?.width ?? 0);
}
