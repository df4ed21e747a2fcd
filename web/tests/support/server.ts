import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { binary } from "./binary";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Starts a demo server in a folder and on a port of its own, and points this process's environment at it until it stops. */
export async function startServer(settings: Record<string, string | undefined>, host = "127.0.0.1") {
  if (!existsSync(binary)) throw new Error(`${binary} is missing: run "make build" first`);
  const folder = mkdtempSync(join(tmpdir(), "countersign-console-"));
  chmodSync(folder, 0o755); // As root, PostgreSQL runs under another account.
  const address = `${host}:${await freePort()}`;
  const url = `http://${address}`;
  const before = { ...process.env };
  for (const name of Object.keys(process.env)) {
    if (name.startsWith("COUNTERSIGN_")) Reflect.deleteProperty(process.env, name);
  }
  Object.assign(process.env, { COUNTERSIGN_TESSERACT: "off", COUNTERSIGN_LIBREOFFICE: "off" }, settings, {
    COUNTERSIGN_LISTEN: address,
    COUNTERSIGN_DATA_DIR: join(folder, "data"),
    TEST_SERVER_URL: url,
  });

  const server = spawn(binary, ["serve", "--demo"]);
  const exited = once(server, "close");
  let output = "";
  for (const stream of [server.stdout, server.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }

  async function stop() {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
    for (const name of Object.keys(settings)) Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, before);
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
  return { url, stop };
}
