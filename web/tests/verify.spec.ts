import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { mergeTests, type Page } from "@playwright/test";
import jsQR from "jsqr";
import { addOwners, appoint, cast, openVote } from "./support/assembly";
import { api, consentText, type Community } from "./support/community";
import { download, drop, text, type TestFile } from "./support/files";
import { caseNamed, test as withCases, type ProofCase } from "./support/proofCases";
import { button, expect, expectAccessible, field, link, phone, test as withServer } from "./support/test";

const test = mergeTests(withServer, withCases);
const run = promisify(execFile);

const verdict = (page: Page) => page.locator(".verdict");
const section = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const asFile = (name: string, buffer: Buffer): TestFile => ({ name, mimeType: "application/octet-stream", buffer });
const fileOf = ({ path }: ProofCase) => asFile("case", readFileSync(path));

async function expectVerdict(page: Page, file: TestFile, title: string) {
  await page.locator(".drop input").setInputFiles(file);
  await expect(verdict(page).getByRole("heading")).toHaveText(title);
}

/** What the server hands out about a version. The receipt is that of its first signature. */
async function proofsOf({ admin }: Community, { versionId }: { versionId: string }) {
  type Link = { url: string };
  type Version = { signedCopy: Link; certificate: Link };
  type Signature = { id: string; receipt: Link; signer: { name: string } };
  const { version, signatures, organization } = await api<{
    version: Version;
    signatures: { nodes: [Signature, ...Signature[]] };
    organization: { verifierKey: string };
  }>(
    admin,
    `query($versionId: ID!) {
      version(id: $versionId) { signedCopy { url } certificate { url } }
      signatures { nodes { id receipt { url } signer { name } } }
      organization { verifierKey }
    }`,
    { versionId },
  );
  const fetchAs = async (name: string, { url }: Link) =>
    asFile(name, Buffer.from(await (await fetch(url)).arrayBuffer()));
  return {
    key: organization.verifierKey,
    signatureId: signatures.nodes[0].id,
    signedCopy: await fetchAs("signed.pdf", version.signedCopy),
    certificate: await fetchAs("certificate.pdf", version.certificate),
    receipt: await fetchAs("receipt.json", signatures.nodes[0].receipt),
  };
}

async function signLease(community: Community, signerName = "Ana Ruiz") {
  const signer = await community.addPerson(signerName);
  const lease = await community.addSigning("Lease", [signer]);
  await community.sign(signer, lease);
  return { signer, lease, ...(await proofsOf(community, lease)) };
}

test("a signed copy is checked without an account, and nothing of it is sent", async ({ page, community }) => {
  const { lease, signedCopy, certificate, receipt, key, signatureId } = await signLease(community);
  await page.goto("/sign-in");
  await link(page, "Check a signed document").click();
  await expect(page.getByText("Choose a signed copy, a certificate or a receipt")).toBeVisible();
  await expectAccessible(page);
  await page.waitForLoadState("networkidle");
  const sent: unknown[] = [];
  page.on("request", (request) => sent.push([request.url(), request.postDataJSON()?.variables]));

  await drop(page.getByRole("main"), signedCopy);
  await expect(verdict(page)).toContainText("Genuine and unchanged");
  await expect(verdict(page)).toContainText("the key of “Linden Court”");
  await expect(section(page, "Who signed")).toContainText("Ana Ruiz");
  await expect(section(page, "Who signed")).toContainText("Their identity was not verified.");
  await expect(section(page, "The result")).toContainText("1 of 1");
  await page.getByText("What they agreed to").click();
  await expect(page.getByText(consentText)).toBeVisible();
  await button(page, "Ask for today's status").click();
  await expect(section(page, "Today's status")).toContainText("It has not been revoked");

  const api = new URL("/graphql", page.url()).href;
  const [name, keyId] = key.split("+");
  const digest = expect.stringMatching(/^[0-9a-f]{64}$/);
  const about = { organizationId: community.id, versionId: lease.versionId };
  expect(sent).toEqual([
    [api, { name, keyId }],
    [api, { ...about, records: [{ id: expect.stringMatching(/^[0-9a-f-]{36}$/), digest }] }],
    [api, { ...about, records: [{ id: signatureId, digest }] }],
  ]);
  await expectAccessible(page);

  await page.locator(".drop input").setInputFiles(certificate);
  await expect(verdict(page)).toContainText("This is a certificate");
  await expect(section(page, "Today's status")).not.toContainText("It has not been revoked");
  await page.locator(".drop input").setInputFiles(receipt);
  await expect(verdict(page)).toContainText("This is the receipt of one signature");

  const compare = field(page, "Compare a document");
  await compare.setInputFiles(asFile("mine.pdf", lease.bytes));
  await expect(page.getByText("“mine.pdf” is the document with this fingerprint.")).toBeVisible();
  await compare.setInputFiles(text("other.txt", "Another lease"));
  await expect(page.getByText("“other.txt” is not the document with this fingerprint.")).toBeVisible();
});

