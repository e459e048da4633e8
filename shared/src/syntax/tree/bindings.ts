import type { Name, Span } from "./common";
import type { Declaration } from "./declarations";
import type { Expression, Statement } from "./expressions";
import type { Pattern } from "./patterns";
import type { Type } from "./types";

/** All adjacent equations of one name. `x = …` and `!x = …` are functions without parameters, and never merge. */
export interface FunctionBinding extends Span {
  readonly kind: "function";
  readonly clauses: readonly Clause[];
}

export interface PatternBinding extends Span {
  readonly kind: "patternBinding";
  /** "one" for `%1`, else `m` of `%m`. */
  readonly multiplicity: Type | "one" | null;
  /** Has the binding's span, no name and one pattern. */
  readonly clause: Clause;
}

/** `?x = e` */
export interface ImplicitBinding extends Span {
  readonly kind: "implicitBinding";
  readonly name: string;
  readonly expression: Expression;
}

/** An equation, an alternative or a lambda: from its first token to the end of its `where` part. */
export interface Clause extends Span {
  readonly kind: "clause";
  /** The function that an equation defines, as this equation spells it. */
  readonly name: Name | null;
  /** The name stands between the first two patterns. */
  readonly infix: boolean;
  /** `!x = …` */
  readonly strict: boolean;
  readonly patterns: readonly Pattern[];
  readonly sides: readonly RightHandSide[];
  readonly where: Where | null;
}

/** From `|`, or from `=` or `->` if there are no guards, to the end of the body. */
export interface RightHandSide extends Span {
  readonly kind: "side";
  readonly guards: readonly Statement[];
  readonly body: Expression;
}

export interface LetBindings {
  readonly openBraceAt: number;
  /** Null if the block is empty. */
  readonly bindings: Bindings | null;
}

/** From the keyword on. */
export interface Where extends Span, LetBindings {
  readonly kind: "where";
}

/** First to last binding: without braces or leading semicolons, with a trailing explicit semicolon. */
export interface Bindings extends Span {
  readonly kind: "bindings";
  readonly items: readonly Declaration[];
}

export interface PatternSynonym extends Span {
  readonly kind: "patternSynonym";
  readonly form: "prefix" | "infix" | "record";
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly sign: "=" | "<-";
  readonly pattern: Pattern;
  /** The equations after `where`, each with the synonym as its name. */
  readonly builder: readonly Clause[] | null;
}
