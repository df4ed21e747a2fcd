import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { OAuth2Server, type MutableToken } from "oauth2-mock-server";
import { binary } from "./binary";
import { startMailServer } from "./mail";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Signs everyone in as one person with a verified address. */
async function startIdentityProvider(email: string) {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  provider.service.on("beforeTokenSigning", ({ payload }: MutableToken) =>
    Object.assign(payload, { email, email_verified: true }),
  );
  return provider;
}

/** Starts one server for the whole run, in a folder and on a port of its own. Each test makes its own organization. */
export default async function setup() {
  if (!existsSync(binary)) throw new Error(`${binary} is missing: run "make build" first`);
  const folder = mkdtempSync(join(tmpdir(), "countersign-console-"));
  chmodSync(folder, 0o755); // As root, PostgreSQL runs under another account.
  const address = `127.0.0.1:${await freePort()}`;
  const mailFile = join(folder, "mail.jsonl");
  const providerEmail = "single.sign.on@example.com";
  const mail = await startMailServer(mailFile);
  const provider = await startIdentityProvider(providerEmail);

  for (const name of Object.keys(process.env)) {
    if (name.startsWith("COUNTERSIGN_")) Reflect.deleteProperty(process.env, name);
  }
  Object.assign(process.env, {
    COUNTERSIGN_LISTEN: address,
    COUNTERSIGN_DATA_DIR: join(folder, "data"),
    COUNTERSIGN_SMTP_URL: mail.url,
    COUNTERSIGN_MAIL_FROM: "countersign@example.com",
    COUNTERSIGN_OIDC_ISSUER: provider.issuer.url,
    COUNTERSIGN_OIDC_AUDIENCE: "console",
    COUNTERSIGN_OIDC_CLIENT_ID: "console",
    COUNTERSIGN_OIDC_CLIENT_SECRET: "test-secret",
    COUNTERSIGN_WEBHOOK_ALLOW: "127.0.0.1/32",
    TEST_SERVER_URL: `http://${address}`,
    TEST_MAIL_FILE: mailFile,
    TEST_PROVIDER_EMAIL: providerEmail,
  });

  const server = spawn(binary, ["serve", "--demo"]);
  const exited = once(server, "close");
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));

  async function stop() {
    server.kill();
    await exited;
    await Promise.all([mail.stop(), provider.stop()]);
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const demoLink = () => output.match(/(http\S+#token=\S+)\s/)?.[1];
    await expect.poll(() => demoLink() ?? server.exitCode, { timeout: 120_000 }).not.toBeNull();
    process.env.TEST_DEMO_LINK = demoLink() ?? "";
    expect(server.exitCode).toBeNull();
  } catch (cause) {
    await stop();
    throw new Error(`the server did not start:\n${output}`, { cause });
  }
  return stop;
}
