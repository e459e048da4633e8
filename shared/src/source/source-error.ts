import type { FormatError, FormatErrorKind } from "../result";

/** Why a text cannot be formatted, at a UTF-16 offset into it. */
export class SourceError extends Error {
  constructor(
    readonly kind: FormatErrorKind,
    message: string,
    readonly offset: number,
    readonly texts?: FormatError["texts"],
  ) {
    super(message);
  }
}

/** Gives back, rather than throws, what is wrong with the source. */
export function attempt<T>(action: () => T): T | SourceError {
  try {
    return action();
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}
