import type { Extensions } from "../extensions";
import { SourceError } from "../source-error";
import { lexOpenBracket, lexOpenParen, UNICODE_BRACKETS } from "./brackets";
import { Char, classAt } from "./characters";
import { lexBlockCommentOrPragma } from "./comments";
import { FORALL_AS_VARIABLE, releaseForall } from "./forall";
import { lexNumber, lexString, lexTick } from "./literals";
import { LexerState } from "./state";
import { lexSymbols } from "./symbols";
import { Token, type Comment, type Tokens } from "./token";
import { buildView } from "./view";
import { lexLowerWord, lexUpperWord } from "./words";

export { FORALL_AS_VARIABLE } from "./forall";
export { Token, TokenKind, type Comment, type Tokens } from "./token";

export interface Lexed {
  readonly tokens: Tokens;
  readonly comments: readonly Comment[];
  /** Builds what the parser reads in place of the text. */
  readonly view: () => Uint16Array;
}

/** Splits a text as GHC does under the given extensions. Throws a SourceError. */
export function lex(text: string, extensions: Extensions): Lexed {
  const { lexed, error } = lexTolerantly(text, extensions);
  if (error !== null) throw error;
  return lexed;
}

/** Gives everything before the first lexical error, and that error. */
export function lexTolerantly(text: string, extensions: Extensions): { lexed: Lexed; error: SourceError | null } {
  const state = new LexerState(text, extensions);
  let error: SourceError | null = null;
  try {
    lexAll(state);
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    error = thrown;
  }
  if (extensions.has(FORALL_AS_VARIABLE)) releaseForall(text, state.tokens);
  return { lexed: { tokens: state.tokens, comments: state.comments, view: () => buildView(state) }, error };
}

function lexAll(state: LexerState): void {
  const { text } = state;
  for (let offset = 0; offset < text.length;) {
    const code = text.charCodeAt(offset);
    if (code === 0x20) {
      offset++;
    } else if (code === 0x0a) {
      state.atLineStart = true;
      offset++;
    } else {
      offset = lexNext(state, offset);
    }
  }
}

function lexNext(state: LexerState, start: number): number {
  switch (classAt(state.text, start)) {
    case Char.Lower:
      return lexLowerWord(state, start);
    case Char.Upper:
      return lexUpperWord(state, start);
    case Char.Symbol:
      return lexSymbols(state, start);
    case Char.Digit:
      return lexNumber(state, start);
    case Char.Space:
      return start + 1;
    default:
      return lexPunctuation(state, start);
  }
}

function lexPunctuation(state: LexerState, start: number): number {
  const { text } = state;
  switch (text[start]) {
    case "(":
      return lexOpenParen(state, start);
    case ")":
      return state.add(Token.CloseParen, start, start + 1);
    case ",":
      return state.add(Token.Comma, start, start + 1);
    case '"':
      return lexString(state, start);
    case "[":
      return lexOpenBracket(state, start);
    case "]":
      return state.add(Token.CloseBracket, start, start + 1);
    case "{":
      if (text[start + 1] === "-") return lexBlockCommentOrPragma(state, start);
      return state.add(Token.OpenBrace, start, start + 1);
    case "}":
      return state.add(Token.CloseBrace, start, start + 1);
    case "`":
      return state.add(Token.Backtick, start, start + 1);
    case "'":
      return lexTick(state, start);
    case ";":
      return state.add(Token.Semicolon, start, start + 1);
    default:
      return lexUnicodeBracket(state, start);
  }
}

function lexUnicodeBracket(state: LexerState, start: number): number {
  const bracket = UNICODE_BRACKETS.get(state.text.charAt(start));
  if (bracket === undefined) {
    const code = (state.text.codePointAt(start) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    throw new SourceError("syntax", `the character U+${code} cannot stand here`, start);
  }
  const banana = bracket === Token.OpenBanana || bracket === Token.CloseBanana;
  const missing = ["UnicodeSyntax", banana ? "Arrows" : "TemplateHaskellQuotes"].filter((name) => !state.has(name));
  if (missing.length > 0) throw new SourceError("syntax", `this bracket needs ${missing.join(" and ")}`, start);
  return state.add(bracket, start, start + 1);
}
