import type { Doc, Name, Span } from "./common";
import type { Binder, Context, Forall, RecordFields, Type } from "./types";

/** What a declaration or family equation defines. Parentheses around it are dropped. */
export interface Head {
  readonly name: Name;
  /** The name stands between the first two parameters. */
  readonly infix: boolean;
  /** Binders in a declaration; types and kind arguments in a family instance or equation. */
  readonly parameters: readonly (Binder | Type | KindArgument)[];
}

/** `@k` in the head of a family instance. */
export interface KindArgument {
  readonly kind: "kindArgument";
  readonly type: Type;
}

export interface DataDeclaration extends Span {
  readonly kind: "data";
  readonly keyword: "data" | "newtype" | "type data";
  /** A family instance, at top level or in an instance body, with or without the word. */
  readonly instance: boolean;
  /** `{-# CTYPE "h" "t" #-}`: the opener as written, then the strings as written. */
  readonly ctype: CType | null;
  /** Only on a family instance. */
  readonly forall: Forall | null;
  readonly context: Context | null;
  readonly head: Head;
  readonly annotation: Type | null;
  readonly constructors: readonly Constructor[] | readonly GadtConstructor[];
  readonly deriving: readonly DerivingClause[];
}

export interface CType extends Span {
  readonly kind: "ctype";
  readonly words: readonly string[];
}

/** From its `forall`, context or first token to its last argument or closing brace. */
export interface Constructor extends Span {
  readonly kind: "constructor";
  readonly forall: Forall | null;
  readonly context: Context | null;
  readonly name: Name;
  readonly infix: boolean;
  /** Empty for a record. */
  readonly args: Type[];
  readonly record: RecordFields | null;
  doc: Doc | null;
}

export interface GadtConstructor extends Span {
  readonly kind: "gadtConstructor";
  readonly names: readonly Name[];
  /** The first token after `::`. */
  readonly typeAt: number;
  /** Without parentheses around the whole, the tail of the arrows or the result: one flat chain. */
  type: Type;
  doc: Doc | null;
}

export type Strategy = "" | "stock" | "newtype" | "anyclass";

export interface DerivingClause extends Span {
  readonly kind: "derivingClause";
  readonly strategy: Strategy;
  /** That keyword, or `via`. */
  readonly strategyAt: number;
  readonly classes: DerivedClasses;
  readonly via: Type | null;
}

export interface DerivedClasses extends Span {
  readonly kind: "derivedClasses";
  readonly parenthesised: boolean;
  readonly items: Type[];
}

export interface TypeSynonym extends Span {
  readonly kind: "typeSynonym";
  readonly head: Head;
  type: Type;
}

/** At top level or in a class, with or without the word `family`. */
export interface Family extends Span {
  readonly kind: "family";
  readonly keyword: "type" | "data";
  readonly head: Head;
  readonly result: FamilyResult | null;
  readonly injectivity: Injectivity | null;
  /** Null for an open family; "abstract" for `where ..`. */
  readonly equations: readonly Equation[] | "abstract" | null;
}

/** From `::` or `=` on: a kind or a binder. */
export interface FamilyResult extends Span {
  readonly kind: "familyResult";
  readonly value: Type | Binder;
}

/** `| r -> a b`, from the variable after the bar. */
export interface Injectivity extends Span {
  readonly kind: "injectivity";
  readonly from: Name;
  readonly to: readonly Name[];
}

/** From its `forall` or first token to the end of its right side. */
export interface Equation extends Span {
  readonly kind: "equation";
  readonly forall: Forall | null;
  readonly head: Head;
  readonly type: Type;
}

/** At top level, in an instance, or as a default in a class, with or without the word `instance`. */
export interface TypeInstance extends Span {
  readonly kind: "typeInstance";
  readonly equation: Equation;
}
