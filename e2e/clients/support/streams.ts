import assert from "node:assert/strict";
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient, type ClientOptions } from "graphql-ws";
import WebSocket from "ws";
import type { User } from "./user";

/** How long a test may take. It bounds a failure, and measures nothing. */
export const testOptions = { timeout: 300_000 };

export const newSocketClient = (user: User, options: Partial<ClientOptions> = {}) =>
  createClient({ url: user.socketUrl, webSocketImpl: WebSocket, connectionParams: user.headers, ...options });

export async function next<Value>(stream: AsyncIterator<Value>) {
  const result = await stream.next();
  assert.ok(!result.done, "the stream ended");
  return result.value;
}

export const linesOf = (child: ChildProcessWithoutNullStreams) => createInterface(child.stdout)[Symbol.asyncIterator]();

/** Retries a call until the server is back. */
export async function eventually<Value>(call: () => Promise<Value>) {
  const deadline = Date.now() + testOptions.timeout / 2;
  while (true) {
    try {
      return await call();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
    await sleep(100);
  }
}
