import type { Locator, Page } from "@playwright/test";
import { degrees, PDFDocument } from "pdf-lib";
import type { FieldInput, FullFieldFragment } from "../src/api/generated";
import { api, consentText, type Community } from "./support/community";
import { download, pdf, photo, type TestFile } from "./support/files";
import { printedWords, type PrintedWord } from "./support/printed";
import {
  button,
  chooseMore,
  confirm,
  expect,
  expectAccessible,
  field,
  openDialog,
  phone,
  pick,
  readMenu,
  row,
  signIn,
  test,
} from "./support/test";

/** In points, as a reader shows them. */
const upright = { number: 1, width: 600, height: 800 };
const turned = { number: 2, width: 700, height: 500 };

/** An upright page, and one of another size that is cropped and turned. */
async function lease(): Promise<TestFile> {
  const document = await PDFDocument.create();
  document.addPage([upright.width, upright.height]).drawText("Lease", { x: 60, y: 740, size: 18 });
  const second = document.addPage([620, 820]);
  second.setCropBox(40, 70, turned.height, turned.width);
  second.setRotation(degrees(90));
  return { name: "lease.pdf", mimeType: "application/pdf", buffer: Buffer.from(await document.save()) };
}

async function boxOf(element: Locator) {
  const box = await element.boundingBox();
  if (!box) throw new Error(`${element} is not shown`);
  return box;
}

async function openEditor(page: Page, community: Community, file: TestFile, signers: string[]) {
  const document = await community.addDocument("Lease", {}, file);
  await signIn(page, community.admin, `/documents/${document.id}/signatures`);
  await button(page, "Request signatures").click();
  const request = page.getByRole("dialog", { name: "Request signatures" });
  await field(request, "Consent text").fill(consentText);
  for (const name of signers) await pick(request, "Who signs", name);
  await button(request, "Add fields").click();
  const editor = page.getByRole("dialog", { name: "Fields" });
  // The editor waits for the server to read the file, which is slow the first time.
  await expect(editor.locator(".page-frame :is(canvas, img)").first()).toBeVisible({ timeout: 60_000 });
  return { document, request, editor };
}

async function addField(editor: Locator, type: string, name: string) {
  await button(editor.getByRole("group", { name: "Add a field" }), type).click();
  await field(editor, "Name").fill(name);
  return editor.getByRole("button", { name: `${name}, page` });
}

/** Drags an area until the middle of its left edge is at a point of a page. */
async function dragToPoint(area: Locator, sheet: typeof upright, left: number, middle: number) {
  const page = area.page();
  const from = await boxOf(area);
  await page.mouse.move(from.x + 10, from.y + from.height / 2);
  await page.mouse.down();
  const shown = page.getByRole("dialog").getByRole("group", { name: `Page ${sheet.number} of` });
  // Scrolls with the button down, as the wheel would, until the point is in view.
  await shown.evaluate(
    (element, point) => {
      const viewer = element.closest(".viewer-scroll");
      const view = viewer?.getBoundingClientRect() ?? new DOMRect();
      const { x, y, width, height } = element.getBoundingClientRect();
      viewer?.scrollBy(x + point.x * width - view.x - 100, y + point.y * height - view.y - 100);
    },
    { x: left / sheet.width, y: middle / sheet.height },
  );
  const to = await boxOf(shown);
  const scale = to.width / sheet.width;
  await page.mouse.move(to.x + left * scale + 10, to.y + middle * scale, { steps: 4 });
  await page.mouse.up();
}

function expectPrintedAt(words: PrintedWord[], { text, page, left, middle }: PrintedWord) {
  const word = words.find((candidate) => candidate.text === text && candidate.page === page);
  const distance = word ? Math.hypot(word.left - left, word.middle - middle) : Infinity;
  expect(distance, `${text} is at ${JSON.stringify(word)}`).toBeLessThanOrEqual(2);
}

async function storedFields(community: Community, versionId: string) {
  const selection = "name label type party isRequired choices presetValue onlyIf areas { page x y width height }";
  const { version } = await api<{ version: { signingRequest: { fields: FullFieldFragment[] } } }>(
    community.admin,
    `query($id: ID!) { version(id: $id) { signingRequest { fields { ${selection} } } } }`,
    { id: versionId },
  );
  return version.signingRequest.fields;
}

