import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "./support/files";
import {
  button,
  chooseMore,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  openDialog,
  pick,
  readMenu,
  row,
  signIn,
  test,
} from "./support/test";

test("a person is added, housed, given a link, and signed out by revoking it", async ({
  page,
  secondBrowser,
  community,
}) => {
  await signIn(page, community.admin, "/admin");
  const dialog = await openDialog(button(page, "Add a person"));
  await field(dialog, "Name").fill("佐藤花子");
  await field(dialog, "E-mail address").fill(community.admin.email);
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("alert")).toContainText(/address/);
  await field(dialog, "E-mail address").fill("hanako@example.com");
  await confirm(dialog, "Save");
  await expect(row(page, "佐藤花子")).toContainText("Member");
  await expectAccessible(page);

  await link(page, "Units").click();
  await button(page, "Add a unit").click();
  await field(dialog, "Name").fill("007");
  await field(dialog, "Voting share").fill("1.25");
  await confirm(dialog, "Save");
  await button(page, "Members of 007").click();
  await pick(dialog, "Add a person", "佐藤花子");
  await expect(field(dialog, "Relation of 佐藤花子")).toHaveValue("OCCUPANT");
  await field(dialog, "Relation of 佐藤花子").selectOption("Tenant");
  await expect(field(dialog, "Relation of 佐藤花子")).toHaveValue("TENANT");
  await page.keyboard.press("Escape");
  await expect(row(page, "007")).toContainText(/佐藤花子.*Share 1\.25/);

  await link(page, "Tokens").click();
  await expect(page.getByText("In use here")).toBeVisible();
  await pick(page, "Show another person's", "佐藤花子");
  await button(page, "New token").click();
  await field(dialog, "Label").fill("Front desk");
  await button(dialog, "Create").click();
  await secondBrowser.goto(await field(dialog, "Sign-in link").inputValue());
  await expect(secondBrowser.getByText("Hello, 佐藤花子.")).toBeVisible();
  await confirm(dialog, "Close");
  await confirm(await openDialog(button(row(page, "Front desk"), "Revoke")), "Revoke");
  await expect(secondBrowser.getByText("Your session has ended.")).toBeVisible();
});

test("a roster shows its problems, then its preview, and is imported", async ({ page, community }) => {
  const roster = (role: string) =>
    text(
      "roster.csv",
      `name,email,role,unit,share\nJosé Muñoz,jose@example.com,member,A-1,1.5\nÅse Bjørk,,${role},A-2,1\n`,
    );
  await signIn(page, community.admin, "/admin/roster");
  await page.getByLabel("Choose a roster").setInputFiles(roster("emperor"));
  await button(page, "Check the file").click();
  await expect(page.getByRole("group", { name: "Problems" }).getByRole("row").last()).toContainText(/^3.*emperor/);
  await expect(button(page, "Import")).toHaveCount(0);
  await expectAccessible(page);

  await page.getByLabel("Choose a roster").setInputFiles(roster("guest"));
  await button(page, "Check the file").click();
  await expect(page.getByRole("status")).toContainText(/Nothing has changed yet.*People: 2 new/);
  await expect(page.getByRole("group", { name: "Preview" }).getByRole("row", { name: "José Muñoz" })).toContainText(
    /A-1.*1\.5/,
  );
  await button(page, "Import").click();
  await expect(page.getByText("The roster is imported")).toBeVisible();
  await link(page, "People").click();
  await expect(row(page, "Åse Bjørk")).toContainText(/A-2.*Guest/);
});

test("the example roster imports, and an unread column is assigned and shows its change", async ({
  page,
  community,
}) => {
  await signIn(page, community.admin, "/admin/roster");
  const download = page.waitForEvent("download");
  await button(page, "Example sheet").click();
  await page.getByLabel("Choose a roster").setInputFiles(await (await download).path());
  await button(page, "Check the file").click();
  await expect(page.getByRole("status")).toContainText(/People: 4 new.*Units: 3 new/);
  await expect(page.getByRole("row", { name: "Tom Okafor" })).toContainText(/North 101.*Tenant/);
  await expect(page.getByRole("definition").first()).toHaveText("100");
  await button(page, "Import").click();
  await expect(page.getByText("The roster is imported")).toBeVisible();

  const changed = text("roster.csv", "name,email,unit,Weight\nAna Ruiz,ana@example.com,North 101,99\n");
  await page.getByLabel("Choose a roster").setInputFiles(changed);
  await button(page, "Check the file").click();
  await expect(page.getByRole("status").first()).toContainText(/1 column is not read.*Weight/);
  await page.getByLabel("Read Weight as").selectOption("Voting share");
  await expect(button(page, "Import")).toHaveCount(0);
  await button(page, "Check the file").click();
  await expect(page.getByRole("group", { name: "Changes" })).toContainText(/North 101.*Voting share.*62\.5.*99/);
  await expectAccessible(page);
  await button(page, "Import").click();
  await link(page, "Units").click();
  await expect(row(page, "North 101")).toContainText("Share 99");
});

