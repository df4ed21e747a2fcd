import type { Community } from "./support/community";
import { download, pdf } from "./support/files";
import { mailedLink, mailsTo } from "./support/mail";
import {
  button,
  confirm,
  expect,
  expectAccessible,
  field,
  openDialog,
  pick,
  readMenu,
  row,
  signIn,
  test,
} from "./support/test";

async function addOwners(community: Community) {
  const shares = { "Ana Ruiz": 47.5, "Ben Adler": 10, "Cleo Marsh": 30, "Dan Wolf": 12.5 };
  const add = async (name: keyof typeof shares) => {
    const owner = await community.addPerson(name);
    await community.addUnit({ name: `Flat ${name.charAt(0)}`, share: shares[name] }, owner);
    return owner;
  };
  return Promise.all([add("Ana Ruiz"), add("Ben Adler"), add("Cleo Marsh"), add("Dan Wolf")]);
}

test("before sending, the sender sees who is asked with which weight, and keeps to the owners", async ({
  page,
  community,
}) => {
  const owners = await addOwners(community);
  const caretaker = await community.addPerson("Eva Caretaker");
  await signIn(page, community.admin, "/send");
  await page.getByLabel("Choose a file").setInputFiles(await pdf("Bylaws.pdf", "The bylaws"));
  await pick(page, "Who signs", "Everyone");
  const preview = page.getByRole("region", { name: "Who will be asked" });
  await expect(preview).toContainText("6 people will be asked · 6 get an e-mail");

  await field(page, "Counting").selectOption("By unit, weighted by share");
  await field(page, "Quorum").selectOption("Another percentage");
  await expect(preview).toContainText("2 of them have no share");
  await expect(preview.getByRole("row", { name: /Eva Caretaker/ })).toContainText("0%");
  await expectAccessible(page);
  await button(preview, "Ask only the owners").click();
  await expect(preview).toContainText("4 people will be asked · 4 get an e-mail");
  await expect(preview.getByRole("row", { name: /Ana Ruiz/ })).toContainText(/Flat A.*47\.5%/);

  await button(page, "Send").click();
  await expect(page.getByText("Quorum: 60% of the shares")).toBeVisible();
  await expect(page.getByText("All owners", { exact: true })).toBeVisible();
  for (const { email } of owners) await mailedLink(email, "/s/");
  expect(mailsTo(caretaker.email)).toEqual([]);
});

test("the largest missing units come first, and a whole sheet is entered with one scan", async ({
  page,
  community,
}) => {
  const [ana] = await addOwners(community);
  const document = await community.addSigning("Bylaws", [], {
    signers: [{ everyone: true, ownersOnly: true }],
    countBy: "UNIT",
    quorum: { numerator: 60, denominator: 100 },
  });
  await community.sign(ana, document);
  await signIn(page, community.admin, `/documents/${document.id}/signatures`);
  await expect(page.getByText("1 of 4 units signed · 12.5% more needed")).toBeVisible();
  const units = page.getByRole("region", { name: "Units" }).getByRole("row");
  await expect(units).toHaveText([
    /^Unit/,
    /Flat CCleo Marsh30%.*Not signed yet/,
    /Flat DDan Wolf12\.5%/,
    /Flat BBen Adler10%/,
    /Flat AAna Ruiz47\.5%.*Signed/,
  ]);
  const csv = (await download(button(page, "Export the units"))).bytes.toString();
  expect(csv).toMatch(/Flat C,30,30,PENDING.*Flat D.*Flat B.*Flat A,47.5,47.5,SIGNED/s);

  const signing = page.getByRole("region", { name: "Signing of version 1" });
  await expect(signing.getByRole("button")).toHaveText(["Remind", "Record paper", "More"]);
  await expect(page.locator("main .button.primary")).toHaveText(["Remind"]);
  expect((await readMenu(page)).at(-1)).toBe("Revoke");
  await expectAccessible(page);

  const dialog = await openDialog(button(page, "Record paper"));
  await field(dialog, "Ben Adler").check();
  await field(dialog, "Dan Wolf").check();
  await expect(field(dialog, "Ana Ruiz")).toHaveCount(0);
  await dialog.getByLabel("Scan of the paper").setInputFiles(await pdf("sheet.pdf", "Ben, Dan"));
  await expectAccessible(page);
  await confirm(dialog, "Record");
  for (const name of ["Ben Adler", "Dan Wolf"]) await expect(row(page, name)).toContainText("With a scan");
  await expect(signing).toContainText(/Signed.*3 of 4 units signed70%/);
  await expect(page.locator("main .button.primary")).toHaveText(["Signed copy"]);
});

test("a completed request reads as it did then, whoever joins later", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const document = await community.addSigning("Bylaws", [], { signers: [{ role: "member" }] });
  await community.sign(ana, document);
  await community.addPerson("Ben Adler");
  await signIn(page, community.admin);
  const card = page.getByRole("article", { name: "Bylaws" });
  await expect(card).toContainText(/Signed1 of 1 signed100%Quorum: everyone.*May still signBen Adler/);
});

test("someone who may not sign is named before and after sending", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz", null);
  const { id } = await community.addDocument("Budget");
  await signIn(page, community.admin, `/documents/${id}`);
  const dialog = await openDialog(button(page, "Request signatures"));
  await pick(dialog, "Who signs", ana.name);
  await expect(dialog).toContainText("1 of them is not allowed to sign");
  await confirm(dialog, "Send the request");
  await expect(page.getByText(/until an administrator changes their permissions: Ana Ruiz$/)).toBeVisible();
});
