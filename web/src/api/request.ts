import { language } from "../i18n/translate";
import { ApiError, hasCode, type ResponseError } from "./errors";
import type { TypedDocumentString } from "./generated";
import { tokenSource } from "./token";

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

interface ResponseBody<Result> {
  data?: Result;
  errors?: ResponseError[];
}

/** Runs one operation, with the page's own token unless another is given. Any error in the response is thrown. */
export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  givenToken?: string,
): Promise<Result> {
  const token = givenToken ?? tokenSource.current();
  try {
    return await post(operation, variables, token);
  } catch (error) {
    if (givenToken !== undefined || !token || !hasCode(error, "UNAUTHENTICATED")) throw error;
    const replacement = await tokenSource.replace(token);
    if (!replacement) throw error;
    return post(operation, variables, replacement);
  }
}

async function post<Result, Variables>(operation: Operation<Result, Variables>, variables: Variables, token?: string) {
  const response = await fetch("/graphql", {
    method: "POST",
    headers: {
      "Content-Type": "application/json",
      "X-Language": language.get(),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query: operation.toString(), variables }),
  }).catch(() => {
    throw new ApiError("OFFLINE");
  });
  const body: ResponseBody<Result> = await response.json().catch(() => ({}));

  if (body.errors?.[0]) throw ApiError.from(body.errors[0]);
  if (!body.data) throw new ApiError("UNAVAILABLE");
  return body.data;
}

/** Links name the server's public address, but the page may connect only to the address that it was opened at. */
export function toSameOrigin(link: string) {
  const { pathname, search, hash } = new URL(link, location.href);
  return location.origin + pathname + search + hash;
}
