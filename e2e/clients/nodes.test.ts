import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { installExamples } from "./support/examples";
import { Server } from "./support/server";
import { eventually, linesOf, next, testOptions, newSocketClient } from "./support/streams";
import { User } from "./support/user";

type Page = { nodes: { cursor: string }[]; pageInfo: { hasNextPage: boolean } };

test("the client of docs/realtime.md gets every event once, whatever happens to its node", testOptions, async (t) => {
  const first = await Server.start();
  const second = await first.startAnother();
  const admin = await first.newOrganization();
  const onSecond = new User(second.url, admin.token);
  let cursor = await admin.call<string>("{ eventCursor }");
  const watcher = spawn(process.execPath, ["--import", "tsx", "watch.ts", cursor], installExamples(first, onSecond));
  watcher.stderr.pipe(process.stderr);
  const printed = linesOf(watcher);
  t.after(async () => {
    watcher.kill();
    await second.stop();
    await first.remove();
  });

  async function makeChanges(times: number) {
    for (let i = 0; i < times; i++) await eventually(() => admin.mutate("createUser", { name: "Ana" }));
  }

  /** Makes changes on the first node before, during and after a fault, and compares the client's output with the log. */
  async function expectEveryEventDespite(fault: () => Promise<unknown>) {
    await makeChanges(3);
    await Promise.all([makeChanges(30), fault()]);
    await makeChanges(3);
    const query =
      "query ($after: String) { events(after: $after) { nodes { cursor type documentId data } pageInfo { hasNextPage } } }";
    let events = 0;
    let hasMore = true;
    while (hasMore) {
      const page = await eventually(() => admin.call<Page>(query, { after: cursor }));
      for (const event of page.nodes) {
        assert.deepEqual(JSON.parse(await next(printed)), event);
        cursor = event.cursor;
        events++;
      }
      hasMore = page.pageInfo.hasNextPage;
    }
    assert.ok(events >= 36);
  }

  await t.test("changes on another node", () => expectEveryEventDespite(async () => {}));

  await t.test("kill -9", () =>
    expectEveryEventDespite(async () => {
      await second.stop("SIGKILL");
      await makeChanges(3);
      await second.start();
    }),
  );

  await t.test("a shutdown, which closes sockets with 1001", () =>
    expectEveryEventDespite(async () => {
      const socket = newSocketClient(onSecond, { retryAttempts: 0 });
      const replayed = socket.iterate({
        query: "subscription ($after: String) { events(after: $after) { id } }",
        variables: { after: cursor },
      });
      await next(replayed);
      await second.stop();
      await assert.rejects(
        async () => {
          while (true) await next(replayed);
        },
        { code: 1001 },
      );
      await second.start();
    }),
  );

  await t.test("an immediate stop of PostgreSQL", () =>
    expectEveryEventDespite(async () => {
      const postmaster = () => parseInt(readFileSync(join(first.dataDir, "postgres", "postmaster.pid"), "utf8"));
      const stopped = postmaster();
      process.kill(stopped, "SIGQUIT");
      await eventually(async () => assert.ok(postmaster() > 0 && postmaster() !== stopped));
    }),
  );

  await t.test("it gives up when its token is revoked", async () => {
    const [token] = await admin.call<{ id: string }[]>("{ accessTokens { id } }");
    assert.ok(token, "no token");
    const exited = once(watcher, "exit");
    await admin.revokeTokenOf(new User(first.url, admin.token, token.id));
    assert.deepEqual(await exited, [1, null]);
  });
});
