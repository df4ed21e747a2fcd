import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { expect } from "@playwright/test";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { requireEnv } from "./binary";

/** The SMTP server refuses every address here for good. */
export const refusedDomain = "refused.example.com";

/** The first mail to an address that begins so meets Gmail's daily limit. */
export const overLimitPrefix = "over-limit.";

/** An SMTP server that appends each message to a file, which the tests' own processes read. */
export async function startMailServer(file: string) {
  writeFileSync(file, "");
  const refused = new Set<string>();
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _session, done) {
      const refuse = (reply: string) => done(Object.assign(new Error(reply), { responseCode: 550 }));
      if (address.endsWith(refusedDomain)) return refuse("No such mailbox");
      if (!address.startsWith(overLimitPrefix) || refused.has(address)) return done();
      refused.add(address);
      refuse("5.4.5 Daily user sending limit exceeded.");
    },
    async onData(stream, { envelope }, done) {
      const { subject, text, html } = await PostalMime.parse(await buffer(stream));
      appendFileSync(file, JSON.stringify({ to: envelope.rcptTo[0]?.address, subject, text, html }) + "\n");
      done();
    },
  });
  const listener = smtp.listen(0, "127.0.0.1");
  await once(listener, "listening");
  return {
    url: `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    stop: () => new Promise<void>((done) => smtp.close(done)),
  };
}

export const mailsTo = (address: string) =>
  readFileSync(requireEnv("TEST_MAIL_FILE"), "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line) as { to: string; subject: string; text: string; html?: string })
    .filter(({ to }) => to === address);

/** Waits for a message to `address` with a link whose path starts so. */
export async function mailedLink(address: string, path: string) {
  const find = () =>
    mailsTo(address)
      .flatMap(({ text }) => text.match(/http\S+/g) ?? [])
      .find((link) => link.startsWith(requireEnv("TEST_SERVER_URL") + path)) ?? "";
  await expect.poll(find, `a link to ${path} for ${address}`).not.toBe("");
  return find();
}

/** Waits for the latest message to `address` that has six digits on their own, and gives those. */
export async function mailedCode(address: string) {
  const find = () =>
    mailsTo(address)
      .flatMap(({ text }) => text.match(/(?<=^|\s)\d{6}(?=\.?(\s|$))/) ?? [])
      .findLast((match) => /^\d{6}$/.test(match)) ?? "";
  await expect.poll(find, `a code for ${address}`).not.toBe("");
  return find();
}
