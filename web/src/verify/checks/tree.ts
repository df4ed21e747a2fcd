// RFC 6962's proofs. Each function takes the hashes that it uses off the end of a path.
import { digest, equalBytes } from "./bytes";
import { demand } from "./refusal";

export interface TreeHead {
  size: bigint;
  root: Uint8Array;
}

const nodeHash = (left: Uint8Array, right: Uint8Array) => digest(Uint8Array.of(1), left, right);

function leftSizeOf(size: bigint) {
  let leftSize = 1n;
  while (leftSize * 2n < size) leftSize *= 2n;
  return leftSize;
}

function take(path: Uint8Array[]) {
  const hash = path.pop();
  demand(hash?.length === 32, "altered", "a proof lacks a hash");
  return hash;
}

export function isIncluded(record: string, index: bigint, { size, root }: TreeHead, path: Uint8Array[]) {
  if (index < 0n || index >= size) return false;
  const leaf = digest(Uint8Array.of(0), digest(record));
  return equalBytes(rootAbove(leaf, index, size, path), root) && path.length === 0;
}

function rootAbove(leaf: Uint8Array, index: bigint, size: bigint, path: Uint8Array[]): Uint8Array {
  if (size === 1n) return leaf;
  const sibling = take(path);
  const leftSize = leftSizeOf(size);
  if (index < leftSize) return nodeHash(rootAbove(leaf, index, leftSize, path), sibling);
  return nodeHash(sibling, rootAbove(leaf, index - leftSize, size - leftSize, path));
}

/** Whether a longer log only added to a shorter one that is not empty. */
export function isExtension(shorter: TreeHead, longer: TreeHead, path: Uint8Array[]) {
  if (shorter.size < 1n || longer.size <= shorter.size) return false;
  const [before, after] = rootsOf(shorter.size, longer.size, shorter.root, path);
  return equalBytes(before, shorter.root) && equalBytes(after, longer.root) && path.length === 0;
}

/** A subtree's hash when it had oldSize leaves, and now. A proof leaves out the old root while that is a subtree. */
function rootsOf(
  oldSize: bigint,
  size: bigint,
  oldRoot: Uint8Array | undefined,
  path: Uint8Array[],
): [Uint8Array, Uint8Array] {
  if (oldSize === size) {
    const hash = oldRoot ?? take(path);
    return [hash, hash];
  }
  const sibling = take(path);
  const leftSize = leftSizeOf(size);
  if (oldSize <= leftSize) {
    const [before, after] = rootsOf(oldSize, leftSize, oldRoot, path);
    return [before, nodeHash(after, sibling)];
  }
  const [before, after] = rootsOf(oldSize - leftSize, size - leftSize, undefined, path);
  return [nodeHash(sibling, before), nodeHash(sibling, after)];
}
