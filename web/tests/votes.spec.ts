import type { Page } from "@playwright/test";
import { addOwners, appoint, cast, choose, openVote, storedSignatures } from "./support/assembly";
import { api, consentText } from "./support/community";
import { pdf } from "./support/files";
import {
  button,
  chooseMore,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  openDialog,
  phone,
  pick,
  readMenu,
  row,
  signIn,
  test,
} from "./support/test";

const result = (page: Page, question: string) => row(page.getByRole("list", { name: "Results" }), question);

test("a vote is set up with presets, another majority and an excluded unit", async ({ page, community }) => {
  await addOwners(community);
  const { id, versionId } = await community.addDocument("Spring assembly");
  await signIn(page, community.admin, `/documents/${id}/signatures`);
  const dialog = await openDialog(button(page, "Request signatures"));
  await pick(dialog, "Who signs", "Everyone");
  await pick(dialog, "Who signs", "Ana Ruiz");
  await field(dialog, "Step of Ana Ruiz").selectOption("2");

  await button(dialog, "Make it a vote").click();
  await expect(dialog).toContainText("Ballots are named, not secret");
  await expect(field(dialog, "Step of Ana Ruiz")).toHaveCount(0);
  const presets = [
    "Simple majority",
    "Double majority",
    "3/5 of owners and of shares",
    "Unanimity",
    "Another majority",
  ];
  for (const [index, label] of presets.entries()) {
    if (index > 0) await button(dialog, "Add a question").click();
    await field(dialog, `Question ${index + 1}`).fill(`Item ${index + 1}`);
    await field(dialog, `Majority for question ${index + 1}`).selectOption({ label });
  }
  await field(dialog, "Comparison").selectOption("At least");
  await field(dialog, "Numerator").fill("2");
  await field(dialog, "Denominator").fill("3");
  await field(dialog, "What is counted").selectOption("Shares");
  await field(dialog, "Among whom").selectOption("PRESENT");
  await expect(dialog).toContainText("To pass, it needs at least 2/3 of the shares present.");
  await expect(field(dialog, "Counting")).toHaveValue("UNIT");
  await field(dialog, "Turnout needed").selectOption("Two thirds");
  await pick(dialog, "Units that may not vote (optional)", "Flat 2");
  await field(dialog, "Why Flat 2 may not vote").fill("In arrears");
  await dialog.getByLabel("Allow proxies").uncheck();
  await expectAccessible(page);
  await confirm(dialog, "Send the request");

  await expect(page.getByText("Flat 2: In arrears")).toBeVisible();
  await expect(page.getByText("0 of 3 units voted")).toBeVisible();
  expect(await readMenu(page)).not.toContain("Change signers");
  expect(await readMenu(page)).not.toContain("Enter a paper proxy");
  const majority = (of: string, among: string, numerator: number, denominator: number, mustExceed = false) => {
    return { of, among, numerator, denominator, mustExceed };
  };
  const selection =
    "allowsProxies quorum { numerator denominator } questions { majorities { of among numerator denominator mustExceed } }";
  const query = `query($versionId: ID!) { version(id: $versionId) { signingRequest { ${selection} } } }`;
  const signingRequest = {
    allowsProxies: false,
    quorum: { numerator: 2, denominator: 3 },
    questions: [
      { majorities: [majority("HEADS", "VOTING", 1, 2, true)] },
      { majorities: [majority("HEADS", "ALL", 1, 2, true), majority("SHARES", "ALL", 1, 2, true)] },
      { majorities: [majority("HEADS", "ALL", 3, 5), majority("SHARES", "ALL", 3, 5)] },
      { majorities: [majority("UNITS", "ALL", 1, 1)] },
      { majorities: [majority("SHARES", "PRESENT", 2, 3)] },
    ],
  };
  expect(await api(community.admin, query, { versionId })).toEqual({ version: { signingRequest } });
});

test("a vote is sent from the sending screen, and closes when all have voted", async ({ page, community }) => {
  await signIn(page, community.admin, "/send");
  await page.locator("input[type=file]").setInputFiles(await pdf("Budget.pdf", "The budget"));
  await pick(page, "Who signs", "Alma Admin");
  await button(page, "Make it a vote").click();
  await field(page, "Question 1").fill("Approve the budget");
  await button(page, "Send").click();

  await link(page, "Read and vote").click();
  await choose(page, "Question 1: Alma Admin", "Against");
  await field(page, "I have read this document and agree to vote on it electronically.").check();
  await button(page, "Vote as Alma Admin").click();
  await expect(page.getByRole("heading", { name: "You have voted" })).toBeVisible();
  await expect(result(page, "Approve the budget")).toContainText("Not passed");
});

