import type { ArrowPart, Name, Span } from "./tree";

/** The smallest span that covers all of them. With none it is empty, and so on one line. */
export function cover(spans: readonly (Span | null | undefined)[]): Span {
  let start = Infinity;
  let end = 0;
  for (const span of spans) {
    if (!span) continue;
    if (span.start < start) start = span.start;
    if (span.end > end) end = span.end;
  }
  return { start: Math.min(start, end), end };
}

/** Without the arrow after it. */
export function spanOfPart<T extends Span>(part: ArrowPart<T>): Span {
  return part.kind === "forall" ? part : part.kind === "contextPart" ? part.context : part.argument;
}

/** The name after a promotion tick, which has a span of its own. */
export function withoutTick(name: Name): Name {
  const { start, end, qualifier, text, wrapping } = name;
  const isOneToken = wrapping === "none" && !/^[([]/.test(text);
  const length = qualifier === "" ? text.length : qualifier.length + 1 + text.length;
  return { ...name, start: isOneToken ? end - length : start + 1, ticked: false };
}

/** The index of the first span that starts at or after `offset`, in spans sorted by start. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? Infinity) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For lists that the grammar never leaves empty. */
export function itemAt<T>(items: readonly T[], index: number): T {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new Error(`No item ${index} among ${items.length}`);
  return item;
}
