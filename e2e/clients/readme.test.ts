import assert from "node:assert/strict";
import { test } from "node:test";
import { codeBlocks } from "./support/examples";
import { run, Server } from "./support/server";
import { testOptions } from "./support/streams";

test("the README's commands give a first signature in the demo", testOptions, async (t) => {
  const server = await Server.start({ COUNTERSIGN_DEMO: "true" });
  t.after(() => server.remove());
  const env = { PATH: process.env.PATH, URL: server.url, TOKEN: /#token=(\S+)/.exec(server.printed)?.[1] };
  const commands = codeBlocks("README.md", "sh").filter((block) => block.includes("signDocument"));
  const { stdout } = await run("bash", ["-euo", "pipefail", "-c", commands.join("")], { env });
  assert.match(stdout, /^\{"data":\{"signDocument":\{"signature":\{"signedAt":"[^"]+","hash":"[0-9a-f]{64}"/);
});
