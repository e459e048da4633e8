import type { Comment } from "../../../comments/collect";
import { firstFrom } from "../../../syntax/spans";
import type { Span } from "../../../syntax/tree";
import type { CommentPlacement } from "../../writer/comment-placement";
import type { Writer } from "../../writer/writer";
import { printFollowing, printLeftovers, printPreceding } from "../print-comments";
import type { SpanStarts } from "./span-starts";

/** Comments wait in input order, and each element may take some from the front as it starts and as it ends. */
export class CommentQueue implements CommentPlacement {
  quietBefore = -1;
  private index = -1;
  private front: Comment | undefined;
  /** The last span that starts before the end of the front comment. Only once it is gone can the comment follow. */
  private lastSpan = -1;
  private searchedTo = 0;
  /** When an element finishes, every span that starts at or before it is gone for good. */
  private gone = -1;
  private nextSpan = -1;

  constructor(
    private readonly w: Writer,
    private readonly queue: readonly Comment[],
    private readonly starts: SpanStarts,
  ) {
    this.advance();
  }

  enter(start: number): void {
    if (this.front !== undefined && this.front.end <= start) this.printEarly(start);
  }

  leave(start: number, end: number, open: readonly number[]): void {
    this.gone = Math.max(this.gone, start);
    if (this.gone >= this.lastSpan) this.quietBefore = -1;
    for (let comment; (comment = this.front) && comment.start >= end && this.gone >= this.lastSpan; this.advance()) {
      const element = { start, end };
      if (!this.follows(comment, element, parentOf(element, open))) return;
      printFollowing(this.w, comment, end, this.w.isSetApart(this.w.source.line(comment.start)));
    }
  }

  printEarly(start: number): void {
    const from = this.index;
    while (this.front !== undefined && this.front.end <= start) this.advance();
    printPreceding(this.w, this.queue.slice(from, this.index), start);
  }

  between(start: number, end: number): Span | null {
    if (this.front === undefined || this.front.start >= end) return null;
    const first = this.queue[Math.max(this.index, firstFrom(this.queue, start))];
    const last = this.queue[firstFrom(this.queue, end) - 1];
    return first && last && first.start <= last.start ? { start: first.start, end: last.end } : null;
  }

  precedes(): boolean {
    return false;
  }

  finish(): boolean {
    printLeftovers(this.w, this.queue.slice(this.index));
    return this.front !== undefined;
  }

  private advance(): void {
    this.front = this.queue[++this.index];
    if (this.front === undefined) {
      this.quietBefore = this.lastSpan = this.w.source.text.length + 1;
      return;
    }
    this.lastSpan = Math.max(this.lastSpan, this.starts.lastBetween(this.searchedTo, this.front.end));
    this.searchedTo = this.front.end;
    this.quietBefore = this.gone >= this.lastSpan ? -1 : this.lastSpan;
  }

  private follows(comment: Comment, element: Span, parent: Span | undefined): boolean {
    const { source, mark, markLine } = this.w;
    const line = source.line(comment.start);
    const continuesComment = comment.lineLeading && mark === "comment" && line === markLine + 1;
    if (this.nextSpan <= this.gone) this.nextSpan = this.starts.after(this.gone);
    const lastInParent = parent !== undefined && comment.end <= parent.end && this.nextSpan > parent.end;
    if (continuesComment || lastInParent) return true;
    if (line !== source.line(element.end)) return false;
    if (!parent) return true;
    const column = source.column(comment.start);
    const elementColumn = source.column(element.start);
    const parentColumn = source.column(parent.start);
    return parentColumn > elementColumn || Math.abs(column - parentColumn) >= Math.abs(column - elementColumn);
  }
}

/** The innermost open element whose span differs. */
function parentOf(element: Span, open: readonly number[]): Span | undefined {
  for (let index = open.length - 2; index >= 0; index -= 2) {
    const outer = { start: open[index] ?? 0, end: open[index + 1] ?? 0 };
    if (outer.start !== element.start || outer.end !== element.end) return outer;
  }
  return undefined;
}
