import type { Seal } from "./cms";
import type { Summary } from "./formats";
import type { Count, Outcome } from "./outcome";
import type { Signature } from "./receipt";
import type { Timestamp } from "./timestamp";

/** What a file that has passed every check says. */
export interface Evidence {
  kind: "receipt" | "outcome" | "certificate" | "signedCopy";
  /** The SHA-256 of the file that was signed. */
  checksum: string;
  /** Whether that file is inside this one. */
  hasOriginal: boolean;
  signatures: Signature[];
  outcome?: Outcome;
  /** The outcome's, or the one so far. */
  count?: Count;
  summary?: Summary;
  seal?: Seal;
  /** Those that were appended after the seal. */
  laterTimestamps?: Timestamp[];
}
