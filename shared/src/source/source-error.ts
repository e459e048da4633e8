/** Why a text cannot be formatted, at a UTF-16 offset into it. */
export class SourceError extends Error {
  constructor(
    readonly kind: "syntax" | "ghc-option" | "limit",
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
