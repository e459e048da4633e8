import { SourceError } from "../source-error";
import { hasQuotes, hasUnboxedParens } from "./brackets";
import { Char, classAt, endOfName, endOfSymbols, followsClosingToken, startsOpeningToken } from "./characters";
import { lexLineComment } from "./comments";
import { endOfDigits, endOfNumberSuffix, endOfString, isFractional } from "./literals";
import type { LexerState } from "./state";
import { Token } from "./token";

/** Each is reserved if all the extensions after its token are on. */
const RESERVED_SYMBOLS: ReadonlyMap<string, readonly [Token, ...string[]]> = new Map([
  ["=", [Token.Equals]],
  ["\\", [Token.Backslash]],
  ["|", [Token.Bar]],
  ["..", [Token.DotDot]],
  ["::", [Token.DoubleColon]],
  ["->", [Token.Arrow]],
  ["<-", [Token.LeftArrow]],
  ["=>", [Token.DoubleArrow]],
  ["*", [Token.Star, "StarIsType"]],
  ["-<", [Token.ArrowTail, "Arrows"]],
  [">-", [Token.ArrowTail, "Arrows"]],
  ["-<<", [Token.ArrowTail, "Arrows"]],
  [">>-", [Token.ArrowTail, "Arrows"]],
  ["∷", [Token.DoubleColon, "UnicodeSyntax"]],
  ["→", [Token.Arrow, "UnicodeSyntax"]],
  ["←", [Token.LeftArrow, "UnicodeSyntax"]],
  ["⇒", [Token.DoubleArrow, "UnicodeSyntax"]],
  ["∀", [Token.Forall, "UnicodeSyntax"]],
  ["⊸", [Token.LinearArrow, "UnicodeSyntax"]],
  ["★", [Token.Star, "UnicodeSyntax", "StarIsType"]],
  ["⤙", [Token.ArrowTail, "UnicodeSyntax", "Arrows"]],
  ["⤚", [Token.ArrowTail, "UnicodeSyntax", "Arrows"]],
  ["⤛", [Token.ArrowTail, "UnicodeSyntax", "Arrows"]],
  ["⤜", [Token.ArrowTail, "UnicodeSyntax", "Arrows"]],
]);

const DASHES = /^--+$/;

/** Whatever starts with a symbol character. */
export function lexSymbols(state: LexerState, start: number): number {
  const end = endOfSymbols(state.text, start + 1);
  const symbols = state.text.slice(start, end);
  if (symbols === "--" || (symbols.length > 2 && DASHES.test(symbols))) return lexLineComment(state, start);
  const longer = lexLongerToken(state, symbols, start, end);
  return longer >= 0 ? longer : state.add(operatorType(state, symbols, start, end), start, end);
}

/** A token that only begins like an operator. Returns -1 if there is none. */
function lexLongerToken(state: LexerState, symbols: string, start: number, end: number): number {
  const { text } = state;
  const next = text[end];
  switch (symbols) {
    case "|":
      if (next === "]") return state.add(Token.CloseQuote, start, end + 1);
      return next === ")" && state.has("Arrows") ? state.add(Token.CloseBanana, start, end + 1) : -1;
    case "||":
      return next === "]" ? state.add(Token.CloseTypedQuote, start, end + 1) : -1;
    case "#-":
      return next === "}" ? state.add(Token.ClosePragma, start, end + 1) : -1;
    case "#":
      if (next === ")" && hasUnboxedParens(state)) return state.add(Token.CloseUnboxed, start, end + 1);
      if (!state.has("OverloadedLabels")) return -1;
      if (next === '"') return state.add(Token.Label, start, endOfString(text, end));
      return classAt(text, end) <= Char.NamePart ? state.add(Token.Label, start, endOfName(text, end)) : -1;
    case "?":
      if (classAt(text, end) !== Char.Lower || !state.has("ImplicitParams")) return -1;
      return state.add(Token.ImplicitParameter, start, endOfName(text, end));
    case "-":
      return classAt(text, end) === Char.Digit && !followsClosingToken(text, start) ? lexNegative(state, start) : -1;
    default:
      return -1;
  }
}

/** The minus belongs to a signed primitive literal always, and to any other number only by extension. */
function lexNegative(state: LexerState, start: number): number {
  const digits = endOfDigits(state.text, start + 1);
  const end = endOfNumberSuffix(state, digits);
  if (state.text.slice(digits, end) === "##" && !isFractional(state.text.slice(start, digits))) return -1;
  const joins = end > digits || state.has("NegativeLiterals") || state.has("LexicalNegation");
  return joins ? state.add(Token.Number, start, end) : -1;
}

function operatorType(state: LexerState, symbols: string, start: number, end: number): Token {
  const reserved = RESERVED_SYMBOLS.get(symbols);
  if (reserved !== undefined) {
    for (let index = 1; index < reserved.length; index++)
      if (!state.has(String(reserved[index]))) return Token.Operator;
    return reserved[0];
  }
  if (symbols.charCodeAt(0) === 0x3a) return Token.ConstructorOperator;
  if (startsOpeningToken(state.text, end)) {
    const type = followsClosingToken(state.text, start) ? tightType(state, symbols) : prefixType(state, symbols);
    if (type !== null) return type;
  } else if (symbols === "@" && followsClosingToken(state.text, start)) {
    throw new SourceError("syntax", "an as-pattern has no white space after its `@`", start);
  }
  if (symbols === ".") return Token.Dot;
  return symbols === "-" && !state.has("LexicalNegation") ? Token.Minus : Token.Operator;
}

/** As in `a@b`. */
function tightType(state: LexerState, symbols: string): Token | null {
  if (symbols === "@") return Token.TightAt;
  return symbols === "." && state.has("OverloadedRecordDot") ? Token.TightDot : null;
}

/** As in `a @b`. */
function prefixType(state: LexerState, symbols: string): Token | null {
  switch (symbols) {
    case "@":
      return Token.PrefixAt;
    case "!":
      return Token.PrefixBang;
    case "~":
      return Token.PrefixTilde;
    case "%":
      return state.has("LinearTypes") ? Token.PrefixPercent : null;
    case "-":
      return state.has("LexicalNegation") ? Token.PrefixMinus : null;
    case ".":
      return state.has("OverloadedRecordDot") ? Token.PrefixDot : null;
    case "$":
    case "$$":
      return hasQuotes(state) ? Token.Splice : null;
    default:
      return null;
  }
}
