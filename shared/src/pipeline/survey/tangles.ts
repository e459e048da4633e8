import type { LineRange } from "../../request";
import { conditionalsOf, opensConditional, startsNextBranch } from "../../source/conditionals";
import { isBlank } from "../../source/raw-lines";
import { variantsOf } from "../../source/variants";
import { mergeOverlapping } from "../common/line-ranges";
import { bodyMargin, indivisibleRanges } from "./items";
import type { Survey } from "./survey";

/**
 * The items that have a directive inside, each with the whole of every conditional that it cuts into.
 *
 *     #if NEW                   ┐
 *     instance C a where        │ one item
 *     #else                     │ a tangle
 *     instance D a => C a where │ another item, which holds `#endif`
 *     #endif                    │
 *         size = 1              ┘
 */
export function findTangles(file: Survey): LineRange[] {
  const { directives } = file;
  const margin = bodyMargin(file);
  const items = indivisibleRanges(file);
  const extents = conditionalExtents(file);
  const widen = (range: LineRange): LineRange => {
    let { start, end } = range;
    for (let line = range.start; line <= range.end; line++) {
      const extent = extents.get(line);
      if (extent) [start, end] = [Math.min(start, extent.start), Math.max(end, extent.end)];
    }
    if (continuesItem(file, { start, end }, margin))
      start = file.items.findLast((item) => item.firstLine < start)?.firstLine ?? start;
    return { start, end };
  };
  const isTangled = ({ start, end }: LineRange): boolean => directives.slice(start - 1, end).some(Boolean);
  const size = (ranges: readonly LineRange[]): number =>
    ranges.reduce((sum, { start, end }) => sum + end - start + 1, 0);

  let tangles = items.filter(isTangled);
  for (let before = 0; size(tangles) > before;) {
    before = size(tangles);
    tangles = mergeOverlapping([...tangles.map(widen), ...items]).filter(isTangled);
  }
  return tangles;
}

/** For the line of each `#if`, `#elif`, `#else` and `#endif`, all the lines of its conditional. */
function conditionalExtents({ directives }: Survey): Map<number, LineRange> {
  const extents = new Map<number, LineRange>();
  const conditionals = conditionalsOf(directives).values();
  const open: LineRange[] = [];
  directives.forEach((word, index) => {
    const opened = opensConditional(word) ? conditionals.next().value : undefined;
    if (opened) open.push({ start: opened.open + 1, end: Math.min(opened.close + 1, directives.length) });
    const extent = word === "endif" ? open.pop() : opened || startsNextBranch(word) ? open.at(-1) : undefined;
    if (extent) extents.set(index + 1, extent);
  });
  return extents;
}

/**
 * Whether some variant of the lines goes on with the item above them.
 *
 *     total = base
 *     #if FLAT
 *     base = 1
 *     #else
 *       where base = 2     belongs to `total`
 *     #endif
 */
function continuesItem({ directives, source, lexed }: Survey, { start, end }: LineRange, margin: number): boolean {
  if (!directives[start - 1]) return false;
  const { starts, count } = lexed.tokens;
  const tokens = starts.subarray(0, count);
  const firstToken = (line: number): number | undefined => {
    const offset = source.lineStart(line) + source.lineText(line).search(/\S/);
    return !isBlank(source.lineText(line)) && tokens.includes(offset) ? offset : undefined;
  };
  for (const variant of variantsOf(directives.slice(start - 1, end))) {
    const index = variant.findIndex((present, at) => present && firstToken(start + at) !== undefined);
    if (index >= 0 && source.column(firstToken(start + index) ?? 0) > margin + 1) return true;
  }
  return false;
}
