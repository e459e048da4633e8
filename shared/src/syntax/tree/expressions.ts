import type { Clause, LetBindings, RightHandSide } from "./bindings";
import type { Chain, Literal, Name, Parens, QuasiQuote, RecordOf, Span, StringLiteral, Sum } from "./common";
import type { Declaration } from "./declarations";
import type { Pattern } from "./patterns";
import type { Arrows, Type } from "./types";

/** The commands of arrow notation are expressions too; the printer knows them by their place. */
export type Expression =
  | Name
  | Literal
  | StringLiteral
  | QuasiQuote
  | Parens<Expression>
  | Chain<Expression>
  | Sum<Expression>
  | RecordOf<Expression, Expression>
  | Arrows<Expression>
  | Application
  | TypeApplied
  | Negation
  | Section
  | Tuple
  | List
  | Range
  | Comprehension
  | FieldAccess
  | Projection
  | Lambda
  | Case
  | LambdaCase
  | If
  | MultiWayIf
  | Let
  | Do
  | Annotated
  | Static
  | CostCentre
  | TypeTerm
  | Quote
  | NameQuote
  | Splice
  | Proc
  | ArrowTail
  | Banana;

/** `f a b`. A type argument ends the gathering: in `f a @T b` the head is `f a @T`. */
export interface Application extends Span {
  readonly kind: "application";
  readonly head: Expression;
  readonly args: readonly Expression[];
}

export interface TypeApplied extends Span {
  readonly kind: "typeApplied";
  readonly head: Expression;
  /** Without the `@`. */
  readonly type: Type;
}

/** A prefix minus and the application after it: one operand of a chain. */
export interface Negation extends Span {
  readonly kind: "negation";
  readonly operand: Expression;
}

/** Without its parentheses, which are a node around it. */
export interface Section extends Span {
  readonly kind: "section";
  /** "left" is `a +`; "right" is `+ a`. */
  readonly side: "left" | "right";
  readonly operator: Name;
  readonly operand: Expression;
}

export interface Tuple extends Span {
  readonly kind: "tuple";
  readonly unboxed: boolean;
  /** Null for a gap of a tuple section. */
  readonly items: readonly (Expression | null)[];
}

/** Never empty: `[]` is a name. */
export interface List extends Span {
  readonly kind: "list";
  readonly items: readonly Expression[];
}

export interface Range extends Span {
  readonly kind: "range";
  readonly from: Expression;
  readonly next: Expression | null;
  readonly limit: Expression | null;
}

export interface Comprehension extends Span {
  readonly kind: "comprehension";
  readonly result: Expression;
  /** Several for a parallel comprehension. */
  readonly branches: readonly (readonly Statement[])[];
}

/** `e.a`; `e.a.b` nests. */
export interface FieldAccess extends Span {
  readonly kind: "fieldAccess";
  readonly record: Expression;
  readonly field: Name;
}

/** `(.a.b)`, with its parentheses. */
export interface Projection extends Span {
  readonly kind: "projection";
  readonly path: readonly Name[];
}

export interface Lambda extends Span {
  readonly kind: "lambda";
  /** Has the span of the whole lambda. */
  readonly clause: Clause;
}

export interface Case extends Span {
  readonly kind: "case";
  readonly scrutinee: Expression;
  readonly openBraceAt: number;
  readonly alternatives: readonly Clause[];
  /** The token that closes the block. */
  readonly nextAt: number;
}

export interface LambdaCase extends Span {
  readonly kind: "lambdaCase";
  readonly keyword: "case" | "cases";
  readonly openBraceAt: number;
  readonly alternatives: readonly Clause[];
  /** The token that closes the block. */
  readonly nextAt: number;
}

export interface If extends Span {
  readonly kind: "if";
  readonly condition: Expression;
  readonly thenAt: number;
  readonly whenTrue: Expression;
  readonly elseAt: number;
  readonly whenFalse: Expression;
}

export interface MultiWayIf extends Span {
  readonly kind: "multiWayIf";
  readonly branches: readonly RightHandSide[];
}

export interface Let extends Span, LetBindings {
  readonly kind: "let";
  readonly inAt: number;
  readonly body: Expression;
}

export interface Do extends Span {
  readonly kind: "do";
  /** `do`, `mdo`, `M.do` */
  readonly keyword: string;
  readonly block: Statements;
}

/** `e :: T` */
export interface Annotated extends Span {
  readonly kind: "annotated";
  readonly expression: Expression;
  readonly type: Type;
}

export interface Static extends Span {
  readonly kind: "static";
  readonly expression: Expression;
}

/** `{-# SCC "name" #-} e` */
export interface CostCentre extends Span {
  readonly kind: "costCentre";
  /** Without quotes. */
  readonly label: string;
  readonly labelAt: number;
  readonly expression: Expression;
}

/** `type T`, in an expression or a pattern. */
export interface TypeTerm extends Span {
  readonly kind: "typeTerm";
  readonly type: Type;
}

export type Quote = Span & { readonly kind: "quote" } & (
    | { readonly form: "plain" | "e" | "typed"; readonly body: Expression }
    | { readonly form: "t"; readonly body: Type }
    | { readonly form: "p"; readonly body: Pattern }
    | { readonly form: "d"; readonly body: readonly Declaration[] }
  );

/** `'f`, `''T`. The name's span excludes the ticks. */
export interface NameQuote extends Span {
  readonly kind: "nameQuote";
  readonly ticks: "'" | "''";
  readonly name: Name;
}

export interface Splice extends Span {
  readonly kind: "splice";
  readonly sign: "$" | "$$";
  readonly expression: Expression;
}

export interface Proc extends Span {
  readonly kind: "proc";
  readonly pattern: Pattern;
  readonly command: Expression;
}

export interface ArrowTail extends Span {
  readonly kind: "arrowTail";
  readonly left: Expression;
  readonly arrow: "-<" | "-<<" | ">-" | ">>-";
  readonly right: Expression;
}

/** `(| e c1 c2 |)` */
export interface Banana extends Span {
  readonly kind: "banana";
  readonly operator: Expression;
  readonly commands: readonly Expression[];
}

/** First to last statement, with explicit braces and a trailing explicit semicolon. */
export interface Statements extends Span {
  readonly kind: "statements";
  readonly items: readonly Statement[];
}

/** Also a guard or a qualifier. */
export type Statement = Expression | Bind | LetStatement | Rec | Transform;

export interface Bind extends Span {
  readonly kind: "bind";
  readonly pattern: Pattern;
  readonly expression: Expression;
}

export interface LetStatement extends Span, LetBindings {
  readonly kind: "letStatement";
}

export interface Rec extends Span {
  readonly kind: "rec";
  readonly block: Statements;
}

/** `then f by e`, `then group by e using f`. The span starts at the first qualifier of its branch. */
export interface Transform extends Span {
  readonly kind: "transform";
  readonly group: boolean;
  readonly using: Expression;
  readonly by: Expression | null;
}
