import type { LineRange } from "../../request";
import { conditionalsOf, opensConditional, startsNextBranch } from "../../source/conditionals";
import { cppLines, isBlank } from "../../source/raw-lines";
import { awaitsInclude, findTangles, indivisibleRanges, type Survey, withCommentsAbove } from "../survey";
import { fragmentsOf } from "./fragments";

/** Lines that are formatted together, or stay as written together. */
export interface Unit extends LineRange {
  /** Otherwise it holds whole items and no directive. */
  readonly isTangle: boolean;
  /** Part of it lies in a conditional. */
  readonly isConditional: boolean;
  /** Fourmolu is going to format some of its lines, as pieces. */
  readonly isCutByFourmolu: boolean;
  /** Why it cannot be formatted, if that is known beforehand. */
  readonly obstacle: string | null;
}

export interface Plan {
  /** The tangles of a file, and the fragments of its conditionals that lie outside them, in order. */
  readonly units: readonly Unit[];
  /** Items that are no Haskell as they stand, and lie in no unit. */
  readonly unreadable: readonly LineRange[];
}

/** `unparsed` are items that do not parse alone. In a tangle they need not. */
export function planUnits(file: Survey, unparsed: readonly LineRange[]): Plan {
  const { directives, lines, untouchable, lexicalError } = file;
  const conditional = cppLines(directives.map((word) => (opensConditional(word) || word === "endif" ? word : null)));
  const unused = unusedLines(file);
  const unclosed = conditionalsOf(directives).find(({ close }) => close === lines.length)?.open ?? Infinity;
  const obstacleOf = ({ start, end }: LineRange, isTangle: boolean): string | null => {
    if (end > unclosed) return "its conditional has no `#endif`";
    if (unused[start - 1]) return "`#if 0` makes it a comment";
    return isTangle ? obstacleIn(file, { start, end }) : null;
  };
  const unitOf = ({ start, end }: LineRange, isTangle: boolean): Unit => ({
    start,
    end,
    isTangle,
    isConditional: conditional.slice(start - 1, end).includes(true),
    isCutByFourmolu: file.textualCut.raw.slice(start - 1, end).includes(false),
    obstacle: obstacleOf({ start, end }, isTangle),
  });

  const tangles = tanglesWithComments(file);
  const unreadable = unparsed.filter(
    ({ start }) => !unused[start - 1] && !tangles.some((tangle) => tangle.start <= start && start <= tangle.end),
  );
  const taken = [...tangles, ...withCommentsAbove(file, unreadable, (line) => Boolean(directives[line - 1]))];
  const units = [
    ...tangles.map((tangle) => unitOf(tangle, true)),
    ...fragmentsBetween(file, conditional, taken).map((fragment) => unitOf(fragment, false)),
  ];
  const lastReadable = lexicalError ? file.source.line(lexicalError.offset) - 1 : Infinity;
  const needsNoNote = ({ start, end }: Unit): boolean =>
    lines.slice(start - 1, end).every((line, index) => isBlank(line) || untouchable[start - 1 + index]);
  const wanted = units.filter((unit) => unit.end <= lastReadable && !(unit.obstacle && needsNoNote(unit)));
  return { units: wanted.sort((left, right) => left.start - right.start), unreadable };
}

function tanglesWithComments(file: Survey): LineRange[] {
  const tangles = findTangles(file);
  const ends = new Set(tangles.map(({ end }) => end));
  return withCommentsAbove(file, tangles, (line) => file.untouchable[line - 1] === true || ends.has(line));
}

/** Whatever is not going to be formatted as a fragment divides them as a directive does. */
function fragmentsBetween(file: Survey, conditional: readonly boolean[], taken: readonly LineRange[]): LineRange[] {
  const { directives, lines, untouchable } = file;
  const dividers = directives.map((word, index) => (conditional[index] && !untouchable[index] ? word : "other"));
  const held = indivisibleRanges(file).filter(
    (item) => untouchable.slice(item.start - 1, item.end).includes(true) || awaitsInclude(file, item),
  );
  for (const { start, end } of [...taken, ...held]) dividers.fill("other", start - 1, end);
  return fragmentsOf(lines, dividers).map(({ index, lines }) => ({ start: index + 1, end: index + lines.length }));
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
