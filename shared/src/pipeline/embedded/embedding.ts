import type { Rewritten } from "../common/rewrite";

/** The Haskell of a file that is not all Haskell. */
export interface Embedding {
  /** Stand-ins take the place of everything else. */
  readonly haskell: Rewritten;
  /** The columns that will come before each of its lines. */
  readonly margin: number;
  /** Puts the formatted Haskell back among the rest. Throws a SourceError. */
  readonly restore: (formatted: string) => string;
  /** For a message that may quote a stand-in. */
  readonly reveal: (message: string) => string;
}
