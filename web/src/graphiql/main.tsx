import { createGraphiQLFetcher, type Fetcher } from "@graphiql/toolkit";
import { GraphiQL } from "graphiql";
import "graphiql/style.css";
import { createClient } from "graphql-ws";
import { createRoot } from "react-dom/client";
import { requireValue } from "../api/errors";
import { credentials, watchGeneration } from "../session/credentials";
import { examples } from "./examples";
import "./graphiql.css";

// The answers on the screen leave with the session.
watchGeneration(() => location.replace("/sign-in"));

// Made for each run, because a socket takes its headers once, when it opens.
const fetcher: Fetcher = (operation, options) => {
  const token = credentials.get()?.token;
  const headers = new Headers(token ? { authorization: `Bearer ${token}` } : {});
  for (const [name, value] of Object.entries(options?.headers ?? {})) headers.set(name, String(value));
  const connectionParams = Object.fromEntries(headers);
  const wsClient = createClient({ url: `${location.origin.replace(/^http/, "ws")}/graphql`, connectionParams });
  const run = createGraphiQLFetcher({ url: "/graphql", wsClient, enableIncrementalDelivery: false });
  return run(operation, { ...options, headers: connectionParams });
};

createRoot(requireValue(document.getElementById("root"))).render(
  <GraphiQL fetcher={fetcher} defaultTabs={examples.map((query) => ({ query }))}>
    <GraphiQL.Logo>
      <a className="graphiql-logo-link" href="/">
        Countersign
      </a>
    </GraphiQL.Logo>
  </GraphiQL>,
);