test("the projector follows a vote live, and calls nothing passed until it is closed", async ({
  page,
  secondBrowser,
  community,
}) => {
  const { ana, ben, cleo, dan } = await addOwners(community);
  const vote = await openVote(community);
  await signIn(page, community.admin, `/documents/${vote.id}/signatures`);
  await link(page, "Projector").click();
  // Ben is told of no ballot but by the progress.
  await signIn(secondBrowser, ben, `/projector/${vote.versionId}`);
  const lift = result(secondBrowser, "Install a lift");
  const owners = lift.getByRole("group", { name: "at least 3/5 of all owners" });
  const shares = lift.getByRole("group", { name: "at least 3/5 of all shares" });
  await expect(owners).toContainText("Needs another 3 in favour");
  await expect(shares).toContainText("Needs further shares of 60 in favour");
  await expect(button(secondBrowser, "Close the vote")).toHaveCount(0);

  await cast(dan, vote, ["FOR", "FOR"]);
  await cast(cleo, vote, ["FOR", "FOR"]);
  await cast(ana, vote, ["ABSTAIN", "AGAINST"]);
  await expect(secondBrowser.getByText("3 of 4 units voted")).toBeVisible();
  await expect(owners).toContainText("Needs 1 more in favour");
  await expect(shares).toContainText("Reached so far");
  await expect(lift.getByRole("row", { name: "Shares" }).getByRole("cell")).toHaveText(["70", "10", "0", "100"]);
  await expect(page.getByText("3 of 4 units voted")).toBeVisible();
  await expect(page.locator("main")).not.toContainText(/passed|signed|Dan Okafor/i);
  await expectAccessible(page);
  await expectAccessible(secondBrowser);

  await confirm(await openDialog(button(page, "Close the vote")), "Close it for good");
  await expect(result(secondBrowser, "Approve the accounts").getByText("Passed", { exact: true })).toBeVisible();
  await expect(lift).toContainText("Not passed");
  await expect(owners).toContainText("Not reached");
  await secondBrowser.goto(`/sign/${vote.versionId}`);
  await expect(secondBrowser.getByText("The vote has closed.")).toBeVisible();
  await expect(secondBrowser.getByRole("radio", { name: "Against" })).toHaveCount(0);
});

test("no page shows a vote that has its turnout as signed", async ({ page, community }) => {
  const { cleo, dan } = await addOwners(community);
  const vote = await openVote(community);
  await cast(cleo, vote, ["AGAINST", "AGAINST"]);
  await cast(dan, vote, ["AGAINST", "AGAINST"]);
  const document = `/documents/${vote.id}`;
  const visits = [
    { person: community.admin, paths: ["/dashboard", "/documents", `${document}/versions`, `${document}/signatures`] },
    { person: dan, paths: ["/inbox", `/sign/${vote.versionId}`, document] },
  ];
  for (const { person, paths } of visits) {
    await signIn(page, person);
    for (const path of paths) {
      await page.goto(path);
      await expect(page.getByText("Voting is open").first()).toBeVisible();
      await expect(page.getByRole("progressbar", { name: "Loading" })).toHaveCount(0);
      await expect(page.getByText(/^(Signed|Passed|Completed|Have signed)$/)).toHaveCount(0);
    }
  }
});

test("closing warns of a missing turnout, and revoking calls a vote off", async ({ page, community }) => {
  const { ana } = await addOwners(community);
  const vote = await openVote(community);
  await cast(ana, vote, ["FOR", "FOR"]);
  await signIn(page, community.admin, `/documents/${vote.id}/signatures`);
  const dialog = await openDialog(button(page, "Close the vote"));
  await expect(dialog).toContainText("The turnout is not reached");
  await confirm(dialog, "Close it for good");
  await expect(result(page, "Approve the accounts")).toContainText("No quorum");
  await expect(result(page, "Approve the accounts")).not.toContainText("Reached");
  await expect(button(page, "Record paper")).toHaveCount(0);

  const other = await openVote(community);
  await page.goto(`/documents/${other.id}/signatures`);
  await button(page, "New version").click();
  await expect(dialog).toContainText("Issuing another calls it off.");
  await confirm(dialog, "Cancel");
  await chooseMore(page, "Revoke");
  await field(dialog, "Reason").fill("Wrong agenda");
  await confirm(dialog, "Revoke");
  await expect(result(page, "Install a lift")).toContainText("Called off");
  await expect(button(page, "Close the vote")).toHaveCount(0);
});

