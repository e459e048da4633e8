import { recogniseDocs } from "../../comments/doc-comments";
import type { LineRange } from "../../request";
import { mergeOverlapping } from "../common/line-ranges";
import type { Survey } from "./survey";

/** The lines that cannot be cut: top-level items, Haddocks and block comments. */
export function indivisibleRanges({ items, lexed, source }: Survey): LineRange[] {
  const comments = recogniseDocs(lexed.comments, source);
  return mergeOverlapping([
    ...items.map((item) => ({ start: item.firstLine, end: item.lastLine })),
    ...comments.map((comment) => ({ start: source.line(comment.start), end: source.line(comment.end) })),
  ]);
}

/** Each range with the comments directly above it, up to a line that `stops`. Alone, they would be set apart. */
export function withCommentsAbove(
  file: Survey,
  ranges: readonly LineRange[],
  stops: (line: number) => boolean,
): LineRange[] {
  const itemEnds = new Set(file.items.map((item) => item.lastLine));
  const commentStarts = new Map(
    indivisibleRanges(file).flatMap(({ start, end }) => (itemEnds.has(end) ? [] : [[end, start]])),
  );
  return ranges.map(({ start, end }) => {
    for (let above; (above = commentStarts.get(start - 1)) !== undefined && !stops(start - 1);) start = above;
    return { start, end };
  });
}

/** The indentation of the imports and declarations. */
export function bodyMargin({ items, source }: Survey): number {
  const body = items.filter(({ kind }) => kind !== "header");
  return body.length === 0 ? 0 : body.reduce((least, item) => Math.min(least, source.column(item.start) - 1), Infinity);
}

/** Whether a header is going to give the item its members. Formatted alone, it would lose its `where`. */
export function awaitsInclude({ lines, directives }: Survey, { start, end }: LineRange): boolean {
  if (directives[end] !== "include") return false;
  return /^\s*(?:class|instance|data)\b/.test(lines[start - 1] ?? "") && /\bwhere\s*$/.test(lines[end - 1] ?? "");
}
