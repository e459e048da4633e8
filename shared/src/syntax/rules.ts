import type { Token } from "../source/lexer";

/** The inner nodes of a flat tree. They follow the tokens in one range of numbers. */
export enum Rule {
  Unknown = 0,
  /** Past the last child. */
  End = 128,
  Module,
  Header,
  Import,
  Block,
  Bind,
  Fixity,
  PatternSynonym,
  Data,
  GadtConstructor,
  Deriving,
  TypeDeclaration,
  Equation,
  Class,
  Instance,
  StandaloneDeriving,
  Default,
  Foreign,
  /** A flat run of atoms, operators and bracketed things. */
  Term,
  Namespaced,
  Alternative,
  Side,
  Generator,
  Transform,
  Qualifiers,

  // Each of these is a level of nesting.
  Parens,
  Brackets,
  Braces,
  Pragma,
  DeclarationQuote,
  Where,
  Let,
  Rec,
  Proc,
  Lambda,
  LambdaCase,
  LetIn,
  If,
  MultiWayIf,
  Case,
  Do,

  // None of these becomes a node.
  Spliced,
  LayoutSemicolon,
  RefusedToken,
  RefusedLayout,
  RefusedNesting,
}

export type Kind = Token | Rule;

export const isNesting = (rule: Rule): boolean => rule >= Rule.Parens;

const GRAMMAR_NAMES: readonly (readonly [Rule, string])[] = [
  [Rule.Module, "haskell"],
  [Rule.Header, "header"],
  [Rule.Import, "import"],
  [Rule.Block, "_body alternatives _nalts _let_binds local_binds _statements quoted_decls"],
  [Rule.Block, "class_declarations instance_declarations gadt_constructors equations"],
  [Rule.Bind, "bind"],
  [Rule.Fixity, "fixity"],
  [Rule.PatternSynonym, "pattern_synonym"],
  [Rule.Data, "data_type"],
  [Rule.GadtConstructor, "gadt_constructor"],
  [Rule.Deriving, "deriving"],
  [Rule.TypeDeclaration, "type_declaration"],
  [Rule.Equation, "equation"],
  [Rule.Class, "class"],
  [Rule.Instance, "instance"],
  [Rule.StandaloneDeriving, "deriving_instance"],
  [Rule.Default, "default_declaration"],
  [Rule.Foreign, "foreign"],
  [Rule.Term, "term wide_term"],
  [Rule.Namespaced, "namespaced"],
  [Rule.Alternative, "alternative _nalt"],
  [Rule.Side, "match _simple_match _bind_match _simple_bind_match"],
  [Rule.Generator, "generator"],
  [Rule.Transform, "transform"],
  [Rule.Qualifiers, "qualifiers"],
  [Rule.Parens, "parens"],
  [Rule.Brackets, "brackets"],
  [Rule.Braces, "braces"],
  [Rule.Pragma, "pragma_item"],
  [Rule.DeclarationQuote, "declaration_quote"],
  [Rule.Where, "_where_binds"],
  [Rule.Let, "let"],
  [Rule.Rec, "rec"],
  [Rule.Proc, "proc"],
  [Rule.Lambda, "_exp_lambda"],
  [Rule.LambdaCase, "_exp_lambda_case _exp_lambda_cases"],
  [Rule.LetIn, "_exp_let_in"],
  [Rule.If, "_exp_conditional"],
  [Rule.MultiWayIf, "_exp_multi_way_if"],
  [Rule.Case, "_exp_case"],
  [Rule.Do, "_exp_do"],
  [Rule.Spliced, "declaration decl data_constructors fundeps fundep guards"],
  [Rule.Spliced, "_rare_item _elements _list _fields _pragma_body"],
  [Rule.LayoutSemicolon, "_cond_layout_semicolon"],
  [Rule.RefusedToken, "refused_token"],
  [Rule.RefusedLayout, "refused_layout"],
  [Rule.RefusedNesting, "refused_nesting"],
];

const RULE_OF_NAME = new Map(GRAMMAR_NAMES.flatMap(([rule, names]) => names.split(" ").map((name) => [name, rule])));

export function ruleNamed(name: string): Rule {
  return RULE_OF_NAME.get(name) ?? (/_repeat\d+$/.test(name) ? Rule.Spliced : Rule.Unknown);
}
