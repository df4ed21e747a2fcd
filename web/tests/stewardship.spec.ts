import { api, type Person } from "./support/community";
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
  readMenu,
  row,
  signIn,
  test,
} from "./support/test";

async function issueToken(issuer: Person, user: Person, label: string) {
  const query = "mutation($input: CreateAccessTokenInput!) { createAccessToken(input: $input) { secret } }";
  const input = { userId: user.id, label };
  const data = await api<{ createAccessToken: { secret: string } }>(issuer, query, { input });
  return { token: data.createAccessToken.secret };
}

test("what a former administrator issued is ended from the mail's link", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler", "admin")]);
  const frontDesk = await issueToken(ben, ana, "Front desk");
  await api(frontDesk, "{ viewer { id } }");
  await signIn(page, community.admin, "/admin/permissions");
  await field(page, "Ben Adler: Administration").selectOption("View");
  await expect(page.getByText("Ben Adler will no longer be an administrator")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Save").click();

  await page.goto(await mailedLink(community.admin.email, "/admin/tokens?issuedBy="));
  await expect(row(page, "Token of Ana Ruiz · Front desk")).toContainText(/Issued by Ben Adler.*Last used/);
  await expectAccessible(page);
  await confirm(await openDialog(button(page, "End them all")), "End them all");
  await expect(page.getByText("Nothing of it is still in force")).toBeVisible();
  await expect(api(frontDesk, "{ viewer { id } }")).rejects.toThrow("UNAUTHENTICATED");

  await page.goto("/admin/audit");
  await field(page, "Event").selectOption("Token created");
  await expect(row(page, "Ben Adler")).toContainText("With a token from Alma Admin");
});

test("removing an administrator warns, and offers to end what they issued", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler", "admin")]);
  const frontDesk = await issueToken(ben, ana, "Front desk");
  await signIn(page, community.admin, "/admin/people");
  const dialog = await openDialog(button(page, "Edit Alma Admin"));
  await field(dialog, "Role").selectOption("Member");
  await expect(dialog).toContainText("You will no longer be an administrator");
  await confirm(dialog, "Cancel");

  await button(page, "Edit Ben Adler").click();
  await field(dialog, "Can sign in and be asked to sign").uncheck();
  await expect(dialog).toContainText(/tokens end for good.*Ben Adler will no longer be an administrator/);
  await dialog.getByLabel("Also end all the tokens and webhooks").check();
  await expectAccessible(page);
  await confirm(dialog, "Save");
  await expect(api(frontDesk, "{ viewer { id } }")).rejects.toThrow("UNAUTHENTICATED");
});

test("taking away the level offers the same", async ({ page, community }) => {
  const [ana, ben] = await Promise.all([community.addPerson("Ana Ruiz"), community.addPerson("Ben Adler", "admin")]);
  const frontDesk = await issueToken(ben, ana, "Front desk");
  await signIn(page, community.admin, "/admin/permissions");
  await field(page, "Ben Adler: Administration").selectOption("Block");
  await page.getByLabel("Also end all the tokens and webhooks").check();
  await button(page, "Save").click();
  await expect(page.getByText("1 unsaved change")).toBeHidden();
  await expect(api(frontDesk, "{ viewer { id } }")).rejects.toThrow("UNAUTHENTICATED");
});

test("a signed document changes owner, and once it is kept can only be archived", async ({ page, community }) => {
  const ana = await community.addPerson("Ana Ruiz");
  const document = await community.addSigning("Bylaws", [ana]);
  await community.sign(ana, document);
  await signIn(page, community.admin, `/documents/${document.id}`);
  const dialog = await chooseMore(page, "Change the owner");
  await pick(dialog, "New owner", ana.name);
  await expect(dialog).toContainText("Ana Ruiz may not publish");
  await expectAccessible(page);
  await confirm(dialog, "Hand it over");
  await expect(page.getByRole("region", { name: "Details" })).toContainText("OwnerAna Ruiz");
  await chooseMore(page, "Delete");
  await expect(dialog.getByRole("button")).toContainText(["Archive instead", "Delete for good"]);
  await expectAccessible(page);

  await page.goto("/dashboard");
  await expect(link(page, "Open the settings")).toBeVisible();
  await expectAccessible(page);
  await link(page, "Open the settings").click();
  await button(page, "Set a period").click();
  await field(dialog, "Years after the last signature").fill("10");
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("alert")).toHaveText("Tick the box to confirm.");
  await dialog.getByRole("checkbox").check();
  await confirm(dialog, "Save");
  await expect(page.getByText("Kept for 10 years after the last signature.")).toBeVisible();
  await expectAccessible(page);

  await page.goto(`/documents/${document.id}`);
  await chooseMore(page, "Delete");
  await expect(dialog).toContainText("Bylaws cannot be deleted yet");
  await expect(button(dialog, "Delete for good")).toHaveCount(0);
  await expectAccessible(page);
  await confirm(dialog, "Archive instead");
  await expect.poll(() => readMenu(page)).toContain("Unarchive");
});

test("the note on keeping signed documents stays dismissed", async ({ page, community }) => {
  await signIn(page, community.admin, "/dashboard");
  await button(page, "Dismiss").click();
  await page.reload();
  await expect(page.getByText("No signing is in progress")).toBeVisible();
  await expect(link(page, "Open the settings")).toHaveCount(0);
});

test.describe("in Spanish", () => {
  test.use({ locale: "es-ES" });

  test("a shared address is warned of, explained to its user, and mended", async ({
    page,
    secondBrowser: phone,
    community,
  }) => {
    const ana = await community.addPerson("Ana Ruiz");
    await signIn(page, community.admin, "/admin/people");
    const dialog = await openDialog(button(page, "Añadir una persona"));
    await field(dialog, "Nombre").fill("Ana R.");
    await field(dialog, "Correo electrónico").fill(ana.email);
    await button(dialog, "Guardar").click();
    await expect(dialog).toContainText("Otra persona tiene también este correo.");
    await confirm(dialog, "Cerrar");

    const requestLink = "mutation($email: String!) { requestSignInLink(email: $email) { expiresIn } }";
    await api(ana, requestLink, { email: ana.email });
    await phone.goto(await mailedLink(ana.email, "/sign-in#code="));
    await button(phone, "Continuar a Countersign").click();
    await link(phone, "Mis papeles").click();
    await expect(phone.getByText("Sus papeles están ocultos")).toBeVisible();
    await expectAccessible(phone);

    await page.getByText("Direcciones que comparten varias cuentas: 1").click();
    await expectAccessible(page);
    await button(row(page, "Ana R."), "Quitar la dirección").click();
    await confirm(dialog, "Quitar la dirección");
    await expect(page.getByText("Direcciones que comparten")).toHaveCount(0);
    await expect(row(page, ana.email)).toHaveText(/Ana Ruiz/);
  });
});
