import { MAX_SOURCE_BYTES } from "../../source/limits";
import type { Span } from "../../syntax/tree";

/** Decides where ordinary comments go. The constructs know nothing of comments beyond this. */
export interface CommentPlacement {
  /** An element that starts before this offset takes no comments, and need not be announced. Most do. */
  readonly quietBefore: number;
  /** An element is about to be printed. */
  enter(start: number, end: number): void;
  /** An element has been printed. `open` has the start and end of each element around it, outermost first. */
  leave(start: number, end: number, open: readonly number[]): void;
  /** Prints now the comments that would come before the element that starts here. */
  printEarly(start: number): void;
  /** From the first to the last comment that stands between two offsets and may yet be printed there, or null. */
  between(start: number, end: number): Span | null;
  /** Whether it is settled already that a comment comes before this element. */
  precedes(element: Span): boolean;
  /** The last declaration has been printed. Prints the comments that found no place, and says if there were any. */
  finish(): boolean;
}

export const NO_COMMENTS: CommentPlacement = {
  quietBefore: MAX_SOURCE_BYTES,
  enter() {},
  leave() {},
  printEarly() {},
  between: () => null,
  precedes: () => false,
  finish: () => false,
};
