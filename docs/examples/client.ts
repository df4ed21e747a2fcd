// What a back end needs to call Countersign: types, errors with their codes, and retries that act once.
import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { print } from "graphql";
import { setTimeout as sleep } from "node:timers/promises";
import type { ErrorCode } from "./generated";

type Answer<Data> = { data?: Data; errors?: { message: string; extensions: { code: ErrorCode } }[] };

const maxAttempts = 6;
const mayPass: ErrorCode[] = ["UNAVAILABLE", "RATE_LIMITED"];

async function post<Data>(body: string, key: string): Promise<Answer<Data>> {
  const headers = {
    "Content-Type": "application/json",
    Authorization: `Bearer ${process.env.TOKEN}`,
    "Idempotency-Key": key,
  };
  try {
    const response = await fetch(`${process.env.URL}/graphql`, { method: "POST", headers, body });
    return (await response.json()) as Answer<Data>;
  } catch (cause) {
    return { errors: [{ message: String(cause), extensions: { code: "UNAVAILABLE" } }] };
  }
}

/** A key that is made from the job, such as an order's number, also covers a restart of this program. */
export async function call<Data, Variables>(
  operation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  key: string = crypto.randomUUID(),
) {
  const body = JSON.stringify({ query: print(operation), variables });
  for (let attempt = 1; ; attempt++) {
    const { data, errors } = await post<Data>(body, key);
    const error = errors?.[0];
    if (!error) return data as Data;
    if (!mayPass.includes(error.extensions.code) || attempt === maxAttempts) {
      throw new Error(`${error.extensions.code}: ${error.message}`);
    }
    await sleep(250 * 2 ** attempt);
  }
}

/** A payload is null only beside an error, which `call` has thrown by then. */
export function present<Value>(value: Value | null | undefined) {
  if (value === null || value === undefined) throw new Error("The answer lacks a value.");
  return value;
}
