import type { ParsedModule } from "../../../comments/parsed-module";
import type { Edition } from "../../../editions/edition";
import { firstFrom } from "../../../syntax/spans";
import type { Node } from "../../../syntax/walk";
import { adjustSpans, type SpanList } from "./ghc-spans";

/** Where the spans of GHC's tree start, as far as that matters to a module's ordinary comments. */
export class SpanStarts implements SpanList {
  private readonly isStart: Uint8Array;
  /** Nodes that have no span of their own in GHC's tree, for where they stand. */
  private readonly unlisted = new Set<object>();

  constructor(
    private readonly parsed: ParsedModule,
    readonly edition: Edition,
  ) {
    const { module, comments, source } = parsed;
    this.isStart = new Uint8Array(source.text.length + 1);
    for (const start of comments.docTextStarts) this.isStart[start] = 1;
    if (module.header) this.record(module.header);
    // Imports are printed out of order, so all of their spans can matter.
    for (const declaration of module.imports) this.record(declaration);
    this.addAll(module.declarations);
  }

  /** The first start after an offset, or Infinity. */
  after(offset: number): number {
    const found = this.isStart.indexOf(1, offset + 1);
    return found < 0 ? Infinity : found;
  }

  /** The last start in a stretch, or -1. */
  lastBetween(from: number, to: number): number {
    for (let offset = to - 1; offset >= from; offset--) if (this.isStart[offset] === 1) return offset;
    return -1;
  }

  add(start: number): void {
    if (start >= 0) this.isStart[start] = 1;
  }

  omit(node: object | null): void {
    if (node) this.unlisted.add(node);
  }

  tokenAt(offset: number, later: number): number {
    const { count, starts } = this.parsed.lexed.tokens;
    let [low, high] = [0, count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return starts[low + later] ?? -1;
  }

  /** The inner spans of an item matter only to a comment that comes before the next item. */
  addAll(items: readonly unknown[]): void {
    const { queue } = this.parsed.comments;
    items.forEach((item, index) => {
      if (typeof item !== "object" || item === null) return;
      const { start } = item as Partial<Node>;
      const next = (items[index + 1] as Partial<Node> | null | undefined)?.start;
      const skips = start !== undefined && next !== undefined && next > start && (item as Node).kind !== "entity";
      if (skips && (queue[firstFrom(queue, start)]?.start ?? next) >= next) this.isStart[start] = 1;
      else this.record(item);
    });
  }

  private record(value: object): void {
    if (Array.isArray(value)) return this.addAll(value);
    if ("start" in value) {
      const node = value as Node;
      if (!this.unlisted.has(node)) this.isStart[node.start] = 1;
      if (!adjustSpans(this, node)) return;
    }
    for (const key in value) {
      const child = (value as Record<string, unknown>)[key];
      if (typeof child === "object" && child !== null) this.record(child);
    }
  }
}
