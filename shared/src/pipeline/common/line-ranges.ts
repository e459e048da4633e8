import type { LineRange } from "../../request";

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
