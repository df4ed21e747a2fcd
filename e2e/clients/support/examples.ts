import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { repositoryPath, read } from "./schema";
import type { Server } from "./server";
import type { User } from "./user";

/** Copies docs/examples beside the server's data, with this package's modules in place of `npm install`. */
export function installExamples(server: Server, user: User) {
  const cwd = join(server.dataDir, "examples");
  cpSync(repositoryPath("docs/examples"), cwd, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  symlinkSync(repositoryPath("e2e/node_modules"), join(cwd, "node_modules"));
  return { cwd, env: { PATH: process.env.PATH, HOME: process.env.HOME, URL: user.url, TOKEN: user.token } };
}

/** A page's fenced blocks of one language. */
export function codeBlocks(page: string, language: string) {
  const blocks = [...read(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)];
  return blocks.flatMap(([, tag, code]) => (tag === language && code ? [code] : []));
}
