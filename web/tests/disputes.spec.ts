import { consentText, inDays, uniqueEmail } from "./support/community";
import { pdf } from "./support/files";
import { mailedLink } from "./support/mail";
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
  row,
  signIn,
  test,
} from "./support/test";

test("paper is disputed from the mail's link, and its signer then signs", async ({
  page,
  secondBrowser: phone,
  community,
}) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const document = await community.addSigning("Roof repair", [ana, ben]);
  await community.recordPaper(ana, document);

  await signIn(phone, ana, await mailedLink(ana.email, "/documents/"));
  await expect(phone.getByText(/On paper.*Entered by Alma Admin on/)).toBeVisible();
  await expectAccessible(phone);
  const dialog = await openDialog(button(phone, "This is not my signature"));
  await expect(dialog).toContainText("A dispute is permanent.");
  await field(dialog, "Reason").fill("I was abroad");
  await expectAccessible(phone);
  await confirm(dialog, "Dispute it for good");
  await expect(phone.getByText(/Disputed on .*I was abroad/)).toBeVisible();
  await expect(button(phone, "This is not my signature")).toHaveCount(0);

  await signIn(page, community.admin, `/documents/${document.id}/signatures`);
  await expect(row(page, ana.name)).toContainText(/Without a scan.*I was abroad.*Disputed.*Declined/);
  await expectAccessible(page);
  await button(row(page, ana.name), "Verify").click();
  await expect(page.getByText("Its signer says that it is not theirs.")).toBeVisible();

  await link(phone, "Read and sign").click();
  await expect(phone.getByRole("heading", { name: "You disputed this signature" })).toBeVisible();
  await expectAccessible(phone);
  await field(phone, consentText).check();
  await button(phone, "Sign as Ana Ruiz").click();
  await expect(phone.getByText("You have signed")).toBeVisible();
  await expect(page.getByText("1 of 2 signed")).toBeVisible();

  await link(phone, "See what else waits for you").click();
  await expect(row(phone, "Roof repair")).toHaveCount(2);
  await expect(row(phone, "On paper")).toContainText("Disputed");
  await expectAccessible(phone);
});

test("refusals keep counting, and paper after one needs a scan that is no older", async ({
  page,
  secondBrowser: phone,
  community,
}) => {
  const [ana, ben, cleo, dan] = await Promise.all([
    community.addPerson("Ana Ruiz"),
    community.addPerson("Ben Adler"),
    community.addPerson("Cleo Marsh"),
    community.addPerson("Dan Okafor"),
  ]);
  const quorum = { numerator: 1, denominator: 2, mustExceed: true };
  const document = await community.addSigning("New lift", [ana, ben, cleo, dan], { quorum });
  await community.decline(ana, document);
  await signIn(page, community.admin, `/documents/${document.id}/signatures`);
  const outOfReach = page.getByText("The refusals have put the quorum out of reach");
  await expect(page.getByText("A refusal keeps counting")).toBeVisible();
  await expect(outOfReach).toHaveCount(0);
  await community.decline(ben, document);
  await expect(outOfReach).toBeVisible();

  const dialog = await chooseMore(page, "Change signers");
  await button(dialog, "Remove Ben Adler").click();
  await button(dialog, "Remove Dan Okafor").click();
  await confirm(dialog, "Save");
  await expect(page.getByText("0 of 3 signed · 2 have declined")).toBeVisible();
  await signIn(phone, cleo, `/sign/${document.versionId}`);
  for (const viewer of [page, phone]) {
    await viewer.getByText("Changes to who counts").click();
    await expect(row(viewer, "Dan Okafor was removed")).toContainText("By Alma Admin");
    await expectAccessible(viewer);
  }

  await button(page, "Record paper").click();
  await pick(dialog, "Who signed", ana.name);
  await expect(dialog).toContainText("This person declined.");
  await button(dialog, "Record").click();
  await expect(dialog.getByRole("alert")).toHaveText("Add the scan first.");
  await dialog.getByLabel("Scan of the paper").setInputFiles(await pdf("sheet.pdf", "Signed, Ana"));
  await field(dialog, "Date on the paper").fill(inDays(-3));
  await button(dialog, "Record").click();
  await expect(dialog.getByRole("alert")).toContainText("paper from an earlier day does not count");
  await expectAccessible(page);
  await field(dialog, "Date on the paper").fill(inDays(0));
  await confirm(dialog, "Record");
  await expect(row(page, ana.name)).toContainText("With a scan");
  await expect(outOfReach).toHaveCount(0);
});

test("the old address confirms a new one by a click, and signatures say who changed it", async ({
  page,
  secondBrowser: phone,
  community,
}) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const [first, second] = [
    await community.addSigning("Roof repair", [ana, ben]),
    await community.addSigning("New lift", [ana, ben]),
  ];
  const newEmail = uniqueEmail();
  await signIn(page, community.admin, "/admin/people");
  const dialog = await openDialog(button(page, "Edit Ana Ruiz"));
  await expect(dialog).toContainText("the old address is told");
  await field(dialog, "E-mail address").fill(newEmail);
  await confirm(dialog, "Save");

  const confirmButton = button(phone, "Yes, the new address is mine");
  await phone.goto("/confirm-address#code=incomplete");
  await confirmButton.click();
  await expect(phone.getByRole("alert")).toHaveText("This link has expired, or is not complete.");
  await phone.goto(await mailedLink(ana.email, "/confirm-address#code="));
  await expect(phone).toHaveURL("/confirm-address");
  await expectAccessible(phone);
  await community.sign(ana, first);
  await confirmButton.click();
  await expect(phone.getByText(`You have confirmed ${newEmail}`)).toBeVisible();
  await community.sign(ana, second);

  await signIn(phone, ana, `/sign/${first.versionId}`);
  await expect(phone.getByText(/Alma Admin changed .* had not confirmed it/)).toBeVisible();
  await expectAccessible(phone);
  await page.goto(`/documents/${second.id}/signatures`);
  await expect(row(page, ana.name)).toContainText(/Alma Admin changed .* with the signer's agreement/);
});
