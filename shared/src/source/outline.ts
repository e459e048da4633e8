import { type Lexed, Token, TokenKind } from "./lexer";
import type { LineIndex } from "./line-index";

/** The header, an import or a declaration (one equation of a function), found without parsing. */
export interface OutlineItem {
  readonly kind: "header" | "import" | "declaration";
  /** Where its first token starts. */
  readonly start: number;
  /** Where its last token ends. */
  end: number;
  readonly firstLine: number;
  /** Includes the indented comments after it. */
  lastLine: number;
}

const CONTINUES_ITEM = new Set<Token | undefined>([
  Token.CloseParen,
  Token.CloseBracket,
  Token.CloseBrace,
  Token.CloseQuote,
  Token.ClosePragma,
  Token.Comma,
  Token.Bar,
  Token.Equals,
  Token.Where,
  Token.Arrow,
  Token.DoubleArrow,
  Token.DoubleColon,
]);

/** Goes by layout alone, so it also works on text that does not parse. */
export function outline({ tokens, comments }: Lexed, source: LineIndex): OutlineItem[] {
  const { count, types, kinds, starts, ends } = tokens;
  const closers = matchBrackets(types, count);
  const candidates: { index: number; column: number; kind: OutlineItem["kind"] }[] = [];
  let inHeader = false;
  let margin = Infinity;
  for (let index = 0; index < count; index = (closers.get(index) ?? index) + 1) {
    const type: Token | undefined = types[index];
    const start = starts[index] ?? 0;
    if (inHeader) {
      inHeader = type !== Token.Where && type !== Token.Import;
      if (type !== Token.Import) continue;
    }
    const leadsLine = index === 0 || source.line(ends[index - 1] ?? 0) < source.line(start);
    if (!leadsLine || (index > 0 && (CONTINUES_ITEM.has(type) || kinds[index] === TokenKind.Operator))) continue;
    inHeader =
      type === Token.Module || (index === 0 && /^signature\s+\p{Lu}/u.test(source.text.slice(start, start + 80)));
    const column = source.column(start);
    if (!inHeader) margin = Math.min(margin, column);
    candidates.push({ index, column, kind: inHeader ? "header" : type === Token.Import ? "import" : "declaration" });
  }

  const firsts = candidates.filter(({ index, column }) => index === 0 || column <= margin);
  const items = firsts.map(({ index, kind }, position): OutlineItem => {
    const start = starts[index] ?? 0;
    const end = ends[(firsts[position + 1]?.index ?? count) - 1] ?? 0;
    return { kind, start, end, firstLine: source.line(start), lastLine: source.line(end) };
  });
  let position = -1;
  let attached = false;
  for (const comment of comments) {
    for (; (items[position + 1]?.start ?? Infinity) < comment.start; position++) attached = true;
    const item = items[position];
    if (!item || !attached || comment.start < item.end) continue;
    attached = source.line(comment.start) === item.lastLine || source.column(comment.start) > margin;
    if (attached) item.lastLine = source.line(comment.end);
  }
  return items;
}

/** Layout is suspended in braces, and rules start in the margin of their pragma. One left open hides nothing. */
function matchBrackets(types: Uint8Array, count: number): Map<number, number> {
  const closers = new Map<number, number>();
  const braces: number[] = [];
  let pragma: number | undefined;
  for (let index = 0; index < count; index++) {
    const type: Token | undefined = types[index];
    if (type === Token.OpenBrace) braces.push(index);
    else if (type === Token.OpenPragma) pragma = index;
    else if (type === Token.CloseBrace || type === Token.ClosePragma) {
      const opener = type === Token.CloseBrace ? braces.pop() : pragma;
      if (opener !== undefined) closers.set(opener, index);
    }
  }
  return closers;
}
