import assert from "node:assert/strict";
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient, type ClientOptions } from "graphql-ws";
import WebSocket from "ws";
import type { User } from "./user";

/** How long a test may take. It bounds a failure, and measures nothing. */
export const patience = { timeout: 300_000 };

export const socketOf = (user: User, options: Partial<ClientOptions> = {}) =>
  createClient({ url: user.socketUrl, webSocketImpl: WebSocket, connectionParams: user.headers, ...options });

export async function next<Value>(stream: AsyncIterator<Value>) {
  const result = await stream.next();
  assert.ok(!result.done, "the stream ended");
  return result.value;
}

export const linesOf = (child: ChildProcessWithoutNullStreams) => createInterface(child.stdout)[Symbol.asyncIterator]();

/** Repeats a call until the server is back. */
export async function eventually<Value>(call: () => Promise<Value>) {
  for (const deadline = Date.now() + patience.timeout / 2; ; await sleep(100)) {
    try {
      return await call();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
  }
}
