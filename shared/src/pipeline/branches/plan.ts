import type { LineRange } from "../../request";
import { conditionalsOf, opensConditional, startsNextBranch } from "../../source/conditionals";
import { cppLines, isBlank } from "../../source/raw-lines";
import { indivisibleRanges, type Survey } from "../survey";
import { fragmentsOf } from "./fragments";
import { findTangles } from "./tangles";

/** Lines that are formatted together, or stay as written together. */
export interface Unit extends LineRange {
  /** Otherwise it holds whole items and no directive. */
  readonly isTangle: boolean;
  /** Part of it lies in a conditional. */
  readonly isConditional: boolean;
  /** Why it cannot be formatted, if that is known beforehand. */
  readonly obstacle: string | null;
}

/** The tangles of a file, and the fragments of its conditionals that lie outside them, in order. */
export function planUnits(file: Survey, margin: number): Unit[] {
  const { directives, lines, untouchable } = file;
  const conditional = cppLines(directives.map((word) => (opensConditional(word) || word === "endif" ? word : null)));
  const tangles = findTangles(file, margin);
  // For finding fragments, whatever is not going to be one counts as a directive.
  const taken = directives.map((word, index) => word ?? (conditional[index] ? null : "outside"));
  const held = indivisibleRanges(file).filter(({ start, end }) => untouchable.slice(start - 1, end).includes(true));
  for (const { start, end } of [...tangles, ...held]) taken.fill("taken", start - 1, end);
  const fragments = fragmentsOf(
    lines,
    taken.map((word, index) => (untouchable[index] ? "untouchable" : word)),
  );
  const unused = unusedLines(file);
  const unclosed = conditionalsOf(directives).find(({ close }) => close === lines.length)?.open ?? Infinity;

  const unitOf = ({ start, end }: LineRange, isTangle: boolean): Unit => {
    const obstacle =
      end > unclosed
        ? "its conditional has no `#endif`"
        : unused[start - 1]
          ? "`#if 0` makes it a comment"
          : isTangle
            ? obstacleIn(file, { start, end })
            : null;
    return { start, end, isTangle, isConditional: conditional.slice(start - 1, end).includes(true), obstacle };
  };
  return [
    ...tangles.map((tangle) => unitOf(tangle, true)),
    ...fragments.map(({ index, lines }) => unitOf({ start: index + 1, end: index + lines.length }, false)),
  ]
    .filter(({ start, end, obstacle }) => obstacle === null || !lines.slice(start - 1, end).every(isBlank))
    .sort((left, right) => left.start - right.start);
}

function obstacleIn(
  { directives, untouchable, inComment, inToken, lines }: Survey,
  { start, end }: LineRange,
): string | null {
  for (let index = start - 1; index < end; index++) {
    if (untouchable[index]) return "it holds a disabled region, a C comment or code that can be read in two ways";
    if (directives[index] === "include") return "an `#include` inside it may add to it";
    if (directives[index] && inComment[index]) return "a directive stands inside a comment";
    if (inToken[index] && lines[index]?.startsWith("#")) return "a quasi-quote or string in it may hold a directive";
  }
  return null;
}

/** The lines in the first branch of an `#if 0`. */
function unusedLines({ directives, lines }: Survey): boolean[] {
  const open: boolean[] = [];
  return directives.map((word, index) => {
    const wasUnused = open.includes(true);
    if (word === "endif" || startsNextBranch(word)) open.pop();
    if (opensConditional(word) || startsNextBranch(word)) open.push(/^#\s*if\s+0\s*$/.test(lines[index] ?? ""));
    return wasUnused;
  });
}
