import type { Span } from "../../syntax/tree";

/** Decides where ordinary comments go. The constructs know nothing of comments beyond this. */
export interface CommentPlacement {
  /** An element is about to be printed. */
  enter(element: Span): void;
  /** An element has been printed. `open` holds the elements around it, outermost first. */
  leave(element: Span, open: readonly Span[]): void;
  /** From the first to the last unprinted comment between two offsets, or null. */
  between(start: number, end: number): Span | null;
  /** The last declaration has been printed. */
  finish(): void;
}

export const NO_COMMENTS: CommentPlacement = { enter() {}, leave() {}, between: () => null, finish() {} };
