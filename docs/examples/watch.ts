// Prints every event once and in order, from the cursor given as the argument, or else from now.
import { createClient } from "graphql-ws";
import WebSocket from "ws";

let silence: NodeJS.Timeout | undefined;
const client = createClient({
  url: `${process.env.URL?.replace(/^http/, "ws")}/graphql`,
  webSocketImpl: WebSocket, // Leave this out in a browser.
  connectionParams: { authorization: `Bearer ${process.env.TOKEN}` },
  retryAttempts: Infinity,
  retryWait: (tries) => new Promise((go) => setTimeout(go, Math.min(200 * 2 ** tries, 5000) * (0.5 + Math.random()))),
  shouldRetry: (cause) => (cause as { code?: unknown }).code !== 4403, // That needs a new token.
  keepAlive: 15_000,
  on: {
    ping: (received) => received || (silence = setTimeout(() => client.terminate(), 15_000)),
    pong: (received) => received && clearTimeout(silence),
    closed: () => clearTimeout(silence),
  },
});

async function now() {
  for await (const { data } of client.iterate<{ eventCursor: string }>({ query: "{ eventCursor }" })) {
    if (data) return data.eventCursor;
  }
  throw new Error("The server gave no cursor.");
}

// graphql-ws sends this same object again after each reconnection, so it must hold the latest cursor.
const variables = { after: process.argv[2] ?? (await now()) };
const query = "subscription ($after: String) { events(after: $after) { cursor type documentId data } }";
client.subscribe<{ events: { cursor: string } }>(
  { query, variables },
  {
    next({ data }) {
      if (!data) return;
      console.log(JSON.stringify(data.events));
      variables.after = data.events.cursor;
    },
    error(cause) {
      console.error(Array.isArray(cause) ? cause : (cause as { reason: string }).reason);
      process.exitCode = 1;
    },
    complete() {},
  },
);
