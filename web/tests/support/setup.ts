import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OAuth2Server, type MutableToken } from "oauth2-mock-server";
import { startMailServer } from "./mail";
import { startServer } from "./server";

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

/** Starts one server for the whole run. Each test makes its own organization. */
export default async function setup() {
  const folder = mkdtempSync(join(tmpdir(), "countersign-mail-"));
  const mailFile = join(folder, "mail.jsonl");
  const providerEmail = "single.sign.on@example.com";
  const mail = await startMailServer(mailFile);
  const provider = await startIdentityProvider(providerEmail);
  async function stopServices() {
    await Promise.all([mail.stop(), provider.stop()]);
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const server = await startServer({
      COUNTERSIGN_SMTP_URL: mail.url,
      COUNTERSIGN_MAIL_FROM: "countersign@example.com",
      COUNTERSIGN_OIDC_ISSUER: provider.issuer.url,
      COUNTERSIGN_OIDC_AUDIENCE: "console",
      COUNTERSIGN_OIDC_CLIENT_ID: "console",
      COUNTERSIGN_OIDC_CLIENT_SECRET: "test-secret",
      COUNTERSIGN_CORS_ORIGINS: "*",
      COUNTERSIGN_WEBHOOK_ALLOW: "127.0.0.1/32",
      TEST_MAIL_FILE: mailFile,
      TEST_PROVIDER_EMAIL: providerEmail,
    });
    return () => server.stop().finally(stopServices);
  } catch (error) {
    await stopServices();
    throw error;
  }
}
