import type { ReactNode } from "react";
import { ApiError, InputError } from "../api/errors";
import { language, t, type Message } from "../i18n/translate";
import { Banner } from "./Banner";

const summaries: Record<ApiError["code"], Message> = {
  OFFLINE: "The server could not be reached. Check your connection and try again.",
  UNAUTHENTICATED: "Your session has ended. Sign in again.",
  FORBIDDEN: "You are not allowed to do this.",
  NOT_FOUND: "This does not exist, or you may not see it.",
  INVALID_INPUT: "Something that was entered is not valid.",
  CONFLICT: "This has changed in the meantime, or already exists.",
  LOCKED: "This version is locked. Create a new version instead.",
  INVALID_TRANSITION: "The signing status does not allow this.",
  DEADLINE_PASSED: "The deadline has passed.",
  CONSENT_MISSING: "Consent is needed first.",
  UPLOAD_FAILED: "The file did not arrive. Try again.",
  FILE_TOO_LARGE: "The file is too large.",
  UNSUPPORTED_FILE_TYPE: "This type of file is not accepted here.",
  LEGAL_HOLD: "The document is on legal hold.",
  LIMIT_EXCEEDED: "This passes a limit of the server.",
  RATE_LIMITED: "Too many attempts. Wait a little and try again.",
  UNAVAILABLE: "The server is not available. Try again in a moment.",
  INTERNAL: "Something went wrong on the server.",
  PERSISTED_QUERY_NOT_FOUND: "Something went wrong on the server.",
};

/** The server's sentence names the cause. Where it has no translation, a summary comes before the English. */
export function describeError(error: unknown) {
  if (error instanceof InputError) return error.message;
  if (!(error instanceof ApiError)) return t("Something went wrong. Reload the page and try again.");
  const cause = error.message.replaceAll("`", "");
  if (!cause) return t(summaries[error.code]);
  const isReadable = language.get() === "en" || error.message !== error.englishMessage;
  return isReadable ? cause : `${t(summaries[error.code])} (${cause})`;
}

export function ErrorBanner({ error, action }: { error: unknown; action?: ReactNode }) {
  return (
    <Banner tone="danger" action={action}>
      {describeError(error)}
    </Banner>
  );
}
