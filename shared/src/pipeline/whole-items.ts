import { recogniseDocs } from "../comments/doc-comments";
import type { LineRange } from "../request";
import type { Survey } from "./survey";

/** The stretches of lines that cannot be cut: top-level items, Haddocks and block comments. Sorted and disjoint. */
export function indivisibleRanges({ items, lexed, source }: Survey): LineRange[] {
  const comments = recogniseDocs(lexed.comments, source);
  const ranges = [
    ...items.map((item) => ({ start: item.firstLine, end: item.lastLine })),
    ...comments.map((comment) => ({ start: source.line(comment.start), end: source.line(comment.end) })),
  ].sort((left, right) => left.start - right.start);
  const merged: { start: number; end: number }[] = [];
  for (const range of ranges) {
    const last = merged.at(-1);
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else merged.push(range);
  }
  return merged;
}

/** Makes every range raw as a whole that has a raw line. */
export function widenRaw(raw: readonly boolean[], ranges: readonly LineRange[]): boolean[] {
  const widened = [...raw];
  for (const { start, end } of ranges) if (raw.slice(start - 1, end).includes(true)) widened.fill(true, start - 1, end);
  return widened;
}

/** Comments directly above an item that has become raw stay with it; formatted alone, they would be set apart. */
export function keepCommentsAbove(raw: boolean[], { items, informedCut }: Survey, ranges: readonly LineRange[]): void {
  const itemEnds = new Set(items.map((item) => item.lastLine));
  for (const { start, end } of ranges.toReversed()) {
    if (!itemEnds.has(end) && raw[end] && !informedCut.raw[end]) raw.fill(true, start - 1, end);
  }
}
