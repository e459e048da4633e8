import type { Span } from "../../syntax/tree";

/**
 * One way to make one construct multi-line. Each gap runs from the code that stays on a line to the code that starts
 * the next. The printer decides what that looks like.
 */
export interface Move {
  readonly gaps: readonly Span[];
  /** "ifEnough": only if the line then fits with no further move. "lastResort": only if there is no other. */
  readonly use: "freely" | "ifEnough" | "lastResort";
}

type Part = Span | null | undefined;

/** A keyword or bracket, which is no node. */
export function at(offset: number): Span {
  return { start: offset, end: offset };
}

/** Puts each part on a line of its own. */
export function apart(parts: readonly Part[], use: Move["use"] = "freely"): Move {
  const gaps: Span[] = [];
  let previous: Part;
  for (const part of parts) {
    if (part && previous) gaps.push({ start: previous.end, end: part.start });
    previous = part ?? previous;
  }
  return { gaps, use };
}
