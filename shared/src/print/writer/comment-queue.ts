import type { Comment } from "../../comments/collect";
import type { LineIndex } from "../../source/line-index";
import { firstFrom } from "../../syntax/spans";
import type { Span } from "../../syntax/tree";
import type { CommentPlacement } from "./comment-placement";
import type { Output } from "./output";
import type { SpanStarts } from "./span-starts";

export function printComment(out: Output, comment: Comment, source: LineIndex): void {
  const { level, floor } = out;
  out.floor = -1;
  out.align();
  comment.lines.forEach((line, index) => {
    if (index > 0) out.newline();
    out.text(line);
  });
  out.level = level;
  out.floor = floor;
  out.setMark("comment", source.line(comment.end));
}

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
    private readonly out: Output,
    private readonly queue: readonly Comment[],
    private readonly starts: SpanStarts,
    private readonly source: LineIndex,
    private readonly mending: boolean,
  ) {
    this.advance();
  }

  enter(start: number): void {
    if (this.front !== undefined && this.front.end <= start) this.printPreceding(start);
  }

  leave(start: number, end: number, open: readonly number[]): void {
    this.gone = Math.max(this.gone, start);
    if (this.gone >= this.lastSpan) this.quietBefore = -1;
    for (let comment; (comment = this.front) && comment.start >= end && this.gone >= this.lastSpan; this.advance()) {
      const element = { start, end };
      if (!this.follows(comment, element, parentOf(element, open))) return;
      this.placeFollowing(comment, element);
    }
  }

  between(start: number, end: number): Span | null {
    if (this.front === undefined || this.front.start >= end) return null;
    const first = this.queue[Math.max(this.index, firstFrom(this.queue, start))];
    const last = this.queue[firstFrom(this.queue, end) - 1];
    return first && last && first.start <= last.start ? { start: first.start, end: last.end } : null;
  }

  finish(): void {
    const { out, source } = this;
    out.newline();
    for (let comment; (comment = this.front); this.advance()) {
      if (out.isSetApart(source.line(comment.start))) out.newline();
      printComment(out, comment, source);
      out.newline();
    }
  }

  private advance(): void {
    this.front = this.queue[++this.index];
    if (this.front === undefined) {
      this.quietBefore = this.lastSpan = this.source.text.length + 1;
      return;
    }
    this.lastSpan = Math.max(this.lastSpan, this.starts.lastBetween(this.searchedTo, this.front.end));
    this.searchedTo = this.front.end;
    this.quietBefore = this.gone >= this.lastSpan ? -1 : this.lastSpan;
  }

  private printPreceding(start: number): void {
    const { out, source } = this;
    const elementLine = source.line(start);
    for (let comment; (comment = this.front) && comment.end <= start; this.advance()) {
      const line = source.line(comment.start);
      if (out.isSetApart(line) || (out.atomLine !== 0 && out.atomLine !== line)) out.newline();
      // The comment would take the column that the element needs, if that starts an item of a block.
      const displaces = this.mending && out.nextColumn <= Math.max(out.level, out.floor + out.step);
      printComment(out, comment, source);
      if (comment.block && source.line(comment.end) === elementLine && !displaces) out.space();
      else out.newline();
    }
    if (out.isSetApart(elementLine)) out.newline();
  }

  private follows(comment: Comment, element: Span, parent: Span | undefined): boolean {
    const { out, source } = this;
    const line = source.line(comment.start);
    const continuesComment = comment.lineLeading && out.mark === "comment" && line === out.markLine + 1;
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

  private placeFollowing(comment: Comment, element: Span): void {
    const { out, source } = this;
    const line = source.line(comment.start);
    const sameLine = line === source.line(element.end);
    if (sameLine && comment.block) {
      out.space();
      printComment(out, comment, source);
      return;
    }
    if (!sameLine && out.isSetApart(line)) out.defer([""], false);
    out.defer(comment.lines, sameLine);
    out.setMark("comment", source.line(comment.end));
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
