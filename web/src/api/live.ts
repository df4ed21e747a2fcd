import { createClient } from "graphql-ws";
import { useEffect, useState } from "react";
import { createStore } from "../store";
import { ChangesDocument, ProgressChangedDocument, type ProgressFragment } from "./generated";
import { refresh } from "./queries";
import type { Operation } from "./request";
import { tokenSource } from "./token";

const pingIntervalMs = 10_000;
const pongTimeoutMs = 5_000;
const restartDelayMs = 5_000;
const minRefreshIntervalMs = 500;

const normalCloseCode = 1000;
const tokenRefusedCloseCode = 4403;

const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

export const connection = createStore<"connecting" | "live" | "disconnected">("connecting");

let pongTimer: number | undefined;
let isSocketOpen = false;

const client = createClient({
  url: `${location.origin.replace(/^http/, "ws")}/graphql`,
  connectionParams: () => ({ authorization: `Bearer ${tokenSource.current()}` }),
  keepAlive: pingIntervalMs,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  // The jitter keeps a whole assembly from reconnecting at the same instant.
  retryWait(retries) {
    const backoffMs = Math.min(500 * 2 ** retries, 8000);
    const jitter = 0.5 + Math.random();
    return sleep(backoffMs * jitter);
  },
  on: {
    connected(_socket, _payload, wasRetry) {
      isSocketOpen = true;
      connection.set("live");
      if (wasRetry) void refresh();
    },
    closed(event) {
      isSocketOpen = false;
      clearTimeout(pongTimer);
      const { code } = event as CloseEvent;
      // The client itself closes normally, once nothing is subscribed.
      if (code !== normalCloseCode) connection.set("disconnected");
      // A query finds out whether the token is gone for good, and signs out if so.
      if (code === tokenRefusedCloseCode) void refresh();
    },
    ping(received) {
      if (!received) pongTimer = window.setTimeout(() => client.terminate(), pongTimeoutMs);
    },
    pong: () => clearTimeout(pongTimer),
  },
});

window.addEventListener("offline", () => client.terminate());

/** Returns a way to stop. `onEnd` is called if the server ends the stream first. */
export function subscribe<Result, Variables extends Record<string, unknown>>(
  operation: Operation<Result, Variables>,
  variables: Variables,
  onData: (data: Result) => void,
  onEnd: () => void,
) {
  let isStopped = false;
  function end() {
    if (!isStopped) onEnd();
  }
  const stop = client.subscribe<Result>(
    { query: operation.toString(), variables },
    {
      next({ data }) {
        if (data) onData(data);
      },
      error: end,
      complete: end,
    },
  );
  return () => {
    isStopped = true;
    stop();
  };
}

/** Refreshes the screen after whatever a subscription brings, and starts it again if it ends. A burst costs one refresh. */
function refreshOn<Result, Variables extends Record<string, unknown>>(
  operation: Operation<Result, Variables>,
  variables: Variables,
  onData?: (data: Result) => void,
) {
  let isStale = false;
  let isRefreshing = false;
  let restartTimer: number | undefined;

  async function onEvent() {
    isStale = true;
    if (isRefreshing) return;
    isRefreshing = true;
    while (isStale) {
      isStale = false;
      await refresh();
      await sleep(minRefreshIntervalMs);
    }
    isRefreshing = false;
  }

  const start = (): (() => void) =>
    subscribe(
      operation,
      variables,
      (data) => {
        onData?.(data);
        void onEvent();
      },
      () => {
        connection.set("disconnected");
        restartTimer = window.setTimeout(restart, restartDelayMs);
      },
    );
  let stop = start();

  function restart() {
    stop = start();
    if (isSocketOpen) connection.set("live");
  }

  return () => {
    clearTimeout(restartTimer);
    connection.set("connecting");
    stop();
  };
}

/** Refreshes the screen after every event that reaches the viewer from `cursor` on. */
export function subscribeToChanges(cursor: string) {
  // The client sends this same object again when it reconnects, so the stream resumes where it stopped.
  const variables = { after: cursor };
  return refreshOn(ChangesDocument, variables, ({ events }) => {
    variables.after = events.cursor;
  });
}

/** Refreshes the screen whenever someone signs or declines a version. A signing link may follow nothing else. */
export const subscribeToProgress = (versionId: string) => refreshOn(ProgressChangedDocument, { versionId });

/** A version's progress: `initial` at first, then whatever the server pushes. */
export function useLiveProgress(initial: ProgressFragment) {
  const { versionId } = initial;
  const [pushed, setPushed] = useState<ProgressFragment>();
  useEffect(
    () =>
      subscribe(
        ProgressChangedDocument,
        { versionId },
        (data) => setPushed(data.signingProgress),
        () => setPushed(undefined),
      ),
    [versionId],
  );
  return pushed?.versionId === versionId ? pushed : initial;
}
