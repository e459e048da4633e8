/**
 * The preprocessor joins a line that ends in a backslash to the next. Formatting must not make a new one of those.
 *
 *     -- | A fork: / \          -- | A fork: / \
 *                          →    fork = 1              part of the comment now
 *     fork = 1
 */
import type { LineRange } from "../../request";
import { SourceError } from "../../source/source-error";
import type { Span } from "../../syntax/tree";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import { indivisibleRanges, type Survey, survey } from "../survey";

const ENDS_IN_BACKSLASH = /\\\s*(?:-\})?$/;
const CAUSE = "a line would end in a backslash, and the preprocessor would join it to the next";

/** If the result has such a new line, tries again with the items that could give one kept as written. */
export function formatAroundSplices(
  context: FileContext,
  text: string,
  format: (context: FileContext) => Formatted,
): Formatted {
  const first = format(context);
  const gainsSplice = (output: string): boolean => {
    const count = output === text ? 0 : countSplices(context, output);
    return count > 0 && count > countSplices(context, text);
  };
  if (!context.extensions.has("CPP") || !gainsSplice(first.text)) return first;

  const file = survey(text, context);
  const items = itemsWithBackslash(file);
  const notes = items.map(({ start }) => ({
    message: `this item stays as written: ${CAUSE}`,
    offset: file.source.lineStart(start),
  }));
  const rest = format({ ...context, kept: [...context.kept, ...items] });
  if (gainsSplice(rest.text))
    throw new SourceError("output-changed", `${CAUSE}. Nothing was changed.`, notes[0]?.offset ?? 0);
  return { ...rest, notes: [...notes, ...(rest.notes ?? [])], rescued: true };
}

/** The joins that cut an operator short, or put code into a comment. */
function countSplices(context: FileContext, text: string): number {
  if (!text.includes("\\\n")) return 0;
  const { lexed, source, lines } = survey(text, context);
  const endsLine = ({ end }: Span): boolean => text.startsWith("\\\n", end - 1);
  const isAboveCode = ({ end }: Span): boolean => !/^\s*(?:--|$)/.test(lines[source.line(end)] ?? "");
  return tokensOf(lexed).filter(endsLine).length + lexed.comments.filter(endsLine).filter(isAboveCode).length;
}

function itemsWithBackslash(file: Survey): LineRange[] {
  const { lexed, source } = file;
  const lines = [...tokensOf(lexed), ...lexed.comments]
    .filter(({ start, end }) => end > start + 1 && ENDS_IN_BACKSLASH.test(source.text.slice(start, end)))
    .map(({ end }) => source.line(end));
  return indivisibleRanges(file).filter(({ start, end }) => lines.some((line) => start <= line && line <= end));
}

function tokensOf({ tokens: { starts, ends, count } }: Survey["lexed"]): Span[] {
  return Array.from({ length: count }, (_, index) => ({ start: starts[index] ?? 0, end: ends[index] ?? 0 }));
}
