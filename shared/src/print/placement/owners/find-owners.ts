import type { Comment } from "../../../comments/collect";
import type { LineIndex } from "../../../source/line-index";
import { firstFrom } from "../../../syntax/spans";
import type { Span } from "../../../syntax/tree";
import type { Element, Elements } from "./elements";

export interface Place {
  readonly owner: Span;
  /** "inside" is for an owner with no elements in it. Such comments are printed last of those after it. */
  readonly side: "before" | "after" | "inside";
}

export interface PlacedComment extends Comment {
  /** Null below the last element. */
  readonly place: Place | null;
}

/** Gives each comment an owner from its position alone. Columns play no part. */
export function findOwners(comments: readonly Comment[], elements: Elements, source: LineIndex): PlacedComment[] {
  const placed: PlacedComment[] = [];
  let around = elements.module;
  for (const comment of comments) {
    around = innermostAround(comment, around);
    const previous = placed.at(-1);
    const continues = previous !== undefined && continuesRun(previous, comment, elements, source);
    placed.push({ ...comment, place: continues ? previous.place : placeWithin(around, comment, source) });
  }
  return placed;
}

/** Starts from the element around the comment before, so that all searches together walk the tree once. */
function innermostAround(comment: Span, from: Element): Element {
  let around = from;
  while (around.parent && around.end < comment.end) around = around.parent;
  for (let child; (child = childBefore(around, comment)) && child.end >= comment.end;) around = child;
  return around;
}

/** The last child that starts before `span` does. */
function childBefore({ children }: Element, span: Span): Element | undefined {
  return children[firstFrom(children, span.start) - 1];
}

/**
 * A comment on the line below another stays with it, however it is indented:
 *
 *       where
 *         y = 1 -- a
 *     -- b, which also follows the 1
 *     g = 2
 */
function continuesRun(previous: Comment, comment: Comment, { all }: Elements, source: LineIndex): boolean {
  if (!comment.lineLeading || source.line(comment.start) !== source.line(previous.end) + 1) return false;
  return (all[firstFrom(all, previous.end)]?.start ?? Infinity) > comment.start;
}

function placeWithin(around: Element, comment: Comment, source: LineIndex): Place | null {
  const touches = (element: Element | undefined): element is Element =>
    element !== undefined && !comment.lineLeading && source.line(element.end) === source.line(comment.start);
  const afterTail = (element: Element): Place => {
    let owner = element;
    for (let last; touches((last = owner.children.at(-1)));) owner = last;
    return { owner, side: "after" };
  };
  const index = firstFrom(around.children, comment.end);
  const [before, next] = [around.children[index - 1], around.children[index]];
  if (touches(before)) return afterTail(before);
  if (next && source.line(next.start) === source.line(comment.end)) return { owner: next, side: "before" };
  const carried = index > 0 || comment.block ? undefined : carriedInto(around, touches);
  if (carried) return afterTail(carried);
  if (next) return { owner: next, side: "before" };
  if (!around.parent) return null;
  return before ? { owner: before, side: "after" } : { owner: around, side: "inside" };
}

/**
 * A line comment at the start of an element with one child looks outside for what it follows, through any number of
 * such elements. This keeps it on the line of `=`, `->` or `do`:
 *
 *     f x = -- follows x
 *         x
 */
function carriedInto(element: Element, touches: (element: Element | undefined) => boolean): Element | undefined {
  for (let inner = element; inner.parent && inner.children.length === 1; inner = inner.parent) {
    const before = childBefore(inner.parent, inner);
    if (touches(before)) return before;
  }
  return undefined;
}
