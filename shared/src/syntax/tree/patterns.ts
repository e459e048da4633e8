import type { Chain, Literal, Name, Parens, QuasiQuote, RecordOf, Span, StringLiteral, Sum, Wildcard } from "./common";
import type { Expression, Splice, TypeTerm } from "./expressions";
import type { Type } from "./types";

export type Pattern =
  | Name
  | Literal
  | StringLiteral
  | Wildcard
  | Splice
  | QuasiQuote
  | TypeTerm
  | Parens<Pattern>
  | Chain<Pattern>
  | Sum<Pattern>
  | RecordOf<Name, Pattern>
  | NegativePattern
  | MarkedPattern
  | AsPattern
  | TypeArgumentPattern
  | TuplePattern
  | ListPattern
  | ConstructorPattern
  | ViewPattern
  | NPlusKPattern
  | SignaturePattern
  | OrPattern;

/** A minus and a number, as two tokens. */
export interface NegativePattern extends Span {
  readonly kind: "negativePattern";
  readonly literal: Literal;
}

export interface MarkedPattern extends Span {
  readonly kind: "markedPattern";
  readonly mark: "!" | "~";
  readonly pattern: Pattern;
}

export interface AsPattern extends Span {
  readonly kind: "asPattern";
  readonly name: Name;
  readonly pattern: Pattern;
}

/** `@t`, after a constructor or as a parameter. The span includes the `@`. */
export interface TypeArgumentPattern extends Span {
  readonly kind: "typeArgumentPattern";
  readonly type: Type;
}

export interface TuplePattern extends Span {
  readonly kind: "tuplePattern";
  readonly unboxed: boolean;
  readonly items: readonly Pattern[];
}

/** Never empty: `[]` is a name. */
export interface ListPattern extends Span {
  readonly kind: "listPattern";
  readonly items: readonly Pattern[];
}

/** Has arguments: a bare constructor is a name. */
export interface ConstructorPattern extends Span {
  readonly kind: "constructorPattern";
  readonly name: Name;
  readonly args: readonly Pattern[];
}

/** Without the parentheses around it. */
export interface ViewPattern extends Span {
  readonly kind: "viewPattern";
  readonly view: Expression;
  readonly pattern: Pattern;
}

export interface NPlusKPattern extends Span {
  readonly kind: "nPlusKPattern";
  readonly name: Name;
  readonly literal: Literal;
}

export interface SignaturePattern extends Span {
  readonly kind: "signaturePattern";
  readonly pattern: Pattern;
  readonly type: Type;
}

/** Without the parentheses around it. */
export interface OrPattern extends Span {
  readonly kind: "orPattern";
  readonly branches: readonly Pattern[];
}
