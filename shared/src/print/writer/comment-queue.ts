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
  private index = 0;
  private front: Comment | undefined;

  constructor(
    private readonly out: Output,
    private readonly queue: readonly Comment[],
    private readonly starts: SpanStarts,
    private readonly source: LineIndex,
  ) {
    this.front = queue[0];
  }

  enter(element: Span): void {
    if (this.front !== undefined && this.front.end <= element.start) this.printPreceding(element);
  }

  leave(element: Span, open: readonly Span[]): void {
    this.starts.finish(element.start);
    for (let comment; (comment = this.front) && comment.start >= element.end && this.starts.next >= comment.end;) {
      if (!this.follows(comment, element, parentOf(element, open))) return;
      this.advance();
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
  }

  private printPreceding(element: Span): void {
    const { out, source } = this;
    const elementLine = source.line(element.start);
    for (let comment; (comment = this.front) && comment.end <= element.start; this.advance()) {
      const line = source.line(comment.start);
      if (out.isSetApart(line) || (out.atomLine !== 0 && out.atomLine !== line)) out.newline();
      printComment(out, comment, source);
      if (comment.block && source.line(comment.end) === elementLine) out.space();
      else out.newline();
    }
    if (out.isSetApart(elementLine)) out.newline();
  }

  private follows(comment: Comment, element: Span, parent: Span | undefined): boolean {
    const { out, source } = this;
    const line = source.line(comment.start);
    const continuesComment = comment.lineLeading && out.mark === "comment" && line === out.markLine + 1;
    const lastInParent = parent !== undefined && comment.end <= parent.end && this.starts.next > parent.end;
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

function parentOf(element: Span, open: readonly Span[]): Span | undefined {
  return open.findLast((outer) => outer.start !== element.start || outer.end !== element.end);
}
