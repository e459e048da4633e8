import type { Name, Parens, Span, Word } from "./common";
import type { Expression } from "./expressions";
import type { Forall, Type } from "./types";

export type Pragma = Inline | Specialize | SpecializeInstance | Minimal | Complete | SccPragma | Rules | Warnings | Ann;

/** `[1]`, `[~1]` or `[~]` without spaces, or empty. */
export type Phase = string;

export interface Inline extends Span {
  readonly kind: "inline";
  readonly keyword: "INLINE" | "INLINEABLE" | "NOINLINE" | "OPAQUE";
  readonly conlike: boolean;
  readonly phase: Phase;
  readonly name: Name;
}

export interface Specialize extends Span {
  readonly kind: "specialize";
  readonly inline: "" | "INLINE" | "NOINLINE";
  readonly phase: Phase;
  readonly binders: RuleBinders;
  readonly subject: Expression;
  readonly types: readonly Type[];
}

export interface SpecializeInstance extends Span {
  readonly kind: "specializeInstance";
  readonly type: Type;
}

export interface Minimal extends Span {
  readonly kind: "minimal";
  readonly formula: Formula | null;
}

export type Formula = Name | Parens<Formula> | Junction;

/** Has at least two operands. */
export interface Junction extends Span {
  readonly kind: "junction";
  readonly operator: "," | "|";
  readonly operands: readonly Formula[];
}

export interface Complete extends Span {
  readonly kind: "complete";
  readonly names: readonly Name[];
  readonly type: Name | null;
}

export interface SccPragma extends Span {
  readonly kind: "sccPragma";
  readonly name: Name;
  /** With its quotes. */
  readonly label: Word | null;
}

export interface Rules extends Span {
  readonly kind: "rules";
  readonly rules: readonly Rule[];
}

export interface Rule extends Span {
  readonly kind: "rule";
  /** With its quotes. */
  readonly name: Word;
  readonly phase: Phase;
  readonly binders: RuleBinders;
  readonly left: Expression;
  readonly right: Expression;
}

export interface RuleBinders {
  /** The first `forall` if there are two. */
  readonly types: Forall | null;
  readonly terms: readonly RuleBinder[] | null;
}

export interface RuleBinder extends Span {
  readonly kind: "ruleBinder";
  readonly name: Name;
  readonly type: Type | null;
}

export interface WarningText {
  readonly keyword: "DEPRECATED" | "WARNING";
  /** The string after `in`, with its quotes, or empty. */
  readonly category: string;
  /** With their quotes. */
  readonly messages: readonly Word[];
}

/** On a module, an export or an instance: the whole pragma. */
export interface WarningPragma extends Span, WarningText {
  readonly kind: "warningPragma";
}

export interface Warnings extends Span {
  readonly kind: "warnings";
  readonly items: readonly Warning[];
}

/** Its category, names and messages, without the pragma's brackets. */
export interface Warning extends Span, WarningText {
  readonly kind: "warning";
  readonly namespace: "" | "type" | "data";
  readonly names: readonly Name[];
}

export interface Ann extends Span {
  readonly kind: "ann";
  readonly target: "module" | "type" | "value";
  readonly name: Name | null;
  readonly expression: Expression;
}
