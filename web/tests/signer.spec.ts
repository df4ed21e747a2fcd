import { countersign } from "./support/binary";
import { api, consentText, inDays } from "./support/community";
import { download, pdf, photo } from "./support/files";
import {
  button,
  confirm,
  expect,
  expectAccessible,
  field,
  link,
  openDialog,
  phone,
  row,
  signIn,
  test,
} from "./support/test";

test.use(phone);

test("a signer reads the PDF, consents, draws, and gets proofs that verify", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  await community.addSigning("Roof repair", [ana], { deadline: inDays(5) });
  await signIn(page, ana);
  await expect(row(page, "Roof repair")).toContainText("Sign by");
  await expectAccessible(page);
  await link(page, "Roof repair").click();
  await expect(page.getByRole("group", { name: "Page 1 of 1" })).toHaveText("The text of Roof repair");
  await button(page, "Continue to sign").click();
  await expect(field(page, consentText)).toBeInViewport();

  await button(page, "Sign as Ana Ruiz").click();
  await expect(page.getByRole("alert")).toHaveText("Tick the box to give your consent.");
  await field(page, consentText).check();
  await field(page, "Draw").check();
  await button(page, "Sign as Ana Ruiz").click();
  await expect(page.getByRole("alert")).toHaveText("Draw your signature first.");
  await expectAccessible(page);

  const pad = page.getByRole("img", { name: "Draw your signature here" });
  await pad.dragTo(pad, { sourcePosition: { x: 30, y: 90 }, targetPosition: { x: 220, y: 40 }, steps: 8 });
  await button(page, "Sign as Ana Ruiz").click();
  await expect(page.getByRole("heading", { name: "You have signed" })).toBeVisible();
  await expect(page.getByRole("img", { name: "Your signature" })).not.toHaveJSProperty("naturalWidth", 0);

  const { organization } = await api<{ organization: { verifierKey: string } }>(
    ana,
    "{ organization { verifierKey } }",
  );
  await expect(button(page, "Download the signed copy")).toBeInViewport();
  await expect(page.getByText("Signature hash")).toBeHidden();
  await page.getByText("Details and proof").click();
  for (const proof of ["Receipt", "Certificate"]) {
    const { path } = await download(button(page, proof));
    await expect(countersign("verify", path, "--key", organization.verifierKey)).resolves.not.toBe("");
  }
  await link(page, "See what else waits for you").click();
  await expect(page.getByText("Nothing waits for your signature")).toBeVisible();
  await expect(page.getByRole("region", { name: "Signed by you" })).toContainText("Roof repair");
});

test("a signer declines, then changes their mind and types a name", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const { versionId } = await community.addSigning("Budget", [ana]);
  await signIn(page, ana, `/sign/${versionId}`);
  const dialog = await openDialog(button(page, "Decline to sign"));
  await field(dialog, "Reason (optional)").fill("Too dear");
  await confirm(dialog, "Decline");
  await expect(page.getByText("You declined to sign.")).toBeVisible();

  await field(page, consentText).check();
  await field(page, "Type it").check();
  await field(page, "Your full name").fill("   ");
  await button(page, "Sign as Ana Ruiz").click();
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(field(page, consentText)).toBeChecked();
  await field(page, "Your full name").fill("Ana M. Ruiz");
  await button(page, "Sign as Ana Ruiz").click();
  await expect(page.getByRole("heading", { name: "You have signed" })).toBeVisible();
  await expect(page.getByText("Ana M. Ruiz")).toBeVisible();
});

test("a later step opens by itself, and can be signed by keyboard", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler")]);
  const signers = [{ userId: ana.id }, { userId: ben.id, step: 2 }];
  const document = await community.addSigning("Contract", [], { signers });
  await signIn(page, ben, `/sign/${document.versionId}`);
  await expect(page.getByText("Others sign before you.")).toBeVisible();
  await expect(button(page, "Sign as Ben Adler")).toHaveCount(0);

  await community.sign(ana, document);
  await field(page, consentText).focus();
  for (const key of ["Space", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { name: "You have signed" })).toBeVisible();
});

