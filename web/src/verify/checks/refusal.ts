/** Why a file is not accepted, in the terms that a reader can act on. */
export type Problem =
  /** It is none of the files that can be checked. */
  | "unknown"
  /** It looks like one, and breaks the format. */
  | "malformed"
  /** The key did not sign it. */
  | "otherKey"
  /** Its bytes are not those that were signed. */
  | "altered"
  /** Its parts are genuine, and disagree. */
  | "contradictory"
  /** A witness who was demanded has not cosigned it. */
  | "unwitnessed";

/** The message is for experts, and names the step that failed. */
export class Refusal extends Error {
  constructor(
    readonly problem: Problem,
    message: string,
  ) {
    super(message);
  }
}

export function demand(condition: unknown, problem: Problem, message: string): asserts condition {
  if (!condition) throw new Refusal(problem, message);
}

export function orRefusal<T>(check: () => T): T | Refusal {
  try {
    return check();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Turns whatever a library throws at damaged input into a refusal. */
export function refuseErrors<T>(problem: Problem, message: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(problem, message);
  }
}