test("the matrix sets one person's levels and a role's defaults", async ({ page, secondBrowser, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  await signIn(page, community.admin, "/admin/permissions");
  await field(page, "Ana Ruiz: People").selectOption("View");
  await expect(page.getByText("1 unsaved change")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Save").click();
  await expect(page.getByText("1 unsaved change")).toBeHidden();

  await signIn(secondBrowser, ana, "/admin");
  await expect(row(secondBrowser, "Alma Admin")).toBeVisible();
  await expect(secondBrowser.getByRole("main").getByRole("button")).toHaveCount(0);
  await expect(secondBrowser.getByRole("main").getByRole("link")).toHaveText(["People", "Units"]);

  await field(page, "Member: Dashboard").selectOption("View");
  await button(page, "Save").click();
  await expect(page.getByText("1 unsaved change")).toBeHidden();
  await expect(field(page, "Ana Ruiz: Dashboard")).toHaveValue("BLOCK");
  const dialog = await openDialog(button(page, "Apply to everyone"));
  await dialog.getByRole("checkbox").check();
  await confirm(dialog, "Apply");
  await expect(field(page, "Ana Ruiz: Dashboard")).toHaveValue("VIEW");
  await expect(field(page, "Ana Ruiz: People")).toHaveValue("BLOCK");
});

test("rules and settings are saved, and a legal hold removes the way to delete", async ({ page, community }) => {
  await community.addDocument("Disputed invoice");
  await signIn(page, community.admin, "/admin/rules");
  const dialog = await openDialog(button(page, "Edit Visa"));
  await field(dialog, "Remind this many days before expiry").fill("14, 2");
  await field(dialog, "Erase this many days after the stay").fill("3");
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("alert")).toContainText(/7.*90/);
  await field(dialog, "Erase this many days after the stay").fill("45");
  await confirm(dialog, "Save");
  await expect(page.getByRole("row", { name: "Visa" })).toContainText(/14, 2 days before expiry45 days after the stay/);
  await confirm(await openDialog(button(page, "Run now")), "Run now");
  await expect(page.getByText("Erased: 0.")).toBeVisible();

  await link(page, "Settings").click();
  await button(page, "Change").click();
  await field(dialog, "Name").fill("Linden Gardens");
  await confirm(dialog, "Save");
  await expect(page.getByRole("banner")).toContainText("Linden Gardens");

  await link(page, "Legal hold").click();
  await field(page, "Find a document to hold").fill("disputed");
  await button(page, "Place on hold").click();
  await field(dialog, "Reason").fill("Case 12/345");
  await confirm(dialog, "Place on hold");
  await page.reload();
  await link(row(page, "Case 12/345"), "Disputed invoice").click();
  await expect(page.getByText("On legal hold")).toBeVisible();
  expect(await readMenu(page)).not.toContain("Delete");
  await chooseMore(page, "Release the hold");
  await field(dialog, "Reason").fill("Settled");
  await confirm(dialog, "Release the hold");
  await confirm(await chooseMore(page, "Delete"), "Delete for good");
  await expect(page.getByText("No documents yet")).toBeVisible();

  await page.goto("/admin/audit");
  await field(page, "Event").selectOption("Legal hold released");
  await expect(page.getByRole("listitem")).toHaveText([/Legal hold released.*Alma Admin/]);
});

test("a failed webhook call is listed and sent again", async ({ page, community }) => {
  let status = 410;
  const receiver = createServer((_request, response) => response.writeHead(status).end()).listen(0, "127.0.0.1");
  await once(receiver.unref(), "listening");
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hook`;
  const expectDelivery = (state: string) =>
    expect(async () => {
      await button(page, "Reload").click();
      await expect(row(page.getByRole("region", { name: "Deliveries" }), url)).toContainText(state, { timeout: 500 });
    }).toPass();

  await signIn(page, community.admin, "/admin/webhooks");
  const dialog = await openDialog(button(page, "Add a webhook"));
  await field(dialog, "URL").fill(url);
  await dialog.getByText("Send only some events").click();
  await field(dialog, "version.issued").check();
  await button(dialog, "Create").click();
  await expect(field(dialog, "Signing secret")).toHaveValue(/^whsec_/);
  await confirm(dialog, "Close");

  await community.addDocument("Circular");
  await expectDelivery("410");
  await expectAccessible(page);
  status = 204;
  await button(page, "Try again").click();
  await field(page, "Status").selectOption("Delivered");
  await expectDelivery("Delivered");

  const editing = await openDialog(button(page, `Edit ${url}`));
  await expect(field(editing, "version.issued")).toBeChecked();
  await field(editing, "Enabled").uncheck();
  await confirm(editing, "Save");
  await expect(row(page.getByRole("region", { name: "Webhooks" }), url)).toContainText("Disabled");
  const rotating = await openDialog(button(page, "New secret"));
  await button(rotating, "Create").click();
  await expect(field(rotating, "Signing secret")).toHaveValue(/^whsec_/);
  await confirm(rotating, "Close");
  status = 500;
  await button(page, "Send a test").click();
  await field(page, "Status").selectOption("Failed");
  await expectDelivery("webhook.tested");

  await confirm(await openDialog(button(page, `Delete ${url}`)), "Delete");
  await expect(page.getByText("No webhooks")).toBeVisible();
  receiver.close();
});