test("a file that arrives altered is not shown; the right one is, and its subject acknowledges it", async ({
  page,
  community,
}) => {
  const ana = await community.addPerson("Ana Ruiz");
  const { id } = await community.addDocument("Proxy", { type: "POWER_OF_ATTORNEY", subjectId: ana.id });
  const { buffer } = await pdf("other.pdf", "Something else");
  await signIn(page, ana);
  await page.route("/files/*", (route) => route.fulfill({ body: buffer }));
  await page.goto(`/documents/${id}`);
  await expect(page.getByRole("alert")).toContainText("does not match its checksum");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.getByText("The text of Proxy")).toBeVisible();

  await link(page, "Acknowledge").click();
  await page.getByRole("checkbox").check();
  await button(page, "Sign as Ana Ruiz").click();
  await expect(page.getByRole("heading", { name: "You have signed" })).toBeVisible();
});

test("a guest photographs a visa, is warned of its expiry, and deletes it", async ({ page, community }) => {
  const guest = await community.addPerson("Mei Tanaka", "guest");
  await community.addStay("Stay 42", guest);
  await signIn(page, guest);
  await link(page, "My papers").click();
  await expect(page.getByText("No papers yet")).toBeVisible();

  const dialog = await openDialog(button(page, "Add a document"));
  await field(dialog, "Type").selectOption("Visa");
  await field(dialog, "Valid through").fill(inDays(5));
  await expect(field(dialog, "Take a photo")).toHaveAttribute("capture", "environment");
  await field(dialog, "Take a photo").setInputFiles(await photo(page, "image.jpg"));
  await button(dialog, "Upload").click();
  await expect(dialog.getByRole("alert")).toHaveText("Tick the box to give your consent.");
  await expectAccessible(page);
  await dialog.getByLabel("I agree that a copy of my visa is stored").check();
  await confirm(dialog, "Upload");

  await expect(page.getByText("Visa – Mei Tanaka expires in 5 days")).toBeVisible();
  await expect(row(page, "Visa – Mei Tanaka")).toContainText("Will be erased on");
  await link(page, "Visa – Mei Tanaka").click();
  await expect(page.getByRole("region", { name: "Details" })).toContainText(/a copy of my visa.*matches this wording/);
  await expectAccessible(page);
  await page.goBack();
  await confirm(await openDialog(button(page, "Delete Visa – Mei Tanaka")), "Delete for good");
  await expect(page.getByText("No papers yet")).toBeVisible();
  await expect(page.getByText("expires in 5 days")).toHaveCount(0);
});

test.describe("in Spanish and in the dark", () => {
  test.use({ locale: "es-ES", colorScheme: "dark" });

  test("the first screen loads at most 200 KB of JavaScript, and preferences last", async ({ page, community }) => {
    const ana = await community.addPerson("Ana Ruiz");
    await community.addSigning("Estatutos", [ana]);
    await signIn(page, ana);
    await expect(row(page, "Estatutos")).toContainText("Leer y firmar");
    const scripts = await page.evaluate(() =>
      (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
        .filter(({ name }) => /\.m?js$/.test(name))
        .reduce((bytes, { encodedBodySize }) => bytes + encodedBodySize, 0),
    );
    expect(scripts).toBeGreaterThan(50_000);
    expect(scripts).toBeLessThanOrEqual(200_000);
    await expect(page.locator("html")).toHaveAttribute("lang", "es");
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(15, 17, 23)");
    await expectAccessible(page);

    await button(page, "Cuenta: Ana Ruiz").click();
    await field(page, "Claro").check();
    await field(page, "Idioma").selectOption("English");
    await expect(button(page, "Sign out")).toBeVisible();
    await page.reload();
    await expect(row(page, "Estatutos")).toContainText("Read and sign");
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(247, 247, 249)");
  });
});
