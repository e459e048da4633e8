import type { Direction, Fixity } from "./settings";

export const DIRECTIONS: readonly Direction[] = ["infixl", "infixr", "infix"];

export function exactly(direction: Direction, precedence: number): Fixity {
  return { direction, lowest: precedence, highest: precedence };
}

export const UNDECLARED = exactly("infixl", 9);

/** The range that covers both, with a direction only if they have the same. */
export function cover(a: Fixity, b: Fixity): Fixity {
  return {
    direction: a.direction === b.direction ? a.direction : null,
    lowest: Math.min(a.lowest, b.lowest),
    highest: Math.max(a.highest, b.highest),
  };
}

export function isSameFixity(a: Fixity, b: Fixity): boolean {
  return a.direction === b.direction && a.lowest === b.lowest && a.highest === b.highest;
}

/** As in `infixl 4`, `infixr 2-5` or `either 4-8`. */
export function showFixity({ direction, lowest, highest }: Fixity): string {
  return `${direction ?? "either"} ${lowest}${highest > lowest ? `-${highest}` : ""}`;
}

/** Takes the two words that `showFixity` gives. */
export function readFixity(keyword: string, precedences: string): Fixity {
  const [lowest = 9, highest = lowest] = precedences.split("-").map(Number);
  return { direction: DIRECTIONS.find((direction) => direction === keyword) ?? null, lowest, highest };
}
