import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { codeBlocks, installExamples } from "./support/examples";
import { read } from "./support/schema";
import { binary, run, Server } from "./support/server";
import { linesOf, next, testOptions } from "./support/streams";
import { makePDF } from "./support/user";

const server = await Server.start();
after(() => server.remove());
const admin = await server.newOrganization();
const shell = installExamples(server, admin);

test("the commands of docs/api.md print what it shows", testOptions, async () => {
  writeFileSync(join(shell.cwd, "minutes.pdf"), await makePDF());
  const { stdout } = await run("bash", ["-euo", "pipefail", "-c", codeBlocks("docs/api.md", "sh").join("")], shell);
  const shown = codeBlocks("docs/api.md", "text");
  assert.ok(shown.length > 0);
  for (const output of shown) assert.ok(stdout.includes(output), `${output}is not in\n${stdout}`);
});

/** Runs a page's commands in a new organization, after those of docs/api.md that make Ana and a version. */
async function runAfterUpload(page: string, isWanted: (code: string) => boolean = () => true) {
  const manager = await server.newOrganization();
  writeFileSync(join(shell.cwd, "minutes.pdf"), await makePDF());
  const env = { ...shell.env, TOKEN: manager.token, PATH: `${dirname(binary)}:${shell.env.PATH ?? ""}` };
  const commands = [...codeBlocks("docs/api.md", "sh").slice(0, 3), ...codeBlocks(page, "sh").filter(isWanted)];
  const { stdout } = await run("bash", ["-euo", "pipefail", "-c", commands.join("")], { cwd: shell.cwd, env });
  return stdout;
}

test("the commands of docs/links.md give a SIGN token", testOptions, async () => {
  assert.match(await runAfterUpload("docs/links.md"), /"secret":"cs_\w+","accessToken":\{"tier":"SIGN"\}/);
});

test("the commands of docs/votes.md hold a vote, and count it again offline", testOptions, async () => {
  const stdout = await runAfterUpload("docs/votes.md");
  assert.ok(stdout.endsWith(codeBlocks("docs/votes.md", "text").join("")), stdout);
});

test("the commands of docs/templates.md print what it shows", testOptions, async () => {
  const { token } = await server.newOrganization();
  writeFileSync(join(shell.cwd, "lease.pdf"), await makePDF());
  const commands = [codeBlocks("docs/api.md", "sh")[0], ...codeBlocks("docs/templates.md", "sh")];
  const options = { ...shell, env: { ...shell.env, TOKEN: token } };
  const { stdout } = await run("bash", ["-euo", "pipefail", "-c", commands.join("")], options);
  assert.equal(stdout, codeBlocks("docs/templates.md", "text").join(""));
});

test("the event stream of docs/realtime.md prints what it shows", testOptions, async (t) => {
  const manager = await server.newOrganization();
  await manager.newMember("Ana");
  const version = await manager.publish();
  const env = { ...shell.env, TOKEN: manager.token, VERSION: version.id };
  const curl = spawn("bash", ["-c", `exec ${codeBlocks("docs/realtime.md", "sh").join("")}`], { env });
  t.after(() => curl.kill());
  const printed = linesOf(curl);
  for (const shown of codeBlocks("docs/realtime.md", "text").join("").trim().split("\n")) {
    let line = await next(printed);
    while (line === "" || line === ":") line = await next(printed);
    assert.equal(line, shown);
  }
});

test("docs/realtime.md shows the client that is tested", () => {
  assert.deepEqual(codeBlocks("docs/realtime.md", "ts"), [read("docs/examples/watch.ts")]);
});

// web/tests/examples.spec.ts runs the commands that start the shop and the board.
test("the commands of docs/integrating.md print what it shows", testOptions, async () => {
  await run("npx", ["graphql-codegen", "--silent"], shell);
  const stdout = await runAfterUpload("docs/integrating.md", (code) => !/:800\d/.test(code));
  assert.ok(stdout.endsWith(codeBlocks("docs/integrating.md", "text").join("")), stdout);
});
