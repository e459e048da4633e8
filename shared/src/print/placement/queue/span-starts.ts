import type { ParsedModule } from "../../../comments/parsed-module";
import { firstFrom } from "../../../syntax/spans";
import type * as Tree from "../../../syntax/tree";
import type { Node } from "../../../syntax/walk";

/** Where the spans of GHC's tree start, as far as that matters to a module's ordinary comments. */
export class SpanStarts {
  private readonly isStart: Uint8Array;
  /** Nodes that have no span of their own in GHC's tree, for where they stand. */
  private readonly unlisted = new Set<object>();

  constructor(private readonly parsed: ParsedModule) {
    const { module, comments, source } = parsed;
    this.isStart = new Uint8Array(comments.queue.length === 0 ? 0 : source.text.length + 1);
    if (comments.queue.length === 0) return;
    for (const start of comments.docTextStarts) this.isStart[start] = 1;
    if (module.header) this.record(module.header);
    // Imports are printed out of order, so all of their spans can matter.
    for (const declaration of module.imports) this.record(declaration);
    this.recordAll(module.declarations);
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

  /** The inner spans of an item matter only to a comment that comes before the next item. */
  private recordAll(items: readonly unknown[]): void {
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
    if (Array.isArray(value)) return this.recordAll(value);
    if ("start" in value && !this.recordOwn(value as Node)) return;
    for (const key in value) {
      const child = (value as Record<string, unknown>)[key];
      if (typeof child === "object" && child !== null) this.record(child);
    }
  }

  private recordTokenBefore(span: Tree.Span | null | undefined): void {
    const { starts } = this.parsed.lexed.tokens;
    if (span) this.isStart[starts[starts.indexOf(span.start) - 1] ?? 0] = 1;
  }

  /** Knows where GHC's tree has more or fewer spans than ours. False means that the children are dealt with. */
  private recordOwn(node: Node): boolean {
    const { isStart } = this;
    if (node.kind === "where" && !(node as Tree.Where).bindings) return false;
    if (this.unlisted.has(node)) return true;
    isStart[node.start] = 1;
    switch (node.kind) {
      case "let":
      case "letStatement":
      case "where":
      case "case":
      case "lambdaCase": {
        const { openBraceAt } = node as Tree.Case;
        if (openBraceAt >= 0) isStart[openBraceAt] = 1;
        return true;
      }
      case "class":
        for (const member of (node as Tree.ClassDeclaration).members) {
          const result = member.kind === "family" && member.keyword === "type" ? member.result : null;
          if (result && result.value.kind !== "binder") this.unlisted.add(result);
        }
        return true;
      case "chain":
        for (const { ticked, start } of (node as Tree.Chain<unknown>).operators) if (ticked) isStart[start + 1] = 1;
        return true;
      case "derivingClause": {
        const { via, strategy, classes } = node as Tree.DerivingClause;
        const afterKeyword = via ?? (strategy === "" ? null : classes);
        this.recordTokenBefore(afterKeyword);
        return true;
      }
      case "patternSynonym":
        this.recordTokenBefore((node as Tree.PatternSynonym).builder?.[0]);
        return true;
      case "warningPragma":
        return false;
      case "warning":
        this.record((node as Tree.Warning).names);
        return false;
      case "foreign":
        this.record([(node as Tree.Foreign).name, (node as Tree.Foreign).type]);
        return false;
      default:
        return true;
    }
  }
}