test("fields placed by mouse at two zooms and by keyboard are printed within two points", async ({
  page,
  community,
}) => {
  const ana = await community.addPerson("Ana Ruiz");
  const { document, request, editor } = await openEditor(page, community, await lease(), ["Ana Ruiz"]);

  await dragToPoint(await addField(editor, "Text", "Rent"), upright, 90, 150);
  await button(editor, "Zoom in").click();
  await button(editor, "Zoom in").click();
  await dragToPoint(await addField(editor, "Text", "Deposit"), upright, 380, 610);
  await dragToPoint(await addField(editor, "Text", "Parking"), turned, 420, 130);

  // From the corner, since the area stops there. Each press is a two hundredth of the page.
  const floor = await addField(editor, "Text", "Floor");
  await dragToPoint(floor, turned, -40, 4);
  await floor.focus();
  const keys = { PageUp: 1, ArrowRight: 10, ArrowDown: 12, "Shift+ArrowDown": 4 };
  const height =
    ((await boxOf(floor)).height / (await boxOf(editor.locator(".page-frame").last())).height + 0.02) * 800;
  for (const [key, times] of Object.entries(keys)) {
    for (let press = 0; press < times; press++) await page.keyboard.press(key);
  }
  await expectAccessible(page);
  await confirm(editor, "Done");
  await confirm(request, "Send the request");

  await community.sign(ana, document, { Rent: "950", Deposit: "1900", Parking: "B12", Floor: "Third" });
  const words = await printedWords((await download(button(page, "Signed copy"))).path);
  expectPrintedAt(words, { text: "950", page: 1, left: 90, middle: 150 });
  expectPrintedAt(words, { text: "1900", page: 1, left: 380, middle: 610 });
  expectPrintedAt(words, { text: "B12", page: 2, left: 420, middle: 130 });
  expectPrintedAt(words, { text: "Third", page: 1, left: 30, middle: 48 + height / 2 });
});

test("a sender gives fields to parties, with choices, presets, conditions and initials", async ({
  page,
  community,
}) => {
  await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const { document, request, editor } = await openEditor(page, community, await lease(), ["Ana Ruiz", "Ben Adler"]);

  const initials = await addField(editor, "Initials", "Initials");
  const { width } = await boxOf(initials);
  const handle = await boxOf(initials.locator(".area-handle"));
  await page.mouse.move(handle.x + 6, handle.y + 6);
  await page.mouse.down();
  await page.mouse.move(handle.x + 6 + width, handle.y + 6, { steps: 3 });
  await page.mouse.up();
  await button(editor, "On every page").click();
  await addField(editor, "Checkbox", "Pets");
  await field(editor, "Who fills it in").selectOption("Party 2 (Ben Adler)");
  await addField(editor, "Choice", "Animal");
  await field(editor, "Ask only if this is ticked").selectOption("Pets");
  await field(editor, "Must be filled in").uncheck();
  await addField(editor, "Text", "Rent");
  await field(editor, "Fill it in for the signer (optional)").fill("950");
  await button(editor, "Remove this place").click();
  await (await addField(editor, "Date", "Mistake")).press("Delete");
  await confirm(editor, "Done");

  await button(request, "Send the request").click();
  await expect(request.getByRole("alert")).toContainText('The field "Animal" needs 1 to');
  await button(request, "Edit the fields").click();
  await expect(field(editor, "Name")).toHaveValue("Animal");
  await field(editor, "Choices, one on each line").fill("Cat\nDog\n");
  await page.keyboard.press("Escape");
  await confirm(request, "Send the request");

  const doubled = expect.closeTo(0.2, 2);
  expect(await storedFields(community, document.versionId)).toMatchObject([
    {
      name: "Initials",
      party: null,
      areas: [
        { page: 1, width: doubled },
        { page: 2, width: doubled },
      ],
    },
    { name: "Pets", type: "CHECKBOX", party: "Party 2" },
    { name: "Animal", party: "Party 2", choices: ["Cat", "Dog"], onlyIf: "Pets", isRequired: false },
    { name: "Rent", presetValue: "950", areas: [] },
  ]);

  // A change of step keeps the signer's party.
  const signers = await chooseMore(page, "Change signers");
  await field(signers, "Step of Ben Adler").selectOption("Step 2");
  await confirm(signers, "Save");
  await expect(row(page, "Ben Adler")).toContainText("Party 2 · Step 2");
});

