import { consentText, inDays } from "./support/community";
import { button, expect, expectAccessible, field, link, row, signIn, test } from "./support/test";

test("the dashboard follows another browser, says when it is cut off, and catches up", async ({
  page,
  context,
  secondBrowser,
  community,
}) => {
  const [ana, ben, cleo] = await Promise.all([
    community.addPerson("Ana Ruiz"),
    community.addPerson("Ben Adler"),
    community.addPerson("Cleo Marsh"),
  ]);
  await signIn(page, community.admin);
  await signIn(secondBrowser, ana);
  await expect(page.getByText("No signing is in progress")).toBeVisible();
  await expect(secondBrowser.getByText("Nothing waits for your signature")).toBeVisible();

  const document = await community.addSigning("Solar panels", [ana, ben, cleo], {
    quorum: { numerator: 2, denominator: 3 },
  });
  const card = page.getByRole("article", { name: "Solar panels" });
  await expect(card).toContainText(/0 of 3 signed.*Quorum: 2\/3/);

  await link(secondBrowser, "Solar panels").click();
  await field(secondBrowser, consentText).check();
  await button(secondBrowser, "Sign as Ana Ruiz").click();
  await expect(card.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "33");
  await expect(card).toContainText(/Have signedAna RuizNot signed yet.*Ben Adler/);
  await expectAccessible(page);

  await context.setOffline(true);
  await expect(page.getByText("Disconnected")).toBeVisible();
  await community.sign(ben, document);
  await community.addDocument("Lift certificate", { expiresOn: inDays(9) });
  await expect(card).toContainText("1 of 3 signed");

  await context.setOffline(false);
  await expect(page.getByText("Live", { exact: true })).toBeVisible();
  await expect(card).toContainText(/Signed2 of 3 signed.*May still signCleo Marsh/);
  await expect(row(page, "Lift certificate")).toContainText("Expires in 9 days");

  await community.addDocument("Insurance", { expiresOn: inDays(1) });
  await expect(row(page, "Insurance")).toContainText("Expires tomorrow");
  await expect(link(page, "Expiring in 30 days 2")).toBeVisible();
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
});
