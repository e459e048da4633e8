import { itemAt } from "../syntax/spans";
import type { PlacedMove } from "./moves/collect";
import type { Line } from "./ruler";

/** Where a line cannot be made to fit, this many columns must come into view to pay for the lines that are added. */
const priceOf = (addedLines: number): number => 8 + 4 * addedLines;

/** The work on one long line. */
export interface Attempt {
  readonly line: Line;
  /** Still untried, best first. */
  readonly moves: PlacedMove[];
  /** The move that was made, and the lines that it gave: an attempt for each that is still too long. */
  outcome: { readonly move: PlacedMove; readonly lineCount: number; readonly rest: readonly Attempt[] } | null;
}

/** A move that starts beyond the limit leaves the line too long, so it comes last. */
export function takeNextMove({ line, moves }: Attempt): PlacedMove | undefined {
  const inView = moves.findIndex(({ gaps }) => itemAt(gaps, 0).start <= line.limitAt);
  if (inView >= 0) return moves.splice(inView, 1)[0];
  return line.hidden >= priceOf(1) ? moves.shift() : undefined;
}

/** The line is one long word, with too little after it to be worth a line. */
export function isHopeless({ indentation, longestWord, hidden }: Line, limit: number): boolean {
  return indentation >= limit || (indentation + longestWord > limit && hidden < priceOf(1));
}

export interface Verdict {
  readonly kept: PlacedMove[];
  readonly dropped: PlacedMove[];
}

/**
 * Keeps the moves that make a line fit, or that at least bring a good deal of it into view.
 * So `error "…"` stays as it is however long the string, and `"…" <> show a <> " and " <> show b` does not.
 */
export function weigh(attempt: Attempt): Verdict {
  const verdict: Verdict = { kept: [], dropped: [] };
  const { kept, dropped } = verdict;
  const visit = ({ line, outcome }: Attempt): { fits: boolean; hidden: number; added: number } => {
    const untouched = { fits: false, hidden: line.hidden, added: 0 };
    if (!outcome) return untouched;
    const keptBefore = kept.length;
    kept.push(outcome.move);
    const result = { fits: true, hidden: 0, added: Math.max(1, outcome.lineCount - 1) };
    for (const { fits, hidden, added } of outcome.rest.map(visit)) {
      result.fits &&= fits;
      result.hidden += hidden;
      result.added += added;
    }
    if (result.fits || line.hidden - result.hidden >= priceOf(result.added)) return result;
    for (const move of kept.splice(keptBefore)) dropped.push(move);
    return untouched;
  };
  visit(attempt);
  return verdict;
}