test("today's status takes the green from a file that is disputed, revoked or replaced", async ({
  page,
  community,
}) => {
  const { signer, lease, receipt, signatureId } = await signLease(community);
  await page.goto("/verify");
  await expectVerdict(page, receipt, "Genuine and unchanged");
  async function expectToday(title: string, detail: string) {
    await button(page, "Ask for today's status").click();
    await expect(verdict(page).getByRole("heading")).toHaveText(title);
    await expect(section(page, "Today's status")).toContainText(detail);
  }

  const dispute =
    'mutation($signatureId: ID!) { disputeSignature(signatureId: $signatureId, reason: "No") { __typename } }';
  await api(signer, dispute, { signatureId });
  await expectToday("Genuine, but a signature is disputed", "1 signature in it is disputed.");
  await expect(section(page, "Who signed")).toContainText("They disputed this signature on");

  const revoke = 'mutation($versionId: ID!) { revokeSigning(versionId: $versionId, reason: "No") { __typename } }';
  await api(community.admin, revoke, lease);
  await expectToday("Genuine, but revoked", "It has been revoked.");

  await api(community.admin, "mutation($id: ID!) { createVersion(input: {documentId: $id}) { __typename } }", lease);
  await expectToday("Genuine, but replaced by a later version", "A later version has replaced it.");
});

test("a vote is counted again, on a phone and in Spanish", async ({ browser, community }) => {
  const { ana, ben, cleo, dan } = await addOwners(community);
  const vote = await openVote(community);
  const proxyId = await appoint(cleo, ana, vote);
  await cast(ana, vote, ["FOR", "FOR"]);
  await cast(ana, vote, ["FOR", "FOR"], proxyId);
  await cast(ben, vote, ["ABSTAIN", "FOR"]);
  await cast(dan, vote, ["FOR", "AGAINST"]);
  const { certificate } = await proofsOf(community, vote);

  const context = await browser.newContext({ ...phone, locale: "es-ES" });
  const page = await context.newPage();
  await page.goto("/verify");
  await expectVerdict(page, certificate, "Auténtico y sin cambios");
  await expect(verdict(page)).toContainText("Recoge la votación de 2 puntos. Aprobados: 2.");
  const lift = section(page, "La votación").getByRole("listitem").filter({ hasText: "Install a lift" });
  await expect(lift.getByRole("row").last()).toHaveText(/60\s%40\s%0\s%/);
  await expect(page.getByText("Ana Ruiz firmó en su nombre, por delegación.")).toBeVisible();
  await expect(section(page, "Quién firmó")).toContainText("Install a lift · En contra");
  await expectAccessible(page);
  await context.close();
});

test("a forged or changed file is never called genuine", async ({ page, community, proofCases }, testInfo) => {
  const { signedCopy, lease } = await signLease(community, "Ana \u202EziuR <b>");
  await page.goto("/verify");
  await expectVerdict(page, signedCopy, "Genuine and unchanged");
  await expect(section(page, "Who signed").getByRole("heading", { level: 3 })).toHaveText("Ana [U+202E]ziuR <b>");

  const forged = caseNamed(proofCases, "signed copy: all made with a self-made key");
  await expectVerdict(page, fileOf(forged), "Not sealed by any organization here");
  await expect(page.getByRole("heading", { name: "Who signed" })).toBeHidden();
  await expectAccessible(page);

  writeFileSync(testInfo.outputPath("signed.pdf"), signedCopy.buffer);
  await run("qpdf", ["--object-streams=generate", "signed.pdf", "again.pdf"], { cwd: testInfo.outputDir });
  const savedAgain = asFile("again.pdf", readFileSync(testInfo.outputPath("again.pdf")));
  await expectVerdict(page, savedAgain, "The seal is broken: do not rely on the pages");
  await expect(section(page, "Receipts in it that still hold")).toContainText("ziuR");
  await expect(section(page, "What was signed")).toContainText(lease.checksum);
  await expectAccessible(page);

  await expectVerdict(page, text("notes.txt", "Signed by Ana"), "This file cannot be checked");
  await page.route("/graphql", (route) => route.abort());
  await expectVerdict(page, signedCopy, "Not confirmed: the organization's key is needed");
  await expect(verdict(page)).toContainText("The server did not give the key.");
});