test("paper takes the choices, and a manager sees each ballot with its holder", async ({ page, community }) => {
  const { ana, ben } = await addOwners(community);
  const vote = await openVote(community);
  await cast(ana, vote, ["AGAINST", "FOR"], await appoint(ben, ana, vote));
  await signIn(page, community.admin, `/documents/${vote.id}/signatures`);

  const dialog = await openDialog(button(page, "Record paper"));
  await pick(dialog, "Who signed", "Cleo Marsh");
  await choose(dialog, "Question 1: Cleo Marsh", "For");
  await button(dialog, "Record").click();
  await expect(dialog).toContainText("Question 2 has no answer for Cleo Marsh.");
  await choose(dialog, "Question 2: Cleo Marsh", "Abstain");
  await confirm(dialog, "Record");

  const signers = page.getByRole("region", { name: "Signers" });
  await expect(row(signers, "Cleo Marsh").getByRole("definition")).toHaveText(["For", "Abstain"]);
  await expect(row(signers, "Ben Adler").getByRole("definition")).toHaveText(["Against", "For"]);
  await expect(row(signers, "Ben Adler")).toContainText("By proxy: Ana Ruiz");
  await expectAccessible(page);
});

test("a voter who buys a unit that has not voted, votes again for that one", async ({ page, community }) => {
  const { ana, ben } = await addOwners(community);
  const vote = await openVote(community);
  await cast(ana, vote, ["FOR", "FOR"]);
  await community.addOccupant(ben.unitId, ana);
  await signIn(page, ana, `/sign/${vote.versionId}`);
  await expect(page.getByText("Flat 2", { exact: true })).toBeVisible();
  await choose(page, "Question 1: Ana Ruiz", "For");
  await choose(page, "Question 2: Ana Ruiz", "Against");
  await field(page, consentText).check();
  await button(page, "Vote as Ana Ruiz").click();
  await expect(page.getByRole("definition").filter({ hasText: "Against" })).toBeVisible();
  await link(page, "Follow the count").click();
  await expect(page.getByText("2 of 4 units voted")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a voter with three proxies votes on one screen", async ({ page, community }) => {
    const { ana, ben, cleo, dan } = await addOwners(community);
    const vote = await openVote(community);
    await Promise.all([appoint(ben, ana, vote), appoint(cleo, ana, vote), appoint(dan, ana)]);
    await signIn(page, ana, "/inbox");
    await expect(row(page, "Spring assembly")).toContainText("With the proxy of Ben Adler, Cleo Marsh, Dan Okafor");
    await link(page, "Spring assembly").click();

    const ballots = page.getByRole("radiogroup", { name: /^Question/ });
    await expect(ballots).toHaveCount(10);
    await expect(ballots.getByRole("radio", { checked: true })).toHaveCount(0);
    await choose(page, "Question 1: The same for all", "For");
    await choose(page, "Question 1: Dan Okafor", "Against");
    await choose(page, "Question 2: Ana Ruiz", "For");
    await field(page, consentText).check();
    await button(page, "Cast 4 ballots").click();
    await expect(page.getByRole("alert")).toHaveText("Question 2 has no answer for Ben Adler.");
    expect(await storedSignatures(community, vote)).toEqual({});

    await choose(page, "Question 2: The same for all", "Abstain");
    await choose(page, "Question 2: Ana Ruiz", "For");
    await expectAccessible(page);

    // The page hears of the first ballot while the last is still on its way, and must not say that all is done.
    const receipt = page.getByRole("heading", { name: "You have voted" });
    let wasReceiptEarly: boolean | undefined;
    await page.route("/graphql", async (route) => {
      if (route.request().postData()?.includes('"AGAINST"')) {
        await page.waitForTimeout(1500);
        wasReceiptEarly = await receipt.isVisible();
      }
      await route.continue();
    });
    await button(page, "Cast 4 ballots").click();
    await expect(receipt).toBeVisible();
    expect(wasReceiptEarly).toBe(false);
    expect(await storedSignatures(community, vote)).toEqual({
      "Ana Ruiz": ["FOR", "FOR"],
      "Ben Adler": ["FOR", "ABSTAIN", "by Ana Ruiz"],
      "Cleo Marsh": ["FOR", "ABSTAIN", "by Ana Ruiz"],
      "Dan Okafor": ["AGAINST", "ABSTAIN", "by Ana Ruiz"],
    });
    const forDan = row(page.getByRole("region", { name: "On behalf of others" }), "Dan Okafor");
    await expect(forDan.getByRole("definition")).toHaveText(["Against", "Abstain"]);
    await expectAccessible(page);

    await signIn(page, dan, `/sign/${vote.versionId}`);
    await expect(page.getByRole("heading", { name: "Ana Ruiz voted in your name" })).toBeVisible();
  });

  test("from a link, it says which ballots went through", async ({ page, community }) => {
    const { ana, ben, cleo, dan } = await addOwners(community);
    const vote = await openVote(community);
    await Promise.all([ben, cleo, dan].map((grantor) => appoint(grantor, ana, vote)));
    await community.update({ maxProxies: 1 });
    await page.goto(await community.handOutLink(ana, vote));
    await choose(page, "Question 1: The same for all", "For");
    await choose(page, "Question 2: The same for all", "For");
    await field(page, consentText).check();
    await cast(ben, vote, ["AGAINST", "AGAINST"]);
    await button(page, "Cast 4 ballots").click();

    await expect(page.getByRole("alert")).toContainText("2 of 4 went through");
    await expect(page.getByRole("alert").getByRole("listitem")).toHaveText([
      "Ana Ruiz: recorded.",
      "Ben Adler: not recorded. They, a co-owner or another proxy acted first, and that stands.",
      "Cleo Marsh: recorded.",
      "Dan Okafor: not recorded. You may not stand in for any more people here.",
    ]);
    expect(await storedSignatures(community, vote)).toEqual({
      "Ana Ruiz": ["FOR", "FOR"],
      "Ben Adler": ["AGAINST", "AGAINST"],
      "Cleo Marsh": ["FOR", "FOR", "by Ana Ruiz"],
    });
    await expectAccessible(page);
    const download = page.waitForEvent("download");
    await button(row(page.getByRole("region", { name: "On behalf of others" }), "Cleo Marsh"), "Receipt").click();
    expect(await (await download).failure()).toBeNull();
  });

  test("a co-owner and an excluded owner are told why they cannot vote", async ({ page, community }) => {
    const { ana, ben } = await addOwners(community);
    const eva = await community.addPerson("Eva Ruiz");
    await community.addOccupant(ana.unitId, eva);
    const vote = await openVote(community, { excluded: [{ unitId: ben.unitId, reason: "In arrears since May" }] });
    await page.goto(await community.handOutLink(eva, vote));
    await choose(page, "Question 1: Eva Ruiz", "Against");
    await choose(page, "Question 2: Eva Ruiz", "Against");
    await field(page, consentText).check();
    await cast(ana, vote, ["FOR", "FOR"]);
    await button(page, "Vote as Eva Ruiz").click();
    await expect(page.getByRole("alert")).toContainText("Eva Ruiz: not recorded. An earlier answer stands");

    await signIn(page, eva, `/sign/${vote.versionId}`);
    await expect(page.getByText("Your unit has already voted.")).toBeVisible();
    await expect(page.locator("main")).not.toContainText("In arrears");
    await expect(page.getByRole("radio", { name: "Against" })).toHaveCount(0);

    await signIn(page, ben, `/sign/${vote.versionId}`);
    await expect(page.getByText("Flat 2 is excluded from this vote: In arrears since May")).toBeVisible();
    await expect(page.getByText("Install a lift")).toBeVisible();
    await expect(page.getByRole("radio", { name: "Against" })).toHaveCount(0);
  });
});

