import assert from "node:assert/strict";
import { after, test } from "node:test";
import { buildClientSchema, getIntrospectionQuery, validateSchema, type IntrospectionQuery } from "graphql";
import { auditServer } from "graphql-http";
import { createClient as createSSEClient } from "graphql-sse";
import { SubscriptionClient } from "subscriptions-transport-ws";
import WebSocket from "ws";
import { printSortedSchema, read } from "./support/schema";
import { Server } from "./support/server";
import { next, testOptions, newSocketClient } from "./support/streams";
import { progressQuery, User } from "./support/user";

const server = await Server.start();
after(() => server.remove());
const url = `${server.url}/graphql`;

type Operation = { query: string; variables?: Record<string, unknown> };
type Client = { iterate(operation: Operation): AsyncIterator<unknown>; dispose(): unknown };

function legacyClient(user: User): Client {
  const client = new SubscriptionClient(user.socketUrl, { connectionParams: user.headers }, WebSocket);
  return {
    dispose: () => client.close(),
    iterate(operation) {
      const results = new ReadableStream({
        start: (stream) =>
          client.request(operation).subscribe({
            next: (result) => stream.enqueue(result),
            error: (cause) => stream.error(cause),
            complete: () => stream.close(),
          }),
      }).getReader();
      return { next: () => results.read() as Promise<IteratorResult<unknown>> };
    },
  };
}

const clients: Record<string, (user: User) => Client> = {
  "graphql-ws": newSocketClient,
  "subscriptions-transport-ws": legacyClient,
  "graphql-sse": (user) => createSSEClient({ url, headers: user.headers }),
};

for (const [name, connect] of Object.entries(clients)) {
  test(`${name} carries subscriptions, queries, mutations and errors`, testOptions, async (t) => {
    const admin = await server.newOrganization();
    const member = await admin.newMember("Ana");
    const version = await admin.publish();
    const client = connect(member);
    t.after(() => client.dispose());

    const progress = client.iterate({ query: progressQuery, variables: { id: version.id } });
    const signingProgress = { signed: 0, required: 1, status: "PENDING_SIGNING" };
    assert.deepEqual(await next(progress), { data: { signingProgress } });

    const viewer = client.iterate({ query: "{ viewer { name } }" });
    assert.deepEqual(await next(viewer), { data: { viewer: { name: "Ana" } } });
    assert.equal((await viewer.next()).done, true);

    const query = "mutation ($id: ID!) { declineToSign(versionId: $id) { version { number } } }";
    const declined = client.iterate({ query, variables: { id: version.id } });
    assert.deepEqual(await next(declined), { data: { declineToSign: { version: { number: 1 } } } });
    assert.deepEqual(await next(progress), { data: { signingProgress } });
    await member.sign(version);
    assert.deepEqual(await next(progress), { data: { signingProgress: { signed: 1, required: 1, status: "SIGNED" } } });

    // The protocols differ in whether an error is a result or is thrown.
    const refused = client.iterate({ query: 'subscription { events(after: "nonsense") { id } }' });
    assert.match(JSON.stringify(await next(refused).catch((cause: unknown) => cause)), /INVALID_INPUT/);
  });
}

test("a revoked token ends a WebSocket with 4403, and an event stream for good", testOptions, async () => {
  const admin = await server.newOrganization();
  const member = await admin.newMember("Ana");
  const version = await admin.publish();
  const operation = { query: progressQuery, variables: { id: version.id } };
  const socket = newSocketClient(member, { retryAttempts: 0 }).iterate(operation);
  const stream = createSSEClient({ url, headers: member.headers, retryAttempts: 1, retry: async () => {} }).iterate(
    operation,
  );
  await Promise.all([next(socket), next(stream)]);
  await admin.revokeTokenOf(member);
  await assert.rejects(next(socket), { code: 4403 });
  await assert.rejects(next(stream), /401/);
});

test("a socket from another site's page is refused", testOptions, async () => {
  const outcome = (origin: string) =>
    new Promise<string>((resolve) => {
      const socket = new WebSocket(new User(server.url, "").socketUrl, "graphql-transport-ws", { origin });
      socket.on("error", (failure) => resolve(failure.message));
      socket.on("open", () => {
        resolve("open");
        socket.close();
      });
    });
  assert.equal(await outcome(server.url), "open");
  assert.match(await outcome("https://elsewhere.example"), /403/);
});

test("every MUST and SHOULD audit of graphql-http passes", testOptions, async () => {
  const audits = (await auditServer({ url })).filter((audit) => /^(MUST|SHOULD)/.test(audit.name));
  assert.ok(audits.length > 30, `only ${audits.length} audits ran`);
  assert.deepEqual(
    audits.flatMap((audit) => (audit.status === "ok" ? [] : `${audit.name}: ${audit.reason}`)),
    [],
  );
});

test("introspection needs no token, and gives docs/schema.graphql", testOptions, async () => {
  const everything = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  };
  for (const query of [getIntrospectionQuery(), getIntrospectionQuery(everything)]) {
    const response = await fetch(url, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ query }),
    });
    const { data, errors } = (await response.json()) as { data: IntrospectionQuery; errors?: unknown };
    assert.equal(errors, undefined);
    const schema = buildClientSchema(data);
    assert.deepEqual(validateSchema(schema), []);
    assert.equal(printSortedSchema(schema), read("docs/schema.graphql"));
  }
});
