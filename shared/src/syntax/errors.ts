import { Token } from "../source/lexer";
import { MAX_NESTING } from "../source/limits";
import { SourceError } from "../source/source-error";
import type { Source } from "./flat-tree";

const LONGEST_QUOTE = 30;

export const CLOSERS: ReadonlyMap<Token, Token> = new Map([
  [Token.OpenParen, Token.CloseParen],
  [Token.OpenUnboxed, Token.CloseUnboxed],
  [Token.OpenBanana, Token.CloseBanana],
  [Token.OpenQuote, Token.CloseQuote],
  [Token.OpenDeclarationQuote, Token.CloseQuote],
  [Token.OpenTypedQuote, Token.CloseTypedQuote],
  [Token.OpenBracket, Token.CloseBracket],
  [Token.OpenBrace, Token.CloseBrace],
  [Token.OpenPragma, Token.ClosePragma],
]);

export function outOfStack(): SourceError {
  const cause = `this is nested too deeply: the limit is ${MAX_NESTING} levels, or what the thread's stack holds`;
  return new SourceError("limit", cause, 0);
}

export function tooDeep(offset: number): SourceError {
  return new SourceError("limit", `this is nested deeper than the limit of ${MAX_NESTING} levels`, offset);
}

export function refuse(at: { readonly start: number }, cause: string): never {
  throw new SourceError("syntax", cause, at.start);
}

function quote({ text, tokens }: Source, token: number): string {
  const [line = ""] = text.slice(tokens.starts[token], tokens.ends[token]).split("\n", 1);
  if (line === "`") return "backtick";
  return `\`${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}\``;
}

/** The last opening bracket before a token that nothing in the rest of the text closes, or -1. */
function unclosedBracket({ tokens }: Source, before: number): number {
  const open = new Map<Token, number[]>([...CLOSERS.values()].map((closer) => [closer, []]));
  for (let token = 0; token < tokens.count; token++) {
    const type: Token = tokens.types[token] ?? 0;
    const closer = CLOSERS.get(type);
    if (closer === undefined) open.get(type)?.pop();
    else open.get(closer)?.push(token);
  }
  return Math.max(...[...open.values()].map((stack) => stack.findLast((token) => token < before) ?? -1));
}

/** For the first token at or after an offset. `offside` says that its indentation is what ends the thing before it. */
export function unexpected(source: Source, offset: number, offside: boolean, expected = ""): SourceError {
  const { starts, ends, count } = source.tokens;
  let token = 0;
  while (token < count && (starts[token] ?? 0) < offset) token++;
  const found = token < count ? `unexpected ${quote(source, token)}` : "unexpected end of the text";

  const bracket = unclosedBracket(source, token);
  if (bracket >= 0) {
    return new SourceError("syntax", `this ${quote(source, bracket)} is never closed (${found})`, starts[bracket] ?? 0);
  }
  const cause = offside ? ": its indentation ends the code before it too early" : expected && `, expected ${expected}`;
  return new SourceError("syntax", found + cause, (token < count ? starts[token] : ends[count - 1]) ?? 0);
}