test("the downloaded page works from disk, and can reach nothing", async ({
  page,
  browser,
  community,
  proofCases,
}, testInfo) => {
  const { signedCopy, key } = await signLease(community);
  await page.goto("/verify");
  await expectVerdict(page, signedCopy, "Genuine and unchanged");
  const savedKey = await download(link(page, "Save the key"));
  expect(savedKey.bytes.toString()).toBe(`${key}\n`);
  const saved = await download(link(page, "Download this page"));
  const path = testInfo.outputPath(saved.name);
  writeFileSync(path, saved.bytes);

  const context = await browser.newContext();
  const disk = await context.newPage();
  const requested: string[] = [];
  const complaints: string[] = [];
  disk.on("request", (request) => requested.push(request.url()));
  disk.on("console", (message) => complaints.push(message.text()));
  await disk.goto(pathToFileURL(path).href);
  await expectVerdict(disk, signedCopy, "Not confirmed: the organization's key is needed");
  const title = verdict(disk).getByRole("heading");

  await field(disk, "Verifier key").fill(key.slice(0, -1));
  await expect(disk.getByText("This is not used")).toBeVisible();
  await field(disk, "Verifier key").fill(caseNamed(proofCases, "receipt: plain").key);
  await expect(title).toHaveText("Not valid: sealed with another key");
  await drop(disk.getByRole("main"), asFile("key.txt", Buffer.from(`\uFEFF${key}\r\n`, "utf16le")));
  await expect(title).toHaveText("Genuine and unchanged");
  await expect(verdict(disk)).toContainText("only if you got the key from the organization");

  for (const [name, shown] of [
    ["release 1: certificate", "This is a certificate"],
    ["passkey: ES256", "Confirmed with a passkey that Ana Núñez set up for sign.example.org"],
    ["witness: receipt: cosigned", "The witness notary.example confirms that it existed by March 3, 2026"],
    ["witness: receipt: not cosigned", "Not confirmed by the witnesses"],
    ["certificate: with two later time-stamps", "in the name of “Clock”"],
    ["vote: certificate: without its turnout", "Genuine, but closed without a quorum"],
    ["certificate: still open", "Genuine, but not yet decided"],
  ] as const) {
    const each = caseNamed(proofCases, name);
    await field(disk, "Verifier key").fill([each.key, ...(each.witnesses ?? [])].join("\n"));
    await disk.locator(".drop input").setInputFiles(fileOf(each));
    await expect(disk.getByText(shown).first()).toBeVisible();
  }
  await disk.getByLabel("Language").selectOption("Español");
  await expect(title).toHaveText("Auténtico, pero aún sin decidir");
  expect(requested).toEqual([pathToFileURL(path).href]);
  expect(complaints).toEqual([]);
  await expectAccessible(disk);

  const attempt = (url: string) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "refused",
    );
  expect(await disk.evaluate(attempt, page.url())).toBe("refused");
  await expect.poll(() => complaints.join()).toContain("Content Security Policy");
  await context.close();
});

test("the signature sheet's QR code leads to the page", async ({ community, baseURL }, testInfo) => {
  const { signedCopy } = await signLease(community);
  writeFileSync(testInfo.outputPath("signed.pdf"), signedCopy.buffer);
  await run("pdftoppm", ["-gray", "-r", "120", "-f", "2", "-singlefile", "signed.pdf", "sheet"], {
    cwd: testInfo.outputDir,
  });

  const picture = readFileSync(testInfo.outputPath("sheet.pgm"));
  const [header = "", width, height] = /^P5\n(\d+) (\d+)\n255\n/.exec(picture.toString("latin1", 0, 40)) ?? [];
  const pixels = Uint8ClampedArray.from(
    [...picture.subarray(header.length)].flatMap((gray) => [gray, gray, gray, 255]),
  );
  expect(jsQR(pixels, Number(width), Number(height))?.data).toBe(`${baseURL}/verify`);
});
