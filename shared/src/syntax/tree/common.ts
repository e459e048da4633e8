/**
 * Conventions of the whole tree:
 * - An object with `start` and `end` is a located node of GHC's tree, and its span is GHC's.
 *   Comment placement sees the start of every such object, so there are no spare ones.
 * - A field whose name ends in `At` is the offset of a bare token, or -1 if it is absent.
 *   Neither comment placement nor the safety check sees these.
 * - Whatever can be long (arguments, operator chains, arrows) is an array, never nested nodes.
 * - Only docs (see `docs/`) change a tree once it is lowered.
 */
export interface Span {
  /** UTF-16 offset of the first token. */
  readonly start: number;
  /** UTF-16 offset just past the last token. */
  readonly end: number;
}

/** Any name, as an expression, pattern or type too. The span includes parentheses, backticks and tick. */
export interface Name extends Span {
  readonly kind: "name";
  /** `Data.Map` in `Data.Map.!`, or empty. */
  readonly qualifier: string;
  /** Without qualifier or wrapping. Built-in names are whole and in ASCII: `()`, `[]`, `(,)`, `(# #)`, `(#,#)`, `->`. */
  readonly text: string;
  readonly wrapping: "none" | "parens" | "backticks";
  /** Promoted with `'`. */
  readonly ticked: boolean;
}

/** Text that is printed as written: a module name, a role, a calling convention. */
export interface Word extends Span {
  readonly kind: "word";
  readonly text: string;
}

/** A number, character, label or implicit parameter, as written (`-1` too where it is one token). */
export interface Literal extends Span {
  readonly kind: "literal";
  readonly text: string;
}

/** With its quotes, gaps and `#` suffix, as written. */
export interface StringLiteral extends Span {
  readonly kind: "string";
  readonly text: string;
  readonly multiline: boolean;
}

/** `_` in a pattern, a type or a binder. In an expression it is a name. */
export interface Wildcard extends Span {
  readonly kind: "wildcard";
}

export interface QuasiQuote extends Span {
  readonly kind: "quasiQuote";
  readonly quoter: Name;
  /** Between the `|` after the quoter and `|]`. */
  readonly text: string;
}

export interface Parens<T> extends Span {
  readonly kind: "parens";
  readonly inner: T;
}

/** A maximal run of infix operators, as written: one more operand than operators. */
export interface Chain<T> extends Span {
  readonly kind: "chain";
  readonly operands: readonly T[];
  readonly operators: readonly Name[];
}

/** `(# | x | #)` in an expression or a pattern. */
export interface Sum<T> extends Span {
  readonly kind: "sum";
  readonly barsBefore: number;
  readonly value: T;
  readonly barsAfter: number;
}

export interface RecordField<T> extends Span {
  readonly kind: "recordField";
  /** Several for `a.b = 1`. */
  readonly path: readonly Name[];
  /** Null for a pun. */
  readonly value: T | null;
}

/** Construction, update or a record pattern. */
export interface RecordOf<Head, Value> extends Span {
  readonly kind: "record";
  readonly head: Head;
  readonly fields: readonly RecordField<Value>[];
  readonly dots: boolean;
}

/** A Haddock comment that is valid where it stands. It widens no span. */
export interface Doc {
  /** `|`, `^`, a run of `*`, or `$name`. */
  readonly marker: string;
  /** The text, prepared for printing. */
  readonly lines: readonly string[];
  readonly startAt: number;
  readonly endAt: number;
}

/** A Haddock that stands for itself among declarations or exports. */
export interface DocEntry extends Span {
  readonly kind: "doc";
  readonly doc: Doc;
}
