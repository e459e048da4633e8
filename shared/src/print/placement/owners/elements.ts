import { MAX_SOURCE_BYTES } from "../../../source/limits";
import type { Span } from "../../../syntax/tree";
import { NO_COMMENTS } from "../../writer/comment-placement";
import { Writer } from "../../writer/writer";

/** An element, among those whose spans it contains and is contained in. */
export interface Element extends Span {
  /** Null for the module, which is no element and owns nothing. */
  readonly parent: Element | null;
  readonly children: Element[];
}

export interface Elements {
  readonly module: Element;
  /** Sorted by start. Some may be missing from the tree. */
  readonly all: readonly Span[];
}

const KEY_BASE = MAX_SOURCE_BYTES + 1;

/** One number for a span. They sort by start, and longer first among equal starts. */
export function keyOf(start: number, end: number): number {
  return start * KEY_BASE + (KEY_BASE - 1 - end);
}

/** Prints the module without comments, only to see which elements that enters. */
export function recordElements({ settings, source }: Writer, print: (w: Writer) => void): Elements {
  const keys: number[] = [];
  const rehearsal = new Writer(settings, source, false);
  rehearsal.comments = { ...NO_COMMENTS, quietBefore: 0, enter: (start, end) => keys.push(keyOf(start, end)) };
  print(rehearsal);
  return nest(Float64Array.from(keys).sort());
}

function nest(sortedKeys: Float64Array): Elements {
  const module: Element = { start: 0, end: Infinity, parent: null, children: [] };
  const all: Span[] = [];
  let open = module;
  let previous = -1;
  for (const key of sortedKeys) {
    if (key === previous) continue;
    previous = key;
    const start = Math.floor(key / KEY_BASE);
    const end = KEY_BASE - 1 - (key - start * KEY_BASE);
    while (open.parent && end > open.end && start >= open.end) open = open.parent;
    const element: Element = { start, end, parent: open, children: [] };
    all.push(element);
    // Two merged imports can overlap without one containing the other.
    if (end > open.end) continue;
    open.children.push(element);
    open = element;
  }
  return { module, all };
}
