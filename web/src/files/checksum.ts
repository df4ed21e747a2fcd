/** SHA-256 in hex. Over plain HTTP a browser withholds its own implementation. */
export async function sha256(bytes: Uint8Array<ArrayBuffer>) {
  const digest = isSecureContext
    ? new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))
    : (await import("@noble/hashes/sha2.js")).sha256(bytes);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
