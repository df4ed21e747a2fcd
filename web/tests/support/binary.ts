import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const binary = process.env.TEST_BINARY ?? fileURLToPath(new URL("../../../bin/countersign", import.meta.url));

/** Runs a command beside the test server and returns what it prints. Throws unless it exits with 0. */
export async function countersign(...args: string[]) {
  const { stdout } = await promisify(execFile)(binary, args);
  return stdout;
}

/** Changes the test server's database, for what only time would otherwise bring about. */
export async function sql(statement: string) {
  const database = `host=${requireEnv("COUNTERSIGN_DATA_DIR")}/postgres user=postgres dbname=countersign`;
  await promisify(execFile)("psql", [database, "-c", statement]);
}

/** A variable that the global setup has set. */
export function requireEnv(name: string) {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set`);
  return value;
}
