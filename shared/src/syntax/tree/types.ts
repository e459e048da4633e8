import type { Chain, Doc, Literal, Name, Parens, QuasiQuote, Span, StringLiteral, Wildcard } from "./common";
import type { Splice } from "./expressions";

export type Type =
  | Name
  | Literal
  | StringLiteral
  | Wildcard
  | Star
  | Splice
  | QuasiQuote
  | Parens<Type>
  | Chain<Type>
  | Arrows<Type>
  | TypeApplication
  | KindApplication
  | ListType
  | PromotedList
  | TupleType
  | SumType
  | KindedType
  | StrictType
  | RecordFields
  | DocumentedType;

/** `*` or `★` as a kind, under StarIsType. */
export interface Star extends Span {
  readonly kind: "star";
}

/** `T a b`. A kind argument ends the gathering: in `T a @k b` the head is `T a @k`. */
export interface TypeApplication extends Span {
  readonly kind: "typeApplication";
  readonly head: Type;
  readonly args: readonly Type[];
}

export interface KindApplication extends Span {
  readonly kind: "kindApplication";
  readonly head: Type;
  /** Without the `@`. */
  readonly argument: Type;
}

/** `[t]` */
export interface ListType extends Span {
  readonly kind: "listType";
  readonly item: Type;
}

/** `'[]`, `'[a]`, `[a, b]`. Plain `[]` is a name. */
export interface PromotedList extends Span {
  readonly kind: "promotedList";
  readonly ticked: boolean;
  readonly items: readonly Type[];
}

/** In a type, `()` and `(# #)` are empty tuples, not names. */
export interface TupleType extends Span {
  readonly kind: "tupleType";
  readonly form: "boxed" | "unboxed" | "ticked";
  readonly items: readonly Type[];
}

export interface SumType extends Span {
  readonly kind: "sumType";
  readonly alternatives: readonly Type[];
}

/** `t :: K`, and `?x :: T` with a literal as its subject. Parentheses around it are a node of their own. */
export interface KindedType extends Span {
  readonly kind: "kindedType";
  readonly subject: Type;
  readonly annotation: Type;
}

/** `{-# UNPACK #-} !t`: at least one of the two marks is there. */
export interface StrictType extends Span {
  readonly kind: "strictType";
  readonly unpack: "" | "UNPACK" | "NOUNPACK";
  readonly mark: "" | "!" | "~";
  readonly type: Type;
}

/** The braces of a record constructor. It is a type only as the argument of a GADT constructor. */
export interface RecordFields extends Span {
  readonly kind: "recordFields";
  readonly fields: readonly FieldDeclaration[];
}

export interface FieldDeclaration extends Span {
  readonly kind: "fieldDeclaration";
  readonly names: readonly Name[];
  /** `m` in `x %m :: T`. */
  readonly multiplicity: Type | null;
  type: Type;
  doc: Doc | null;
}

/** Has the span of its type. Lowering never makes one. */
export interface DocumentedType extends Span {
  readonly kind: "documented";
  readonly type: Type;
  readonly doc: Doc;
}

/** `forall a. C a => a -> b`, as far right as it goes. `T` is a type or, for types in terms, an expression. */
export interface Arrows<T> extends Span {
  readonly kind: "arrows";
  /** Never empty. */
  readonly parts: readonly ArrowPart<T>[];
  result: T;
}

export type ArrowPart<T> = Forall | ContextPart<T> | ArgumentPart<T>;

/** From the keyword to the `.` or `->`. */
export interface Forall extends Span {
  readonly kind: "forall";
  readonly binders: readonly Binder[];
  readonly visible: boolean;
}

export interface ContextPart<T> {
  readonly kind: "contextPart";
  readonly context: Context<T>;
}

export interface ArgumentPart<T> {
  readonly kind: "argumentPart";
  argument: T;
  /** The arrow after it: null for `->`, "one" for `%1 ->` and `⊸`, else `m` of `%m ->`. */
  readonly multiplicity: T | "one" | null;
}

/**
 * What precedes `=>`, with all its parentheses. A tuple or `()`, under any number of parentheses,
 * gives its items. Anything else is one constraint, which keeps its parentheses as nodes.
 */
export interface Context<T = Type> extends Span {
  readonly kind: "context";
  readonly constraints: readonly T[];
}

/** `a`, `_`, `@a`, `(a :: K)`, `{a}`. The span includes `@` and brackets. */
export interface Binder extends Span {
  readonly kind: "binder";
  readonly invisible: boolean;
  readonly inferred: boolean;
  readonly name: Name | Wildcard;
  readonly annotation: Type | null;
}
