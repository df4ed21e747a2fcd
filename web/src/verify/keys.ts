import { decodeText } from "../files/decodeText";
import { logKeyType, parseKey } from "./checks/note";
import { witnessKeyType } from "./checks/witness";
import type { GivenKeys } from "./examine";

const maxKeyFileSize = 4096;

/** Gives nothing unless the text is only keys. The first that can be a log's is the organization's. */
export function parseKeys(text: string): GivenKeys | undefined {
  const words = new Set(text.split(/\s+/).filter(Boolean));
  const keys = [...words].flatMap((word) => parseKey(word, [logKeyType, witnessKeyType]) ?? []);
  const log = keys.find(({ type }) => type === logKeyType);
  const witnesses = keys.filter((key) => key !== log);
  const hasSecondOrganization = witnesses.some(({ name }) => name.startsWith("countersign/"));
  return keys.length < words.size || hasSecondOrganization ? undefined : { log, witnesses };
}

/** The text of a file that holds keys and nothing else. */
export async function readKeyFile(file: File) {
  if (file.size > maxKeyFileSize) return undefined;
  const content = await file.arrayBuffer().catch(() => new ArrayBuffer(0));
  const text = decodeText(new Uint8Array(content)).trim();
  return text && parseKeys(text) ? text : undefined;
}
