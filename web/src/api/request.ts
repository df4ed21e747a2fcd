import { credentials, clearCredentials } from "../session/credentials";
import { ApiError, type ResponseError } from "./errors";
import type { TypedDocumentString } from "./generated";

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

interface ResponseBody<Result> {
  data?: Result;
  errors?: ResponseError[];
}

/** Runs one operation, as the signed-in user unless another token is given. Any error in the response is thrown. */
export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  token = credentials.get()?.token,
): Promise<Result> {
  const response = await fetch("/graphql", {
    method: "POST",
    headers: { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query: operation.toString(), variables }),
  }).catch(() => {
    throw new ApiError("OFFLINE");
  });
  const body: ResponseBody<Result> = await response.json().catch(() => ({}));

  if (body.errors?.[0]) {
    const error = ApiError.from(body.errors[0]);
    const usedCurrentToken = Boolean(token) && token === credentials.get()?.token;
    if (error.code === "UNAUTHENTICATED" && usedCurrentToken) clearCredentials("expired");
    throw error;
  }
  if (!body.data) throw new ApiError("UNAVAILABLE");
  return body.data;
}

/** Links name the server's public address, but the page may connect only to the address that it was opened at. */
export function toSameOrigin(link: string) {
  const { pathname, search } = new URL(link, location.href);
  return location.origin + pathname + search;
}
