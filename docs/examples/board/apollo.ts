// An Apollo client for Countersign: persisted queries and safe retries over HTTP, and subscriptions over a socket.
import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from "@apollo/client";
import { SetContextLink } from "@apollo/client/link/context";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { RetryLink } from "@apollo/client/link/retry";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { createClient } from "graphql-ws";

async function sha256(query: string) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(query)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function connect(server: string, token: string) {
  const authorization = `Bearer ${token}`;
  const http = ApolloLink.from([
    // The key is set before the retries, so they all carry the same one.
    new SetContextLink(() => ({ headers: { authorization, "Idempotency-Key": crypto.randomUUID() } })),
    new RetryLink(),
    new PersistedQueryLink({ sha256 }),
    new HttpLink({ uri: `${server}/graphql` }),
  ]);
  const url = `${server.replace(/^http/, "ws")}/graphql`;
  const socket = new GraphQLWsLink(createClient({ url, connectionParams: { authorization } }));

  const link = ApolloLink.split(({ operationType }) => operationType === "subscription", socket, http);
  return new ApolloClient({ link, cache: new InMemoryCache() });
}