test("the editor starts from the file's tags, whose party a signer must take", async ({ page, community }) => {
  await community.addPerson("Ana Ruiz");
  const file = await pdf("lease.pdf", "{{Rent;type=text;party=Tenant}}");
  const { document, request, editor } = await openEditor(page, community, file, ["Ana Ruiz"]);
  await expect(button(editor, "Rent, page 1")).toBeVisible();
  await confirm(editor, "Done");

  await button(request, "Send the request").click();
  await expect(request.getByRole("alert")).toContainText("Some fields are for “Tenant”.");
  await field(request, "Party of Ana Ruiz").selectOption("Tenant");
  await confirm(request, "Send the request");
  expect(await storedFields(community, document.versionId)).toMatchObject([
    { name: "Rent", party: "Tenant", areas: [{ page: 1 }] },
  ]);
});

const at = (page: number, y: number) => [{ page, x: 0.1, y, width: 0.4, height: 0.04 }];

test("a manager is told when a new file's pages have cost the fields their places", async ({ page, community }) => {
  const fields: FieldInput[] = [{ name: "Rent", type: "TEXT", areas: at(2, 0.5) }];
  const { id } = await community.addSigning("Lease", [community.admin], { fields }, await lease());
  await signIn(page, community.admin, `/documents/${id}/signatures`);
  await expect.poll(() => readMenu(page)).toContain("Change signers");
  await expect(page.getByText("The fields have lost their places")).toHaveCount(0);

  const dialog = await openDialog(button(page, "New version"));
  await dialog.locator("input[type=file]").setInputFiles(await pdf("short.pdf", "One page"));
  await field(dialog, "What changed").fill("Shorter");
  await confirm(dialog, "Create version");
  await expect(page.getByText("The fields have lost their places")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a finger moves a field on a picture", async ({ page, community }) => {
    await community.addPerson("Ana Ruiz");
    const file = await photo(page, "notice.jpg");
    const { document, request, editor } = await openEditor(page, community, file, ["Ana Ruiz"]);
    await button(editor, "Signature").tap();
    await expect(button(editor, "Done")).toBeInViewport({ ratio: 1 });
    const from = await boxOf(button(editor, "Signature, page 1"));
    const picture = await boxOf(editor.getByRole("img", { name: "notice.jpg" }));

    const touch = await page.context().newCDPSession(page);
    const start = { x: from.x + 10, y: from.y + 10 };
    const end = { x: picture.x + picture.width * 0.1 + 10, y: picture.y + picture.height * 0.05 + 10 };
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [start] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [end] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expectAccessible(page);
    await confirm(editor, "Done");
    await confirm(request, "Send the request");
    expect(await storedFields(community, document.versionId)).toMatchObject([
      { type: "SIGNATURE", areas: [{ page: 1, x: expect.closeTo(0.1, 2), y: expect.closeTo(0.05, 2) }] },
    ]);
  });

  test("a signer is led from field to field, and ends on the signed copy", async ({
    page,
    community,
    secondBrowser,
  }) => {
    const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
    const signers = [
      { userId: ben.id, party: "Owner" },
      { userId: ana.id, party: "Tenant", step: 2 },
    ];
    const fields: FieldInput[] = [
      { name: "Rent", type: "TEXT", presetValue: "950 a month", areas: at(1, 0.15) },
      { name: "Account", type: "TEXT", party: "Owner", areas: at(1, 0.22) },
      { name: "Employer", type: "TEXT", party: "Tenant", areas: at(2, 0.8) },
      { name: "Animal", type: "CHOICE", party: "Tenant", choices: ["Cat", "Dog"], onlyIf: "Pets", areas: at(1, 0.4) },
      { name: "Pets", type: "CHECKBOX", party: "Tenant" },
      { name: "Moving in", type: "DATE", party: "Tenant", isRequired: false },
      { name: "Tenant's signature", type: "SIGNATURE", party: "Tenant", areas: at(2, 0.9) },
    ];
    const document = await community.addSigning("Lease", [], { signers, fields }, await lease());
    await community.sign(ben, document, { Account: "ES12-3456" });
    await signIn(page, ana, `/sign/${document.versionId}`);
    await expect(page.getByRole("group", { name: "Rent" })).toHaveText("950 a month");
    await expect(page.getByRole("group", { name: "Account" })).toHaveText("ES12-3456");
    await expect(page.getByText("Every signer gets a copy with all the signatures")).toBeVisible();

    await button(page, "Start filling in").tap();
    await expect(field(page, "Employer")).toBeFocused();
    for (const shown of [button(page, "Employer, page 2"), field(page, "Employer"), button(page, "Next")]) {
      await expect(shown).toBeInViewport({ ratio: 0.99 });
    }
    await button(page, "Next").tap();
    await expect(page.getByRole("alert")).toHaveText("Fill this in to go on.");
    await expectAccessible(page);
    await field(page, "Employer").fill("Acme \u{10FFFD}");
    await button(page, "Next").tap();
    await expect(page.getByText("Field 2 of 3")).toBeVisible();
    await expect(button(page, "Animal, page 1")).toHaveCount(0);
    await field(page, "Pets").check();
    await button(page, "Next").tap();
    await expect(button(page, "Animal, page 1")).toBeInViewport();
    await field(page, "Animal").selectOption("Cat");
    await button(page, "Back").tap();
    await expect(field(page, "Pets")).toBeChecked();
    for (let step = 0; step < 3; step++) await button(page, "Next").tap();
    await expect(page.getByRole("region", { name: "Your answers" })).toContainText("AnimalCatMoving inLeft empty");
    await field(page, consentText).check();
    await button(page, "Sign as Ana Ruiz").tap();

    await expect(page.getByRole("alert")).toContainText('The field "Employer" has the character U+10FFFD');
    await field(page, "Employer").fill("Acme");
    await button(page, "Tenant's signature, page 2").tap();
    await field(page, consentText).check();
    await expectAccessible(page);
    await button(page, "Sign as Ana Ruiz").tap();
    await expect(button(page, "Download the signed copy")).toBeInViewport();
    const words = await printedWords((await download(button(page, "Download the signed copy"))).path);
    expectPrintedAt(words, { text: "Acme", page: 2, left: 70, middle: 410 });
    expectPrintedAt(words, { text: "ES12-3456", page: 1, left: 60, middle: 192 });

    await signIn(secondBrowser, community.admin, `/documents/${document.id}/signatures`);
    await expect(row(secondBrowser, "Ana Ruiz")).toContainText("EmployerAcmeAnimalCatPetsyes");
    await expectAccessible(secondBrowser);
  });

  test("one of many signers gets only their own copy, and is promised no other", async ({ page, community }) => {
    const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
    const fields: FieldInput[] = [{ name: "Flat", type: "TEXT", areas: at(1, 0.3) }];
    const document = await community.addSigning("Rules", [], { signers: [{ everyone: true }], fields });
    await community.sign(ben, document, { Flat: "Attic" });
    await signIn(page, ana, `/sign/${document.versionId}`);
    await expect(button(page, "Flat, page 1")).toHaveText("Flat");
    await expect(page.getByText("Every signer gets a copy")).toHaveCount(0);

    await button(page, "Flat, page 1").tap();
    await field(page, "Flat").fill("Garden");
    await field(page, "Flat").press("Enter");
    await field(page, consentText).check();
    await button(page, "Sign as Ana Ruiz").tap();
    const words = await printedWords((await download(button(page, "Download the signed copy"))).path);
    expect(words).toContainEqual(expect.objectContaining({ text: "Garden", page: 1 }));
    expect(words).not.toContainEqual(expect.objectContaining({ text: "Attic" }));
  });
});
