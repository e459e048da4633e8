import { cover, firstFrom } from "../../../syntax/spans";
import type { Span } from "../../../syntax/tree";
import type { CommentPlacement } from "../../writer/comment-placement";
import type { Writer } from "../../writer/writer";
import { printFollowing, printLeftovers, printPreceding } from "../print-comments";
import { keyOf } from "./elements";
import type { Place, PlacedComment } from "./find-owners";

type Owned = Record<Place["side"], PlacedComment[]>;

/**
 * Every comment has its owner before printing starts, and travels with it. Of nested elements with one span, the
 * outermost prints the comments before it and the innermost those after it.
 */
export class CommentOwners implements CommentPlacement {
  readonly quietBefore = 0;
  private readonly byOwner = new Map<number, Owned>();
  /** Spares most elements the look-up. */
  private readonly ownerStarts = new Set<number>();
  private readonly unprinted: Set<PlacedComment>;

  constructor(
    private readonly w: Writer,
    private readonly comments: readonly PlacedComment[],
  ) {
    this.unprinted = new Set(comments);
    for (const comment of comments) {
      if (!comment.place) continue;
      const { owner, side } = comment.place;
      const owned = this.ownedBy(owner.start, owner.end) ?? { before: [], after: [], inside: [] };
      owned[side].push(comment);
      this.byOwner.set(keyOf(owner.start, owner.end), owned);
      this.ownerStarts.add(owner.start);
    }
  }

  enter(start: number, end: number): void {
    const owned = this.ownedBy(start, end);
    if (owned) printPreceding(this.w, this.take(owned.before), start);
  }

  leave(start: number, end: number): void {
    const owned = this.ownedBy(start, end);
    if (!owned) return;
    const { w } = this;
    for (const comment of this.take([...owned.after, ...owned.inside])) {
      const line = w.source.line(comment.start);
      printFollowing(w, comment, end, w.mark === "none" ? line > w.source.line(end) + 1 : w.isSetApart(line));
    }
  }

  printEarly(start: number): void {
    const { comments, unprinted } = this;
    const waits = (comment: PlacedComment | undefined): boolean =>
      comment?.place?.side === "before" && unprinted.has(comment);
    const to = firstFrom(comments, start);
    let from = to;
    while (waits(comments[from - 1])) from--;
    printPreceding(this.w, this.take(comments.slice(from, to)), start);
  }

  between(start: number, end: number): Span | null {
    const { comments } = this;
    const isCarriedOut = (index: number): boolean => (comments[index]?.place?.owner.start ?? start) < start;
    let [first, last] = [firstFrom(comments, start), firstFrom(comments, end) - 1];
    while (first <= last && isCarriedOut(first)) first++;
    while (first <= last && isCarriedOut(last)) last--;
    return first <= last ? cover([comments[first], comments[last]]) : null;
  }

  precedes({ start, end }: Span): boolean {
    return (this.ownedBy(start, end)?.before.length ?? 0) > 0;
  }

  finish(): boolean {
    printLeftovers(this.w, [...this.unprinted]);
    return this.unprinted.size > 0;
  }

  private ownedBy(start: number, end: number): Owned | undefined {
    return this.ownerStarts.has(start) ? this.byOwner.get(keyOf(start, end)) : undefined;
  }

  /** Those that have not been printed, which now count as printed. */
  private take(comments: readonly PlacedComment[]): PlacedComment[] {
    return comments.filter((comment) => this.unprinted.delete(comment));
  }
}
