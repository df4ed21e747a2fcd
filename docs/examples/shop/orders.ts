// The four things that the shop asks of Countersign. It keeps nothing itself: an order's number is the `externalId`.
import { readFile, writeFile } from "node:fs/promises";
import { Webhook } from "standardwebhooks";
import { call, present } from "../client";
import { MakeLinkDocument, OrderDocument, SendDocument, SignedCopyDocument, StartUploadDocument } from "../generated";

export const isOrderNumber = (text: string) => /^[\da-f-]{36}$/.test(text);

async function findVersion(order: string) {
  const { documents } = await call(OrderDocument, { order });
  return documents.nodes[0]?.currentVersion;
}

/** Sends the contract once, however often the customer presses the button. */
export async function send(order: string, name: string, email: string) {
  if (await findVersion(order)) return;

  const { createUpload } = await call(StartUploadDocument, { fileName: "contract.pdf" }, `upload ${order}`);
  const { uploadId, url } = present(createUpload);
  const uploaded = await fetch(url, { method: "PUT", body: await readFile("contract.pdf") });
  if (!uploaded.ok) throw new Error(`The upload failed: ${await uploaded.text()}`);

  const request = {
    signers: [{ outsider: { name, email } }],
    consentText: "I agree to what this document says.",
    notify: false,
  };
  const input = { title: `Order of ${name}`, uploadId, externalId: order, request };
  await call(SendDocument, { input }, `send ${order}`);
}

/** Whoever has this link can sign as the customer. */
export async function signingLink(order: string) {
  const version = present(await findVersion(order));
  const signerId = present(version.signingRequest?.signers.nodes[0]).user.id;
  const { createSigningLink } = await call(MakeLinkDocument, { versionId: version.id, signerId }, `link ${order}`);
  return present(createSigningLink).url;
}

type Event = { type: string; data: { versionId: string; status?: string } };

/** Throws for a call that Countersign did not sign. One that comes twice writes the same file twice. */
export async function receive(body: string, headers: Record<string, string>) {
  const { type, data } = new Webhook(present(process.env.WEBHOOK_SECRET)).verify(body, headers) as Event;
  if (type !== "signing.status_changed" || data.status !== "SIGNED") return;

  // The webhook hears of the whole organization, and the token sees only the shop's documents.
  const { version } = await call(SignedCopyDocument, { versionId: data.versionId });
  const order = version?.document.externalId;
  if (!version?.signedCopy || !order || !isOrderNumber(order)) return;

  const copy = await fetch(version.signedCopy.url);
  if (!copy.ok) throw new Error(`The signed copy gave ${copy.status}.`);
  await writeFile(`signed-${order}.pdf`, new Uint8Array(await copy.arrayBuffer()));
  console.log(`Saved signed-${order}.pdf`);
}
