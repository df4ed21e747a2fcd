import { keyInVoucher } from "./checks/ending";
import { parseKey, type VerifierKey } from "./checks/note";
import { verify, type Verdict } from "./checks/verify";
import type { Server } from "./server";

/** Keys that the reader got for themselves. */
export interface GivenKeys {
  log?: VerifierKey;
  witnesses: VerifierKey[];
}

/** Where the key came from, or why there is none. */
export type KeySource =
  | { from: "reader"; key: VerifierKey }
  | { from: "server"; key: VerifierKey; organization: string }
  | { from: "nowhere"; reason: "notAsked" | "unknownToServer" | "serverFailed" };

export interface Finding {
  verdict: Verdict;
  source: KeySource;
}

/** Checks a file with the reader's key or, if there is none, with the one that the server has under the file's name. */
export async function examine(file: File, given: GivenKeys, server?: Server): Promise<Finding> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const source = await findKey(bytes, given, server);
  const key = source.from === "nowhere" ? undefined : source.key;
  return { verdict: verify(bytes, key, given.witnesses), source };
}

async function findKey(file: Uint8Array, given: GivenKeys, server?: Server): Promise<KeySource> {
  if (given.log) return { from: "reader", key: given.log };
  const claimed = server && (keyInVoucher(file) ?? verify(file).claimedKey);
  if (!claimed) return { from: "nowhere", reason: "notAsked" };

  const found = await server.findKey(claimed).catch(() => "failed" as const);
  if (found === "failed") return { from: "nowhere", reason: "serverFailed" };
  const key = found && parseKey(found.verifierKey);
  if (!key) return { from: "nowhere", reason: "unknownToServer" };
  return { from: "server", key, organization: found.organizationName };
}
