import { randomUUID } from "node:crypto";
import type {
  CreateDocumentInput,
  CreateSigningLinkInput,
  CreateUnitInput,
  RequestSignaturesInput,
  UpdateOrganizationInput,
} from "../../src/api/generated";
import { countersign, requireEnv } from "./binary";
import { pdf, type TestFile } from "./files";

export interface Person {
  id: string;
  name: string;
  email: string;
  token: string;
}

export const consentText = "I agree to what this document says.";

/** YYYY-MM-DD in UTC, a new organization's time zone. */
export const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

export const uniqueEmail = () => `${randomUUID()}@example.com`;

export async function api<Data>({ token }: Pick<Person, "token">, query: string, variables: object = {}) {
  const response = await fetch(`${requireEnv("TEST_SERVER_URL")}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Authorization: `Bearer ${token}` },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(`${query}: ${JSON.stringify(errors)}`);
  return data as Data;
}

/** Runs a mutation whose one argument is `input`, and returns the selected part of its payload. */
async function mutate<Payload>(person: Person, mutation: string, input: object, selection = "__typename") {
  const inputType = `${mutation.charAt(0).toUpperCase()}${mutation.slice(1)}Input`;
  const query = `mutation($input: ${inputType}!) { payload: ${mutation}(input: $input) { ${selection} } }`;
  const { payload } = await api<{ payload: Payload }>(person, query, { input });
  return payload;
}

/** An organization, and quick ways to arrange it through the API. */
export class Community {
  readonly id: string;
  readonly admin: Person;

  private constructor(id: string, admin: Person) {
    this.id = id;
    this.admin = admin;
  }

  static async create() {
    const email = uniqueEmail();
    const output = await countersign("org", "create", "--name", "Linden Court", "--admin-email", email);
    const { organizationId, userId, token } = JSON.parse(output);
    const community = new Community(organizationId, { id: userId, name: "Alma Admin", email, token });
    await mutate(community.admin, "updateUser", { id: userId, name: community.admin.name });
    return community;
  }

  async addPerson(name: string, role: string | null = "member", email = uniqueEmail()): Promise<Person> {
    const { user } = await mutate<{ user: { id: string } }>(
      this.admin,
      "createUser",
      { name, role, email },
      "user { id }",
    );
    const { secret } = await mutate<{ secret: string }>(this.admin, "createAccessToken", { userId: user.id }, "secret");
    return { id: user.id, name, email, token: secret };
  }

  async addStay(name: string, occupant: Person) {
    await this.addUnit({ name, endsOn: inDays(20) }, occupant);
  }

  async addUnit(input: CreateUnitInput, occupant: Person) {
    const { unit } = await mutate<{ unit: { id: string } }>(this.admin, "createUnit", input, "unit { id }");
    await this.addOccupant(unit.id, occupant);
    return unit.id;
  }

  async addOccupant(unitId: string, occupant: Person) {
    const query =
      "mutation($unit: ID!, $user: ID!) { setUnitMembership(unitId: $unit, userId: $user, relation: OCCUPANT) { __typename } }";
    await api(this.admin, query, { unit: unitId, user: occupant.id });
  }

  async upload(file: TestFile) {
    const { uploadId, url } = await mutate<{ uploadId: string; url: string }>(
      this.admin,
      "createUpload",
      { fileName: file.name },
      "uploadId url",
    );
    await fetch(url, { method: "PUT", body: new Uint8Array(file.buffer) });
    return uploadId;
  }

  /** An issued document with this evidence, by its captions. */
  async addReport(title: string, evidence: Record<string, TestFile>, report?: TestFile) {
    const document = await this.addDocument(title, { issue: false }, report);
    const { versionId } = document;
    for (const [caption, file] of Object.entries(evidence)) {
      await mutate(this.admin, "addAttachment", { versionId, uploadId: await this.upload(file), caption });
    }
    await api(this.admin, "mutation($versionId: ID!) { issueVersion(versionId: $versionId) { __typename } }", {
      versionId,
    });
    return document;
  }

  /** Unless a file is given, a PDF whose page reads "The text of" and the title. */
  async addDocument(title: string, input: Partial<CreateDocumentInput> = {}, given?: TestFile) {
    const file = given ?? (await pdf("document.pdf", `The text of ${title}`));
    const uploadId = await this.upload(file);
    type Created = { id: string; versions: { nodes: [{ id: string; file: { checksum: string } }] } };
    const selection = "document { id versions { nodes { id file { checksum } } } }";
    const { document } = await mutate<{ document: Created }>(
      this.admin,
      "createDocument",
      { title, uploadId, ...input },
      selection,
    );
    const [version] = document.versions.nodes;
    return { id: document.id, versionId: version.id, checksum: version.file.checksum, bytes: file.buffer };
  }

  async addSigning(title: string, signers: Person[], input: Partial<RequestSignaturesInput> = {}, file?: TestFile) {
    const document = await this.addDocument(title, {}, file);
    await this.requestSignatures(document, signers, input);
    return document;
  }

  async requestSignatures(
    { versionId }: { versionId: string },
    signers: Person[],
    input: Partial<RequestSignaturesInput> = {},
  ) {
    const request = { versionId, consentText, signers: signers.map(({ id }) => ({ userId: id })), ...input };
    await mutate(this.admin, "requestSignatures", request);
  }

  /** Asks one person without an account, whom nobody has asked before. */
  async addOutsiderSigning(title: string, name: string, input: Partial<RequestSignaturesInput> = {}, file?: TestFile) {
    const email = uniqueEmail();
    const document = await this.addSigning(title, [], { signers: [{ outsider: { name, email } }], ...input }, file);
    const [signer] = await this.signers(document);
    if (!signer) throw new Error(`${name} was not asked to sign`);
    return { ...document, outsider: { id: signer.user.id, name, email } };
  }

  async signers({ versionId }: { versionId: string }) {
    type Signer = {
      user: { id: string };
      state: string;
      openedAt: string | null;
      links: { id: string }[];
      signature: { id: string; authentication: string } | null;
    };
    const nodes = "nodes { user { id } state openedAt links { id } signature { id authentication } }";
    const { version } = await api<{ version: { signingRequest: { signers: { nodes: Signer[] } } } }>(
      this.admin,
      `query($versionId: ID!) { version(id: $versionId) { signingRequest { signers { ${nodes} } } } }`,
      { versionId },
    );
    return version.signingRequest.signers.nodes;
  }

  async handOutLink(
    signer: Pick<Person, "id">,
    { versionId }: { versionId: string },
    input: Partial<CreateSigningLinkInput> = {},
  ) {
    const link = { versionId, signerId: signer.id, ...input };
    const { url } = await mutate<{ url: string }>(this.admin, "createSigningLink", link, "url");
    return url;
  }

  async update(input: UpdateOrganizationInput) {
    await mutate(this.admin, "updateOrganization", input);
  }

  async recordPaper(signer: Pick<Person, "id">, { versionId }: { versionId: string }) {
    await mutate(this.admin, "recordPaperSignature", { versionId, signerId: signer.id, signedOn: inDays(0) });
  }

  async decline(person: Person, { versionId }: { versionId: string }) {
    await api(person, "mutation($versionId: ID!) { declineToSign(versionId: $versionId) { __typename } }", {
      versionId,
    });
  }

  async sign(
    person: Person,
    { versionId, checksum }: { versionId: string; checksum: string },
    values: Record<string, string> = {},
  ) {
    const given = Object.entries(values).map(([name, value]) => ({ name, value }));
    await mutate(person, "signDocument", { versionId, checksum, consentText, values: given });
  }
}
