/** The broad class of a token. */
export enum TokenKind {
  Variable,
  Constructor,
  Operator,
  Keyword,
  Punctuation,
  PragmaBracket,
  Number,
  Char,
  String,
  QuasiQuote,
}

/** A token as GHC's parser sees it. The order matters: `kindOf` goes by ranges. */
export enum Token {
  Variable = 1,
  QualifiedVariable,
  ImplicitParameter,
  Label,

  Constructor,
  QualifiedConstructor,

  Operator,
  QualifiedOperator,
  ConstructorOperator,
  QualifiedConstructorOperator,
  Minus,
  Star,
  Dot,

  By,
  Case,
  Cases,
  Class,
  Data,
  Default,
  Deriving,
  Do,
  Else,
  Forall,
  Foreign,
  If,
  Import,
  In,
  Infix,
  Instance,
  LambdaCase,
  Let,
  Module,
  Newtype,
  Of,
  Pattern,
  Proc,
  Rec,
  Static,
  Then,
  Type,
  Underscore,
  Using,
  Where,

  OpenParen,
  CloseParen,
  OpenUnboxed,
  CloseUnboxed,
  OpenBanana,
  CloseBanana,
  OpenQuote,
  OpenDeclarationQuote,
  CloseQuote,
  OpenTypedQuote,
  CloseTypedQuote,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Comma,
  Semicolon,
  Backtick,
  Backslash,
  Bar,
  Equals,
  DotDot,
  DoubleColon,
  Arrow,
  LeftArrow,
  DoubleArrow,
  LinearArrow,
  ArrowTail,
  Tick,
  DoubleTick,
  PrefixAt,
  TightAt,
  PrefixBang,
  PrefixTilde,
  PrefixPercent,
  PrefixMinus,
  PrefixDot,
  TightDot,
  Splice,

  OpenPragma,
  ClosePragma,

  Number,
  Char,
  String,
  MultilineString,
  QuasiQuote,
}

export function kindOf(token: Token): TokenKind {
  if (token < Token.Constructor) return TokenKind.Variable;
  if (token < Token.Operator) return TokenKind.Constructor;
  if (token < Token.By) return TokenKind.Operator;
  if (token < Token.OpenParen) return TokenKind.Keyword;
  if (token < Token.OpenPragma) return TokenKind.Punctuation;
  if (token < Token.Number) return TokenKind.PragmaBracket;
  if (token === Token.Number) return TokenKind.Number;
  if (token === Token.Char) return TokenKind.Char;
  return token === Token.QuasiQuote ? TokenKind.QuasiQuote : TokenKind.String;
}

/** Parallel arrays, of which the first `count` entries are used. */
export interface Tokens {
  readonly count: number;
  /** Each a `TokenKind`. */
  readonly kinds: Uint8Array;
  /** Each a `Token`. */
  readonly types: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** A `--` comment ends before its line feed. Pragmas that the parser does not read are block comments. */
export interface Comment {
  readonly start: number;
  readonly end: number;
  readonly block: boolean;
}
