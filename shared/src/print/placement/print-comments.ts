// How a comment is written once it has a place. Both strategies share this.
import type { Comment } from "../../comments/collect";
import type { Writer } from "../writer/writer";

/** At once, aligned where the output stands. */
export function printComment(w: Writer, comment: Comment): void {
  w.alignedLines(comment.lines);
  w.setMark("comment", w.source.line(comment.end));
}

/** Before the element that starts at `start`. */
export function printPreceding(w: Writer, comments: readonly Comment[], start: number): void {
  if (comments.length === 0) return;
  const { source } = w;
  const elementLine = source.line(start);
  for (const comment of comments) {
    const line = source.line(comment.start);
    if (w.isSetApart(line) || (w.atomLine !== 0 && w.atomLine !== line)) w.newline();
    // The comment would take the column that the element needs, if that starts an item of a block.
    const displaces = w.settings.mending && w.nextColumn <= Math.max(w.level, w.floor + w.step);
    printComment(w, comment);
    const touches = source.line(comment.end) === elementLine;
    if (touches && comment.block && !displaces) w.space();
    else w.newline();
    // An invalid doc that became a `--` comment. Fourmolu has not ended its line yet, so a doc adds no blank one.
    if (touches && !comment.block) w.mark = "none";
  }
  if (w.isSetApart(elementLine)) w.newline();
}

/** After the element that ends at `end`. Only a block comment on that line need not wait for the next newline. */
export function printFollowing(w: Writer, comment: Comment, end: number, setApart: boolean): void {
  const sameLine = w.sameLine(comment.start, end);
  if (sameLine && comment.block) {
    w.space();
    return printComment(w, comment);
  }
  if (!sameLine && setApart) w.defer([""], false);
  w.defer(comment.lines, sameLine);
  w.setMark("comment", w.source.line(comment.end));
}

/** Below the last declaration. */
export function printLeftovers(w: Writer, comments: readonly Comment[]): void {
  w.newline();
  for (const comment of comments) {
    if (w.isSetApart(w.source.line(comment.start))) w.newline();
    printComment(w, comment);
    w.newline();
  }
}
