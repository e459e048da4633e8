import type { FunctionBinding, ImplicitBinding, PatternBinding, PatternSynonym } from "./bindings";
import type { DocEntry, Name, Span, StringLiteral, Word } from "./common";
import type { DataDeclaration, Family, Head, Strategy, TypeInstance, TypeSynonym } from "./data";
import type { Expression } from "./expressions";
import type { Pragma, WarningPragma } from "./pragmas";
import type { Context, Type } from "./types";

export type Declaration =
  | FunctionBinding
  | PatternBinding
  | ImplicitBinding
  | PatternSynonym
  | Signature
  | FixityDeclaration
  | DataDeclaration
  | TypeSynonym
  | Family
  | TypeInstance
  | ClassDeclaration
  | InstanceDeclaration
  | StandaloneDeriving
  | Foreign
  | DefaultDeclaration
  | RoleAnnotation
  | TopSplice
  | Pragma
  | DocEntry;

export interface Signature extends Span {
  readonly kind: "signature";
  /** "type" makes it a standalone kind signature. */
  readonly keyword: "" | "default" | "pattern" | "type";
  readonly names: readonly Name[];
  type: Type;
}

export interface FixityDeclaration extends Span {
  readonly kind: "fixity";
  readonly keyword: "infix" | "infixl" | "infixr";
  /** 9 if none is written. */
  readonly precedence: number;
  readonly namespace: "" | "type" | "data";
  readonly operators: readonly Name[];
}

export interface ClassDeclaration extends Span {
  readonly kind: "class";
  readonly context: Context | null;
  readonly head: Head;
  readonly dependencies: readonly Dependency[];
  readonly whereAt: number;
  readonly openBraceAt: number;
  members: readonly Declaration[];
}

/** `a b -> c` */
export interface Dependency extends Span {
  readonly kind: "dependency";
  readonly from: readonly Name[];
  readonly to: readonly Name[];
}

export interface InstanceHead {
  readonly warning: WarningPragma | null;
  /** The whole pragma; its text is the keyword in upper case. */
  readonly overlap: Word | null;
  /** From `forall` or the context to the end of the head. */
  readonly type: Type;
}

export interface InstanceDeclaration extends Span, InstanceHead {
  readonly kind: "instance";
  readonly members: readonly Declaration[];
}

export interface StandaloneDeriving extends Span, InstanceHead {
  readonly kind: "standaloneDeriving";
  readonly strategy: Strategy;
  readonly via: Type | null;
}

export interface Foreign extends Span {
  readonly kind: "foreign";
  readonly direction: "import" | "export";
  readonly convention: Word;
  readonly safety: Word | null;
  readonly entity: StringLiteral | null;
  readonly name: Name;
  type: Type;
}

export interface DefaultDeclaration extends Span {
  readonly kind: "default";
  readonly className: Name | null;
  readonly types: readonly Type[];
}

export interface RoleAnnotation extends Span {
  readonly kind: "role";
  readonly name: Name;
  readonly roles: readonly Word[];
}

/** A splice, a quasi-quote or a bare expression, standing as a declaration. */
export interface TopSplice extends Span {
  readonly kind: "topSplice";
  readonly expression: Expression;
}
