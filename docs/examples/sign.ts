// Signs the first document that waits for the holder of TOKEN.
import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { print } from "graphql";
import { createHash } from "node:crypto";
import { PendingDocument, SignDocument, type ErrorCode } from "./generated";

type Answer<Data> = { data: Data; errors?: { message: string; extensions: { code: ErrorCode } }[] };

async function call<Data, Variables>(operation: TypedDocumentNode<Data, Variables>, variables: NoInfer<Variables>) {
  const response = await fetch(`${process.env.URL}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Authorization: `Bearer ${process.env.TOKEN}` },
    body: JSON.stringify({ query: print(operation), variables }),
  });
  const { data, errors } = (await response.json()) as Answer<Data>;
  if (errors?.[0]) throw new Error(`${errors[0].extensions.code}: ${errors[0].message}`);
  return data;
}

const [version] = (await call(PendingDocument, {})).pendingSignatures.nodes;
if (version?.file.download && version.signingRequest) {
  // The checksum is of the bytes that were received, so the signature is of exactly those.
  const bytes = await (await fetch(version.file.download.url)).arrayBuffer();
  const checksum = createHash("sha256").update(new Uint8Array(bytes)).digest("hex");
  const input = { versionId: version.id, checksum, consentText: version.signingRequest.consentText };
  const { signDocument } = await call(SignDocument, { input });
  console.log(`${signDocument?.signature.signerName} signed "${version.document.title}".`);
} else {
  console.log("Nothing to sign.");
}
