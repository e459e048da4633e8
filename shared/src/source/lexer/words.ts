import { Char, classAt, endOfName, endOfSymbols } from "./characters";
import type { LexerState } from "./state";
import { Token } from "./token";

interface Keyword {
  readonly word: string;
  readonly token: Token;
  /** Any one of these reserves the word. Empty if it is always reserved. */
  readonly extensions: readonly string[];
}

const keyword = (word: string, token: Token, ...extensions: string[]): Keyword => ({ word, token, extensions });

const KEYWORDS: readonly Keyword[] = [
  keyword("_", Token.Underscore),
  keyword("by", Token.By, "TransformListComp"),
  keyword("case", Token.LambdaCase, "LambdaCase"),
  keyword("case", Token.Case),
  keyword("cases", Token.Cases, "LambdaCase"),
  keyword("class", Token.Class),
  keyword("data", Token.Data),
  keyword("default", Token.Default),
  keyword("deriving", Token.Deriving),
  keyword("do", Token.Do),
  keyword("else", Token.Else),
  keyword("forall", Token.Forall),
  keyword("foreign", Token.Foreign, "ForeignFunctionInterface"),
  keyword("if", Token.If),
  keyword("import", Token.Import),
  keyword("in", Token.In),
  keyword("infix", Token.Infix),
  keyword("infixl", Token.Infix),
  keyword("infixr", Token.Infix),
  keyword("instance", Token.Instance),
  keyword("let", Token.Let),
  keyword("mdo", Token.Do, "RecursiveDo"),
  keyword("module", Token.Module),
  keyword("newtype", Token.Newtype),
  keyword("of", Token.Of),
  keyword("pattern", Token.Pattern, "PatternSynonyms"),
  keyword("proc", Token.Proc, "Arrows"),
  keyword("rec", Token.Rec, "RecursiveDo", "Arrows"),
  keyword("static", Token.Static, "StaticPointers"),
  keyword("then", Token.Then),
  keyword("type", Token.Type),
  keyword("using", Token.Using, "TransformListComp"),
  keyword("where", Token.Where),
];

/** Filed by first character and length, so that a name is looked up without being copied out of the text. */
const slotOf = (code: number, length: number): number => ((code & 31) << 4) | (length & 15);
const SLOTS = Array.from({ length: 512 }, (): Keyword[] => []);
for (const entry of KEYWORDS) SLOTS[slotOf(entry.word.charCodeAt(0), entry.word.length)]?.push(entry);

function wordType(state: LexerState, start: number, end: number): Token {
  const candidates = SLOTS[slotOf(state.text.charCodeAt(start), end - start)];
  if (candidates === undefined || candidates.length === 0) return Token.Variable;
  for (const { word, token, extensions } of candidates) {
    if (word.length !== end - start || !state.text.startsWith(word, start)) continue;
    const lambda = token === Token.LambdaCase || token === Token.Cases;
    if (lambda && state.types[state.count - 1] !== Token.Backslash) continue;
    if (extensions.length === 0 || extensions.some((name) => state.has(name))) return token;
  }
  return Token.Variable;
}

function endOfHashes(state: LexerState, offset: number): number {
  if (state.magicHash) while (state.text[offset] === "#") offset++;
  return offset;
}

export function lexLowerWord(state: LexerState, start: number): number {
  const end = endOfHashes(state, endOfName(state.text, start + 1));
  return state.add(wordType(state, start, end), start, end);
}

/** A constructor, or any qualified name. */
export function lexUpperWord(state: LexerState, start: number): number {
  const { text } = state;
  let type = Token.Constructor;
  let end = endOfName(text, start + 1);
  while (end < text.length && text.charCodeAt(end) === 0x2e) {
    const from = end + 1;
    const next = classAt(text, from);
    if (next === Char.Symbol) {
      const operator = text[from] === ":" ? Token.QualifiedConstructorOperator : Token.QualifiedOperator;
      return state.add(operator, start, endOfSymbols(text, from));
    }
    if (next === Char.Lower) {
      end = endOfHashes(state, endOfName(text, from));
      return state.add(wordType(state, from, end) === Token.Do ? Token.Do : Token.QualifiedVariable, start, end);
    }
    if (next !== Char.Upper) break;
    type = Token.QualifiedConstructor;
    end = endOfName(text, from);
  }
  return state.add(type, start, endOfHashes(state, end));
}

/** Where the name proper starts in a qualified name. */
export function endOfQualifier(text: string, start: number, end: number): number {
  while (classAt(text, start) === Char.Upper) {
    const dot = endOfName(text, start);
    if (dot + 1 >= end || text[dot] !== ".") break;
    start = dot + 1;
  }
  return start;
}
