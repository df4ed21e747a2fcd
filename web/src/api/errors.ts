import type { ErrorCode } from "./generated";

export interface ResponseError {
  message: string;
  extensions?: { code?: ErrorCode; field?: string };
}

/** What the server refused, or OFFLINE if it never answered. */
export class ApiError extends Error {
  readonly code: ErrorCode | "OFFLINE";
  readonly field: string | undefined;

  constructor(code: ApiError["code"], message = "", field?: string) {
    super(message);
    this.code = code;
    this.field = field;
  }

  static from({ message, extensions }: ResponseError) {
    return new ApiError(extensions?.code ?? "INTERNAL", message, extensions?.field);
  }
}

/** Input that the console refuses by itself. The message is already in the viewer's language. */
export class InputError extends Error {}

export function hasCode(error: unknown, ...codes: ApiError["code"][]) {
  return error instanceof ApiError && codes.includes(error.code);
}

/** Unwraps a payload, which is null only beside an error. */
export function requireValue<T>(value: T | null | undefined): T {
  if (value == null) throw new ApiError("NOT_FOUND");
  return value;
}
