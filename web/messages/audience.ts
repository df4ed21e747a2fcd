// What a signer can meet is in every language. The rest, which is for those who send and administer, is in Spanish.
import { join } from "node:path";
import type { ConsoleSource, Use } from "./sources.ts";

/** The link page, and what the console shows before it loads a page on demand: signing in, the list and signing. */
export function signerLiterals(source: ConsoleSource) {
  const pages = ["link/main.tsx", "main.tsx", "passkeys/PasskeysPage.tsx", "proxies/ProxiesPage.tsx"];
  return source.literalsReachedFrom(
    pages.map((page) => join("src", page)),
    join("src", "shell", "App.tsx"),
  );
}

const signerErrorFiles = [
  /^internal\/api\/server\/rate_limiter\.go/,
  /^internal\/domain\/(document|email|file|signing|text|viewer)\.go/,
  /^internal\/service\/authn\/(address_confirmation|codes|email_codes|link|signing_links_open|unlinked)\.go/,
  /^internal\/service\/authz\/require\.go/,
  /^internal\/service\/copies\//,
  /^internal\/service\/delivery\/(sign_in|signing_links|visitors)\.go/,
  /^internal\/service\/fields\/check_values\.go/,
  /^internal\/service\/files\/(content|files|limits|links|upload|upload_reader|use)\.go/,
  /^internal\/service\/(passkeys|proxies)\//,
  /^internal\/service\/signing\/(ballot|checks|decline|dispute|passkey|proxy|sign_input|signature|vote_close)\.go/,
  /^internal\/service\/templates\/visitors\.go/,
  /^resolvers\/errors\.go/,
  /^store\/errors\.go/,
];

/** An error that names a part of the API is for a programmer, wherever it is made. */
const namesApi = (sentence: string) => /`[a-zA-Z]|\b[a-z]+[A-Z][a-z]|\b(?!YYYY)[A-Z]{4,}\b/.test(sentence);

/** These reach a signer although they name a part of the API, or are made all over the server. */
const exceptions = /^(There is no such (document|version|signature|user),|`(email|validUntil)` |.* `signingUrl`)/;

export function isSignerError({ id, file }: Use) {
  return exceptions.test(id) || (signerErrorFiles.some((pattern) => pattern.test(file)) && !namesApi(id));
}
