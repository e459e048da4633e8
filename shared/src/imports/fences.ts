import type { Span } from "../syntax/tree";

/** Offsets, in order, across which nothing is sorted or merged. */
export type Fences = readonly number[];

const sideOf = ({ start }: Span, fences: Fences): number => fences.findLastIndex((fence) => fence <= start);

export function fenced<T extends Span>(
  compare: (left: T, right: T) => number,
  fences: Fences,
): (left: T, right: T) => number {
  if (fences.length === 0) return compare;
  return (left, right) => sideOf(left, fences) - sideOf(right, fences) || compare(left, right);
}

export function splitAtFences<T extends Span>(items: readonly T[], fences: Fences): (readonly T[])[] {
  if (fences.length === 0) return [items];
  const sides = new Set(items.map((item) => sideOf(item, fences)));
  return [...sides].map((side) => items.filter((item) => sideOf(item, fences) === side));
}
