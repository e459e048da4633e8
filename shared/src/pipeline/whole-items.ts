import { recogniseDocs } from "../comments/doc-comments";
import type { LineRange } from "../request";
import type { CutText } from "../source/raw-lines";
import type { Survey } from "./survey";

/** Sorted and disjoint. With a `reach` of 1, ranges that only touch are merged too. */
export function mergeOverlapping(ranges: readonly LineRange[], reach = 0): LineRange[] {
  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of ranges.toSorted((left, right) => left.start - right.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end + reach) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** The stretches of lines that cannot be cut: top-level items, Haddocks and block comments. */
export function indivisibleRanges({ items, lexed, source }: Survey): LineRange[] {
  const comments = recogniseDocs(lexed.comments, source);
  return mergeOverlapping([
    ...items.map((item) => ({ start: item.firstLine, end: item.lastLine })),
    ...comments.map((comment) => ({ start: source.line(comment.start), end: source.line(comment.end) })),
  ]);
}

/** Leaves more lines exactly as written, with the comments directly above, which would otherwise be set apart. */
export function withRaw(cut: CutText, ranges: readonly LineRange[], file: Survey): CutText {
  const itemEnds = new Set(file.items.map((item) => item.lastLine));
  const commentStarts = new Map(
    indivisibleRanges(file).flatMap(({ start, end }) => (itemEnds.has(end) ? [] : [[end, start]])),
  );
  const raw = [...cut.raw];
  const lines = [...cut.lines];
  for (const range of ranges) {
    let { start } = range;
    for (let above; (above = commentStarts.get(start - 1)) !== undefined && !raw[start - 2];) start = above;
    raw.fill(true, start - 1, range.end);
    for (let index = start - 1; index < range.end; index++) lines[index] = file.lines[index] ?? "";
  }
  return { ...cut, lines, raw };
}
