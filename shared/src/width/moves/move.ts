import type { Span } from "../../syntax/tree";

/**
 * One way to make one construct multi-line. Each gap runs from the code that stays on a line to the code that starts
 * the next. The printer decides what that looks like.
 */
export interface Move {
  readonly gaps: readonly Span[];
  /** It is taken back unless the line then fits with no further move. */
  readonly onlyIfEnough: boolean;
}

type Part = Span | null | undefined;

/** A keyword or bracket, which is no node. */
export function at(offset: number): Span {
  return { start: offset, end: offset };
}

/** Puts each part on a line of its own. */
export function apart(parts: readonly Part[]): Move {
  const gaps: Span[] = [];
  let previous: Part;
  for (const part of parts) {
    if (part && previous) gaps.push({ start: previous.end, end: part.start });
    previous = part ?? previous;
  }
  return { gaps, onlyIfEnough: false };
}

export function together(moves: readonly Move[]): Move {
  return { gaps: moves.flatMap(({ gaps }) => gaps).sort((left, right) => left.end - right.end), onlyIfEnough: false };
}
