import assert from "node:assert/strict";
import { test } from "node:test";
import { Server } from "./support/server";
import { next, testOptions, newSocketClient } from "./support/streams";
import { makePDF, progressQuery, sha256, type User, type Version } from "./support/user";

type Pending = { nodes: (Version & { file: { download: { url: string } } })[] };

async function download(url: string) {
  const response = await fetch(url);
  return new Uint8Array(await response.arrayBuffer());
}

async function readAndSign(member: User, pdf: Uint8Array) {
  const { nodes } = await member.call<Pending>(
    "{ pendingSignatures { nodes { id file { checksum download { url } } } } }",
  );
  const [version] = nodes;
  assert.ok(version && nodes.length === 1);
  assert.deepEqual(await download(version.file.download.url), pdf);
  assert.equal(version.file.checksum, sha256(pdf));
  await member.sign(version);
}

test("a dashboard sees each signature arrive, and kill -9 loses nothing", testOptions, async (t) => {
  const server = await Server.start();
  t.after(() => server.remove());
  const admin = await server.newOrganization();
  const members = await Promise.all(["Ana", "Ben", "Cai"].map((name) => admin.newMember(name)));
  const pdf = await makePDF();
  const { id } = await admin.publish(pdf);

  const dashboard = newSocketClient(admin);
  const progress = dashboard.iterate({ query: progressQuery, variables: { id } });
  const expectProgress = async (signed: number, status: string) =>
    assert.deepEqual(await next(progress), { data: { signingProgress: { signed, required: 3, status } } });
  await expectProgress(0, "PENDING_SIGNING");
  for (const [i, member] of members.entries()) {
    await readAndSign(member, pdf);
    await expectProgress(i + 1, i < 2 ? "PENDING_SIGNING" : "SIGNED");
  }
  await dashboard.dispose();

  const signatures = "{ signatures { nodes { signerName hash signedAt verification { isValid } } } }";
  const before = await admin.call<{ nodes: { signerName: string; verification: unknown }[] }>(signatures);
  assert.deepEqual(
    before.nodes.map((signature) => [signature.signerName, signature.verification]),
    ["Cai", "Ben", "Ana"].map((name) => [name, { isValid: true }]),
  );
  await server.stop("SIGKILL");
  await server.start();

  assert.deepEqual(await admin.call(signatures), before);
  const version = await admin.call<{ signingStatus: string; file: { download: { url: string } } }>(
    "query ($id: ID!) { version(id: $id) { signingStatus file { download { url } } } }",
    { id },
  );
  assert.equal(version.signingStatus, "SIGNED");
  assert.deepEqual(await download(version.file.download.url), pdf);
  await server.command("audit");
});
