/** A place in the input, with a message for a person. */
export interface Notice {
  readonly message: string;
  /** From 1. */
  readonly line: number;
  /** From 1, as GHC counts: code points, with tab stops of 8. */
  readonly column: number;
  /** In UTF-16 units from the start of the input. */
  readonly offset: number;
}

export type FormatErrorKind =
  /** The input does not parse. */
  | "syntax"
  /** A GHC option is not recognised. */
  | "ghc-option"
  /** The input is too large or too deeply nested. */
  | "limit"
  /** The safety check found that the output does not parse. */
  | "output-syntax"
  /** The safety check found that the output means something else, or lost something. */
  | "output-changed"
  | "not-idempotent";

export interface FormatError extends Notice {
  readonly kind: FormatErrorKind;
  /** For a failed check: the text that went in and the text that came out. */
  readonly texts?: { readonly before: string; readonly after: string };
}

export type FormatResult =
  | {
      readonly ok: true;
      /** With LF line ends and no byte order mark. */
      readonly text: string;
      readonly warnings: readonly Notice[];
      /** The syntax errors of declarations that were left as they are. */
      readonly skipped: readonly FormatError[];
      /** Why some CPP branches were left as they are. */
      readonly notes?: readonly Notice[];
    }
  | { readonly ok: false; readonly error: FormatError };
