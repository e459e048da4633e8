/**
 * The view is what tree-sitter reads in place of the text: one code unit per token, the stand-in of its class. Where
 * layout depends on a token's column, a column mark comes before it. See docs/grammar.md.
 */
import { TAB_STOP } from "../line-index";
import { firstColumnMark, firstStandIn, lastColumn, spellings } from "./stand-ins.json";
import type { LexerState } from "./state";
import { kindOf, Token, TokenKind } from "./token";

/** Tokens that the grammar need not tell from another one, since lowering does. */
function representative(token: Token): Token {
  switch (token) {
    case Token.OpenUnboxed:
    case Token.OpenBanana:
    case Token.OpenQuote:
    case Token.OpenTypedQuote:
      return Token.OpenParen;
    case Token.CloseUnboxed:
    case Token.CloseBanana:
    case Token.CloseQuote:
    case Token.CloseTypedQuote:
      return Token.CloseParen;
    case Token.Backtick:
    case Token.DoubleArrow:
    case Token.LinearArrow:
    case Token.ArrowTail:
      return Token.Operator;
    default:
      // A minus can start an expression, so it goes with the atoms.
      return kindOf(token) === TokenKind.Operator && token !== Token.Minus ? Token.Operator : token;
  }
}

const NO_PRAGMAS: readonly never[] = [];
const CLASSES = Object.keys(spellings);

/** A token without a class of its own is an atom, the first class. */
export const STAND_INS = Uint8Array.from(
  { length: Token.QuasiQuote + 1 },
  (_, token) => firstStandIn + Math.max(0, CLASSES.indexOf(Token[representative(token)] ?? "")),
);

const OPENS_BLOCK = new Uint8Array(STAND_INS.length);
for (const token of [Token.Where, Token.Let, Token.Do, Token.Rec, Token.Of, Token.LambdaCase, Token.Cases, Token.If]) {
  OPENS_BLOCK[token] = 1;
}
OPENS_BLOCK[Token.OpenDeclarationQuote] = 1;

export const opensBlock = (token: Token): boolean => OPENS_BLOCK[token] === 1;

/** Counts on from a known column, so that many blocks on one long line take linear time. */
function columnAt(text: string, offset: number, knownOffset: number, knownColumn: number): number {
  let from = offset;
  while (from > knownOffset && text.charCodeAt(from - 1) !== 0x0a) from--;
  let column = from === knownOffset ? knownColumn : 1;
  for (; from < offset; from++) {
    const code = text.charCodeAt(from);
    if (code === 0x09) column += TAB_STOP - ((column - 1) % TAB_STOP);
    else if (code < 0xdc00 || code > 0xdfff) column++;
  }
  return column;
}

export function buildView({ text, tokens, opensLine, pragmasBefore }: LexerState): Uint16Array {
  const { count, types, starts } = tokens;
  const view = new Uint16Array(2 * count);
  let length = 0;
  let marked = 0;
  let column = 1;
  let afterOpener = 0;
  for (let index = 0; index < count; index++) {
    const start = starts[index] ?? 0;
    const type = types[index] ?? 0;
    const first = opensLine[index] ?? 0;
    if ((first | afterOpener) !== 0) {
      column = columnAt(text, start, marked, column);
      marked = start;
      let seen = Math.min(column, lastColumn);
      // An unknown pragma takes part in layout as a token would, so `b` is a statement of its own:
      //     do a
      //        {-# REMARK #-}
      //          b
      for (const pragma of (pragmasBefore.size > 0 && pragmasBefore.get(index)) || NO_PRAGMAS) {
        if (pragma.opensLine || afterOpener) seen = Math.min(seen, columnAt(text, pragma.start, 0, 1));
      }
      view[length++] = firstColumnMark + 2 * seen + first;
    }
    view[length++] = STAND_INS[type] ?? 0;
    afterOpener = OPENS_BLOCK[type] ?? 0;
  }
  return view.subarray(0, length);
}
