import type { MajorityInput, RequestSignaturesInput, VoteChoice } from "../../src/api/generated";
import type { Page, Locator } from "@playwright/test";
import { api, consentText, type Community, type Person } from "./community";

interface Version {
  versionId: string;
  checksum: string;
}

const simple: MajorityInput[] = [{ of: "HEADS", among: "VOTING", numerator: 1, denominator: 2, mustExceed: true }];
const threeFifths: MajorityInput[] = [
  { of: "HEADS", numerator: 3, denominator: 5 },
  { of: "SHARES", numerator: 3, denominator: 5 },
];

export const questions = [
  { text: "Approve the accounts", majorities: simple },
  { text: "Install a lift", majorities: threeFifths },
];

/** Four owners, whose flats have shares of 10, 20, 30 and 40. */
export async function addOwners(community: Community) {
  async function addOwner(name: string, flat: string, share: number) {
    const person = await community.addPerson(name);
    return { ...person, unitId: await community.addUnit({ name: flat, share }, person) };
  }
  const [ana, ben, cleo, dan] = await Promise.all([
    addOwner("Ana Ruiz", "Flat 1", 10),
    addOwner("Ben Adler", "Flat 2", 20),
    addOwner("Cleo Marsh", "Flat 3", 30),
    addOwner("Dan Okafor", "Flat 4", 40),
  ]);
  return { ana, ben, cleo, dan };
}

export function openVote(community: Community, input: Partial<RequestSignaturesInput> = {}) {
  return community.addSigning("Spring assembly", [], {
    signers: [{ everyone: true }],
    countBy: "UNIT",
    quorum: { numerator: 1, denominator: 2, mustExceed: true },
    questions,
    ...input,
  });
}

export async function cast(person: Person, { versionId, checksum }: Version, choices: VoteChoice[], proxyId?: string) {
  const votes = choices.map((choice, index) => ({ question: index + 1, choice }));
  await api(person, "mutation($input: SignDocumentInput!) { signDocument(input: $input) { __typename } }", {
    input: { versionId, checksum, consentText, votes, proxyId },
  });
}

export async function appoint(grantor: Person, holder: Person, version?: Version) {
  const { appointProxy } = await api<{ appointProxy: { proxy: { id: string } } }>(
    grantor,
    "mutation($input: AppointProxyInput!) { appointProxy(input: $input) { proxy { id } } }",
    { input: { holderId: holder.id, versionId: version?.versionId } },
  );
  return appointProxy.proxy.id;
}

/** What the server has stored, by signer: the choices or values, and then the proxy's holder. */
export async function storedSignatures({ admin }: Community, { versionId }: Version) {
  interface Signature {
    signerName: string;
    votes: { choice: string }[];
    values: { value: string }[];
    proxy: { holder: { name: string } } | null;
  }
  const nodes = "nodes { signerName votes { choice } values { value } proxy { holder { name } } }";
  const { signatures } = await api<{ signatures: { nodes: Signature[] } }>(
    admin,
    `query($versionId: ID!) { signatures(filter: { versionId: $versionId }) { ${nodes} } }`,
    { versionId },
  );
  const entries = signatures.nodes.map(({ signerName, votes, values, proxy }) => {
    const given = [...votes.map(({ choice }) => choice), ...values.map(({ value }) => value)];
    return [signerName, proxy ? [...given, `by ${proxy.holder.name}`] : given];
  });
  return Object.fromEntries(entries);
}

export const choose = (scope: Page | Locator, line: string, name: string) =>
  scope.getByRole("radiogroup", { name: line, exact: true }).getByRole("radio", { name, exact: true }).check();
