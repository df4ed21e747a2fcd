import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { codeBlocks } from "./support/examples";
import { run, Server } from "./support/server";
import { testOptions } from "./support/streams";
import { makePDF } from "./support/user";

test("the README's commands give a stranger a link in the demo", testOptions, async (t) => {
  const server = await Server.start({ COUNTERSIGN_DEMO: "true" });
  t.after(() => server.remove());
  writeFileSync(join(server.dataDir, "lease.pdf"), await makePDF());
  const env = { PATH: process.env.PATH, URL: server.url, TOKEN: /#token=(\S+)/.exec(server.printed)?.[1] };
  const commands = codeBlocks("README.md", "sh").filter((block) => block.includes("ask "));
  const { stdout } = await run("bash", ["-euo", "pipefail", "-c", commands.join("")], { env, cwd: server.dataDir });
  assert.match(stdout, /^http:\S+\/s\/[0-9a-f-]{36}#code=\w{26}\n$/);
});
