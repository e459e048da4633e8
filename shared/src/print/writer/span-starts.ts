import type { Comments } from "../../comments/collect";
import { firstFrom } from "../../syntax/spans";
import type { Module } from "../../syntax/tree";
import { type Node, walk } from "../../syntax/walk";

/** The starts of all spans of a module, consumed from left to right as elements finish. */
export class SpanStarts {
  private readonly isStart: Uint8Array;
  private finished = -1;
  private upcoming = -1;

  constructor(module: Module, comments: Comments, length: number) {
    const { queue } = comments;
    const isStart = (this.isStart = new Uint8Array(queue.length === 0 ? 0 : length + 1));
    if (queue.length === 0) return;
    const record = (node: Node): boolean => {
      isStart[node.start] = 1;
      if ("openBraceAt" in node && typeof node.openBraceAt === "number" && node.openBraceAt >= 0) {
        isStart[node.openBraceAt] = 1;
      }
      return true;
    };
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
