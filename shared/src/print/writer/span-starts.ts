import type { ParsedModule } from "../../comments/parsed-module";
import { firstFrom } from "../../syntax/spans";
import type * as Tree from "../../syntax/tree";
import { type Node, walk } from "../../syntax/walk";

/** The starts of all spans of a module, consumed from left to right as elements finish. */
export class SpanStarts {
  private readonly isStart: Uint8Array;
  private finished = -1;
  private upcoming = -1;

  constructor({ module, comments, lexed, source }: ParsedModule) {
    const { queue } = comments;
    const isStart = (this.isStart = new Uint8Array(queue.length === 0 ? 0 : source.text.length + 1));
    if (queue.length === 0) return;
    const tokenStarts = lexed.tokens.starts.subarray(0, lexed.tokens.count);
    const record = (node: Node): boolean => recordStarts(node, isStart, tokenStarts, record);
    for (const start of comments.docTextStarts) isStart[start] = 1;
    walk([module.header, module.imports], record);
    module.declarations.forEach((declaration, index) => {
      // Inner spans matter only to a comment that comes before the next declaration.
      const commentStart = queue[firstFrom(queue, declaration.start)]?.start ?? Infinity;
      if (commentStart < (module.declarations[index + 1]?.start ?? Infinity)) walk(declaration, record);
      else record(declaration);
    });
  }

  /** Discards for good every span that starts at or before `start`. */
  finish(start: number): void {
    if (start > this.finished) this.finished = start;
  }

  /** The start of the first span that is left, or Infinity. */
  get next(): number {
    if (this.upcoming <= this.finished) {
      const found = this.isStart.indexOf(1, this.finished + 1);
      this.upcoming = found < 0 ? Infinity : found;
    }
    return this.upcoming;
  }
}

/** Marks the spans that start in a node itself, where GHC's tree has more or fewer than ours. False skips its children. */
function recordStarts(node: Node, isStart: Uint8Array, tokenStarts: Int32Array, record: (node: Node) => boolean): boolean {
  if (node.kind === "where" && !(node as Tree.Where).bindings) return false;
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
    case "chain":
      for (const { ticked, start } of (node as Tree.Chain<unknown>).operators) if (ticked) isStart[start + 1] = 1;
      return true;
    case "derivingClause": {
      const { via, strategy, classes } = node as Tree.DerivingClause;
      const afterKeyword = via ?? (strategy === "" ? null : classes);
      if (afterKeyword) isStart[tokenStarts[tokenStarts.indexOf(afterKeyword.start) - 1] ?? 0] = 1;
      return true;
    }
    case "warningPragma":
      return false;
    case "warning":
      walk((node as Tree.Warning).names, record);
      return false;
    case "foreign":
      walk([(node as Tree.Foreign).name, (node as Tree.Foreign).type], record);
      return false;
    default:
      return true;
  }
}
