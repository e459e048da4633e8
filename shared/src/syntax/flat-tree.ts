import type { Extensions } from "../source/extensions";
import type { Tokens } from "../source/lexer";
import type { Span } from "./tree";

export interface Source {
  readonly text: string;
  readonly tokens: Tokens;
  readonly extensions: Extensions;
}

/** The parse tree as parallel arrays, in pre-order. Node 0 is the module. Every token is a leaf. */
export interface FlatTree extends Source {
  /** Each a `Kind`. */
  readonly kinds: Uint8Array;
  /** From real tokens only. An empty block or a layout semicolon has no width. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The node after this one's last descendant. */
  readonly nexts: Int32Array;
  /** While lowering: the arrow commands that no `proc` has claimed yet. */
  readonly looseCommands: Set<Span>;
}