test.describe("in Spanish", () => {
  test.use({ ...phone, locale: "es-ES" });

  test("a holder votes for one person and leaves the other", async ({ page, community }) => {
    const { ana, ben, cleo } = await addOwners(community);
    const vote = await openVote(community);
    await Promise.all([appoint(ben, ana, vote), appoint(cleo, ana, vote)]);
    await signIn(page, ana, `/sign/${vote.versionId}`);
    await expect(
      page.getByText("al menos 3/5 de todos los propietarios y al menos 3/5 de todos los coeficientes"),
    ).toBeVisible();
    await page.getByLabel("Cleo Marsh, por delegación").uncheck();
    await choose(page, "Punto 1: Lo mismo para todos", "A favor");
    await choose(page, "Punto 2: Lo mismo para todos", "Abstención");
    await field(page, consentText).check();
    await expectAccessible(page);
    await button(page, "Emitir 2 votos").click();
    await expect(page.getByRole("heading", { name: "Ha votado" })).toBeVisible();
    expect(Object.keys(await storedSignatures(community, vote)).sort()).toEqual(["Ana Ruiz", "Ben Adler"]);

    await link(page, "Seguir el recuento").click();
    await expect(page.getByText("Han votado 2 de 4 unidades")).toBeVisible();
    await expectAccessible(page);
  });
});
