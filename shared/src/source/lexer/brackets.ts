import { SourceError } from "../source-error";
import { Char, classAt, endOfMatch, endOfName } from "./characters";
import type { LexerState } from "./state";
import { Token } from "./token";

const NAMED_QUOTE = /\[(?:e\|\||[edtp]\|)/y;

export const UNICODE_BRACKETS: ReadonlyMap<string, Token> = new Map([
  ["⟦", Token.OpenQuote],
  ["⟧", Token.CloseQuote],
  ["⦇", Token.OpenBanana],
  ["⦈", Token.CloseBanana],
]);

export const hasUnboxedParens = (state: LexerState): boolean => state.has("UnboxedTuples") || state.has("UnboxedSums");

export const hasQuotes = (state: LexerState): boolean => state.has("TemplateHaskellQuotes");

export function lexOpenParen(state: LexerState, start: number): number {
  const next = state.text[start + 1];
  if (next === "#" && hasUnboxedParens(state)) return state.add(Token.OpenUnboxed, start, start + 2);
  if (next === "|" && state.has("Arrows") && classAt(state.text, start + 2) !== Char.Symbol) {
    return state.add(Token.OpenBanana, start, start + 2);
  }
  return state.add(Token.OpenParen, start, start + 1);
}

/** The offset of the bar after the quoter that starts at the offset, or -1. */
function endOfQuoter(text: string, offset: number): number {
  while (classAt(text, offset) === Char.Upper) {
    offset = endOfName(text, offset);
    if (text[offset++] !== ".") return -1;
  }
  if (classAt(text, offset) !== Char.Lower) return -1;
  const end = endOfName(text, offset);
  return text[end] === "|" ? end : -1;
}

/** A list bracket, the opener of a quotation, or a whole quasi-quote. */
export function lexOpenBracket(state: LexerState, start: number): number {
  const { text } = state;
  if (text[start + 1] === "|") {
    const typed = text[start + 2] === "|";
    return state.add(typed ? Token.OpenTypedQuote : Token.OpenQuote, start, start + (typed ? 3 : 2));
  }
  const bar = endOfQuoter(text, start + 1);
  if (bar < 0) return state.add(Token.OpenBracket, start, start + 1);
  const opener = hasQuotes(state) ? endOfMatch(NAMED_QUOTE, text, start) : -1;
  if (opener === start + 4) return state.add(Token.OpenTypedQuote, start, opener);
  if (opener >= 0)
    return state.add(text[start + 1] === "d" ? Token.OpenDeclarationQuote : Token.OpenQuote, start, opener);
  if (!state.has("QuasiQuotes")) return state.add(Token.OpenBracket, start, start + 1);
  const closer = text.indexOf("|]", bar + 1);
  if (closer >= 0) return state.add(Token.QuasiQuote, start, closer + 2);
  const cause = "this quasi-quote is never closed (in a list comprehension, put a space before the bar)";
  throw new SourceError("syntax", cause, start);
}
