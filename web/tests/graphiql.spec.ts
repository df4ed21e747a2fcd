import { examples } from "../src/graphiql/examples";
import { api } from "./support/community";
import { expect, link, signIn, test } from "./support/test";

test("GraphiQL runs a query and a subscription as the signed-in user", async ({ page, community }) => {
  await community.addDocument("Bylaws");
  await signIn(page, community.admin);
  await link(page, "GraphiQL").click();
  const run = page.getByRole("button", { name: /^Execute query/ });
  const result = page.getByRole("region", { name: "Result Window" });
  await expect(page.getByRole("region", { name: "Query Editor" })).toContainText("viewerCan");
  await run.click();
  await expect(result).toContainText('"title": "Bylaws"');

  await page.getByRole("tab", { name: "LiveEvents" }).click();
  // GraphiQL reads a new tab after a moment, and nothing shows when the subscription has started. So this goes on until a change arrives.
  await expect(async () => {
    if (await run.isVisible()) await run.click({ timeout: 1000 });
    await community.addDocument("Fresh notice");
    await expect(result).toContainText('"title": "Fresh notice"', { timeout: 1000 });
  }).toPass();
});

test("GraphiQL's example queries and mutations run as they are", async ({ community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  await community.sign(ana, await community.addSigning("Budget", [ana]));
  for (const example of examples.filter((text) => !/^subscription/m.test(text))) {
    expect(Object.values(await api<object>(ana, example))).not.toContain(null);
  }
});
