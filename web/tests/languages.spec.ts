import type { Page } from "@playwright/test";
import { api, uniqueEmail, type Person } from "./support/community";
import { mailedLink } from "./support/mail";
import { button, expect, expectAccessible, field, phone, test } from "./support/test";

test.use(phone);

const builtInConsent = "I have read this document and agree to sign it electronically.";

const chooseLocale = (person: Person, locale: string) =>
  api(person, `mutation($locale: String!) { chooseLocale(locale: $locale) { __typename } }`, { locale });

async function storedLocale(person: Person) {
  const { viewer } = await api<{ viewer: { locale: string } }>(person, "{ viewer { locale } }");
  return viewer.locale;
}

const withWrongChecksum = (body: string | null) => body?.replace(/"checksum":"\w+"/, `"checksum":"${"0".repeat(64)}"`);

async function expectToFit(page: Page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(phone.viewport.width);
}

for (const { locale, dir, consent, sign } of [
  { locale: "de", dir: "ltr", consent: /^Ich habe dieses Dokument gelesen/, sign: /^Als Ana Ruiz unterschreiben/ },
  { locale: "ar", dir: "rtl", consent: /^قرأت هذا المستند/, sign: /^التوقيع باسم/ },
]) {
  test(`an outsider signs in ${locale}, and agrees to the words that they read`, async ({ page, community }) => {
    const email = uniqueEmail();
    const signers = [{ outsider: { name: "Ana Ruiz", email, locale } }];
    const { versionId } = await community.addSigning("Lease", [], { signers, consentText: builtInConsent });
    await page.goto(await mailedLink(email, "/s/"));
    await page.getByLabel(consent).check();
    await expect(page.locator("html")).toHaveAttribute("dir", dir);
    await expectToFit(page);
    await expectAccessible(page);

    await page.getByRole("button", { name: sign }).click();
    await expect(page.getByRole("button", { name: sign })).toHaveCount(0);
    await expectToFit(page);
    const { signatures } = await api<{ signatures: { nodes: { consentText: string }[] } }>(
      community.admin,
      `query($versionId: ID!) { signatures(filter: {versionId: $versionId}) { nodes { consentText } } }`,
      { versionId },
    );
    expect(signatures.nodes).toEqual([{ consentText: expect.stringMatching(consent) }]);
  });
}

test("a signer who changes language gets the consent in it, unticked, and keeps it", async ({ page, community }) => {
  const { outsider } = await community.addOutsiderSigning("Lease", "Ana Ruiz", { consentText: builtInConsent });
  await page.goto(await mailedLink(outsider.email, "/s/"));
  await field(page, builtInConsent).check();
  await field(page, "Language").selectOption("Polski");
  await expect(page.getByLabel(/^Potwierdzam przeczytanie/)).not.toBeChecked();
  await page.reload();
  await expect(page.getByLabel(/^Potwierdzam przeczytanie/)).toBeVisible();
});

test("the console follows the user's language, and stores their choice", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  await chooseLocale(ana, "fr-CA");
  await page.goto(`/sign-in#token=${ana.token}`);
  await page.getByRole("button", { name: /^Compte/ }).click();
  await field(page, "Langue").selectOption("Nederlands");
  await expect(button(page, "Uitloggen")).toBeVisible();
  await expect.poll(() => storedLocale(ana)).toBe("nl");
});

test.describe("in an Italian browser", () => {
  test.use({ locale: "it-IT" });

  test("the server's refusal is Italian too", async ({ page, community }) => {
    const { outsider } = await community.addOutsiderSigning("Lease", "Ana Ruiz", { consentText: builtInConsent });
    await page.goto(await mailedLink(outsider.email, "/s/"));
    await page.getByLabel(/^Ho letto questo documento/).check();
    await page.route("/graphql", (route) =>
      route.continue({ postData: withWrongChecksum(route.request().postData()) }),
    );
    await page.getByRole("button", { name: /^Firma come/ }).click();
    await expect(page.getByRole("alert")).toContainText("Il file che ha letto non è quello di questa versione.");
  });
});
