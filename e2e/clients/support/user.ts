import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { PDFDocument } from "pdf-lib";

export const consentText = "I approve these minutes.";

export const progressQuery = "subscription ($id: ID!) { signingProgress(versionId: $id) { signed required status } }";

export const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");

export async function makePDF() {
  const pdf = await PDFDocument.create();
  pdf.addPage().drawText("The roof is to be repaired.", { x: 70, y: 700 });
  return new Uint8Array(await pdf.save());
}

export type Version = { id: string; file: { checksum: string } };

/** Calls the API over HTTP with one token. */
export class User {
  constructor(
    readonly url: string,
    readonly token: string,
    readonly tokenId = "",
  ) {}

  get socketUrl() {
    return `${this.url.replace("http", "ws")}/graphql`;
  }

  get headers() {
    return { Authorization: `Bearer ${this.token}` };
  }

  /** Gives the value of the operation's one root field, and throws on any error. */
  async call<Value>(query: string, variables: object = {}) {
    const response = await fetch(`${this.url}/graphql`, {
      method: "POST",
      headers: { ...this.headers, "Content-Type": "application/json" },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await response.json()) as { data: Record<string, Value>; errors?: unknown };
    assert.equal(errors, undefined, JSON.stringify(errors));
    return Object.values(data)[0] as Value;
  }

  /** Calls a mutation whose one argument is `input`. */
  mutate<Value>(name: string, input: object, fields = "__typename") {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
    return this.call<Value>(`mutation ($input: ${type}!) { ${name}(input: $input) { ${fields} } }`, { input });
  }

  async newMember(name: string) {
    const { user } = await this.mutate<{ user: { id: string } }>("createUser", { name, role: "member" }, "user { id }");
    const { secret, accessToken } = await this.mutate<{ secret: string; accessToken: { id: string } }>(
      "createAccessToken",
      { userId: user.id },
      "secret accessToken { id }",
    );
    return new User(this.url, secret, accessToken.id);
  }

  revokeTokenOf(user: User) {
    return this.call("mutation ($id: ID!) { revokeAccessToken(id: $id) { deletedId } }", { id: user.tokenId });
  }

  /** Publishes a PDF, and asks every member to sign it. */
  async publish(pdf?: Uint8Array<ArrayBuffer>) {
    const { uploadId, url } = await this.mutate<{ uploadId: string; url: string }>(
      "createUpload",
      { fileName: "minutes.pdf" },
      "uploadId url",
    );
    const body = pdf ?? (await makePDF());
    const response = await fetch(url, { method: "PUT", body });
    assert.equal(response.status, 200);

    const { document } = await this.mutate<{ document: { currentVersion: Version } }>(
      "createDocument",
      { title: "Minutes", uploadId },
      "document { currentVersion { id file { checksum } } }",
    );
    const version = document.currentVersion;
    await this.mutate("requestSignatures", { versionId: version.id, signers: [{ role: "member" }], consentText });
    return version;
  }

  sign(version: Version) {
    return this.mutate("signDocument", { versionId: version.id, checksum: version.file.checksum, consentText });
  }
}
