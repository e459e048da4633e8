import { MAX_SOURCE_BYTES } from "../../source/limits";
import type { Span } from "../../syntax/tree";

/** Decides where ordinary comments go. The constructs know nothing of comments beyond this. */
export interface CommentPlacement {
  /** An element that starts before this offset takes no comments, and need not be announced. Most do. */
  readonly quietBefore: number;
  /** An element is about to be printed. */
  enter(start: number): void;
  /** An element has been printed. `open` has the start and end of each element around it, outermost first. */
  leave(start: number, end: number, open: readonly number[]): void;
  /** From the first to the last unprinted comment between two offsets, or null. */
  between(start: number, end: number): Span | null;
  /** The last declaration has been printed. */
  finish(): void;
}

export const NO_COMMENTS: CommentPlacement = {
  quietBefore: MAX_SOURCE_BYTES,
  enter() {},
  leave() {},
  between: () => null,
  finish() {},
};
