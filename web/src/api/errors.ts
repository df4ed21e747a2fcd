import type { ErrorCode } from "./generated";

export interface ResponseError {
  message: string;
  extensions?: { code?: ErrorCode; field?: string; englishMessage?: string };
}

/** What the server refused, or OFFLINE if it never answered. */
export class ApiError extends Error {
  readonly code: ErrorCode | "OFFLINE";
  readonly field: string | undefined;
  /** The same as `message` unless the server has translated that. */
  readonly englishMessage: string;

  constructor(code: ApiError["code"], message = "", field?: string, englishMessage = message) {
    super(message);
    this.code = code;
    this.field = field;
    this.englishMessage = englishMessage;
  }

  static from({ message, extensions }: ResponseError) {
    return new ApiError(extensions?.code ?? "INTERNAL", message, extensions?.field, extensions?.englishMessage);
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
