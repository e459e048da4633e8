import { type Lexed, Token } from "../../source/lexer";
import { firstFrom } from "../../syntax/spans";
import type { Span } from "../../syntax/tree";

export function tokenSpans({ tokens }: Lexed, only?: Token): Span[] {
  const spans: Span[] = [];
  for (let index = 0; index < tokens.count; index++) {
    if (only !== undefined && tokens.types[index] !== only) continue;
    spans.push({ start: tokens.starts[index] ?? 0, end: tokens.ends[index] ?? 0 });
  }
  return spans;
}

/** Moves every line of a span but the first, except those whose white space is the text of a quasi-quote. */
export function reindent(text: string, lexed: Lexed, span: Span, shift: number): string {
  const quotes = tokenSpans(lexed, Token.QuasiQuote);
  return text.slice(span.start, span.end).replace(/\n( *)(?=[^\n])/g, (match, indentation: string, at: number) => {
    const offset = span.start + at;
    const inQuote = offset < (quotes[firstFrom(quotes, offset) - 1]?.end ?? 0);
    return inQuote ? match : `\n${" ".repeat(Math.max(0, indentation.length + shift))}`;
  });
}
