import { recogniseDocs } from "../../comments/doc-comments";
import { type ParsedModule, parseModule } from "../../comments/parsed-module";
import type { LineRange } from "../../request";
import { SourceError } from "../../source/source-error";
import { firstFrom } from "../../syntax/spans";
import type { Span } from "../../syntax/tree";
import { checkOutput } from "../../verify/check";
import type { FileContext } from "../common/context";
import { reindent, tokenSpans } from "../common/reindent";
import { coveringSiblings, type Siblings } from "./siblings";

export interface Spliced {
  readonly text: string;
  /** The first line of the input that was replaced. */
  readonly firstLine: number;
}

/**
 * Takes from `formatted` only the fewest siblings that cover the lines, and puts them into `text` at their block's
 * present indentation. Null if no siblings pass the safety check.
 *
 *     text              formatted          line 2 spliced
 *     main = do         main = do          main = do
 *       one   1             one 1            one 1
 *       two   2             two 2            two   2
 */
export function spliceRange(context: FileContext, text: string, formatted: string, range: LineRange): Spliced | null {
  const input = parseModule(context, text);
  const output = parseModule(context, formatted);
  const lines = { start: input.source.lineStart(range.start), end: input.source.lineEnd(range.end) };
  for (const siblings of coveringSiblings(input.module, output.module, tokensCovering(input, lines))) {
    const spliced = splice(input, output, siblings, lines);
    if (spliced && !(checkOutput(context, input, spliced.text) instanceof SourceError)) return spliced;
  }
  return null;
}

/** From the first to the last token on the lines. If they hold only comments, the token that those precede. */
export function tokensCovering(parsed: ParsedModule, lines: Span): Span {
  const tokens = tokenSpans(parsed.lexed);
  const first = tokens.find((token) => token.end > lines.start) ?? tokens.at(-1) ?? lines;
  const last = tokens.findLast((token) => token.start < lines.end) ?? first;
  return { start: first.start, end: Math.max(first.end, last.end) };
}

/** The comments that stand directly before and after a span, with no token between. */
function commentsAround(parsed: ParsedModule, span: Span): { leading: Span[]; trailing: Span[] } {
  const tokens = tokenSpans(parsed.lexed);
  // A Haddock counts once, whether it is written as lines or as a block.
  const comments = recogniseDocs(parsed.lexed.comments, parsed.source);
  const from = tokens[firstFrom(tokens, span.start) - 1]?.end ?? 0;
  const to = tokens[firstFrom(tokens, span.end)]?.start ?? Infinity;
  return {
    leading: comments.slice(firstFrom(comments, from), firstFrom(comments, span.start)),
    trailing: comments.slice(firstFrom(comments, span.end), firstFrom(comments, to)),
  };
}

function splice(input: ParsedModule, output: ParsedModule, { before, after }: Siblings, lines: Span): Spliced | null {
  const { source } = input;
  const around = commentsAround(input, before);
  const leading = around.leading.filter((comment) => comment.end > lines.start);
  const trailing = around.trailing.filter(
    (comment) => comment.start < Math.max(lines.end, source.lineEnd(source.line(before.end))),
  );
  const formattedAround = commentsAround(output, after);
  const from = leading.length > 0 ? formattedAround.leading.at(-leading.length)?.start : after.start;
  const to = trailing.length > 0 ? formattedAround.trailing[trailing.length - 1]?.end : after.end;
  if (from === undefined || to === undefined) return null;

  const column = source.column(before.start);
  const start = leading[0]?.start ?? before.start;
  const firstLine = source.line(start);
  let head = source.text.slice(0, start);
  if (leading.length > 0 && source.text.slice(source.lineStart(firstLine), start).trim() === "") {
    head = source.text.slice(0, source.lineStart(firstLine)) + " ".repeat(column - 1);
  }
  const body = reindent(
    output.source.text,
    output.lexed,
    { start: from, end: to },
    column - output.source.column(after.start),
  );
  return { text: head + body + source.text.slice(trailing.at(-1)?.end ?? before.end), firstLine };
}
