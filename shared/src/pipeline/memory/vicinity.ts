/**
 * A long paragraph that was edited in one place is formatted without the items that are far from the edit. Those were
 * formatted before, and are put back if the items on both sides of their gap come out as they went in.
 *
 *     instance C T where         instance C T where
 *         a = 1                      a = 1
 *         b = 2                      d = 4              the gap was above this line
 *         c = 3             →        e  =  5
 *         d = 4
 *         e  =  5
 */
import { type Difference, differenceOf } from "../../source/difference";
import type { Stack } from "./stacks";

/** A formatted text, without white space at its end. */
export interface Stacked {
  readonly text: string;
  readonly stacks: readonly Stack[];
}

/** Whole items of one stack, by their offsets in the earlier text. */
interface Gap {
  readonly stack: Stack;
  readonly from: number;
  readonly to: number;
  /** For a gap below the edit, where the item above it starts. Null for a gap above the edit. */
  readonly guard: number | null;
}

export interface Vicinity {
  readonly text: string;
  readonly earlier: Stacked;
  /** In order. `at` and `guard` are offsets in the vicinity. */
  readonly gaps: readonly (Gap & { readonly at: number })[];
}

const lengthOf = (gaps: readonly Gap[]): number => gaps.reduce((sum, { from, to }) => sum + to - from, 0);

/** `edit` is how `text` differs from the earlier one. Null if too little can be left out to pay. */
export function vicinityOf(text: string, earlier: Stacked, edit: Difference): Vicinity | null {
  const candidates = earlier.stacks.flatMap((stack) => gapsOf(stack, edit)).sort((a, b) => a.from - b.from);
  const gaps: Vicinity["gaps"][number][] = [];
  let [kept, copied] = ["", 0];
  for (const gap of candidates) {
    const shift = gap.guard === null ? 0 : edit.newEnd - edit.oldEnd;
    // It lies inside the gap before it.
    if (gap.from + shift < copied) continue;
    kept += text.slice(copied, gap.from + shift);
    copied = gap.to + shift;
    const guard = gap.guard && gap.guard + shift - lengthOf(gaps.filter(({ to }) => to <= (gap.guard ?? 0)));
    gaps.push({ ...gap, at: kept.length, guard });
  }
  kept += text.slice(copied);
  return kept.length < 0.7 * text.length ? { text: kept, earlier, gaps } : null;
}

/** The first and the last item stay, and so do the edited ones with one neighbour on each side. */
function gapsOf(stack: Stack, { oldStart, oldEnd }: Difference): Gap[] {
  const above = stack.starts.filter((start) => start <= oldStart);
  const [next = 0, ...below] = stack.starts.filter((start) => start > oldEnd);
  const [from = 0] = below;
  return [
    { stack, from: above[0] ?? 0, to: above.at(-2) ?? 0, guard: null },
    { stack, from, to: below.at(-1) ?? 0, guard: next },
  ].filter((gap) => gap.from < gap.to);
}

/** Fills the gaps of a formatted vicinity. Null if the edit or its formatting reached as far as one of them. */
export function restore({ text, earlier, gaps }: Vicinity, output: Stacked): Stacked | null {
  const change = differenceOf(text.trimEnd(), output.text);
  const growth = change ? change.newEnd - change.oldEnd : 0;
  const isUntouched = ({ at, guard, stack }: Vicinity["gaps"][number]) =>
    !change || (guard === null ? change.oldStart > at + stack.lead.length : change.oldEnd <= guard);
  if (!gaps.every(isUntouched)) return null;

  const placed = gaps.map((gap) => ({ ...gap, at: gap.at + (gap.guard === null ? 0 : growth) }));
  const moved = (offset: number) => offset + lengthOf(placed.filter(({ at }) => at <= offset));
  const stacks = output.stacks.map((stack) => ({ ...stack, starts: stack.starts.map(moved) }));
  let [whole, copied] = ["", 0];
  for (const { stack, from, to, at } of placed) {
    const home = stacks[output.stacks.findIndex(({ starts }) => starts.includes(at))];
    // The edit may have put the same lines into another kind of block, or into a comment.
    if (home?.kind !== stack.kind || home.lead !== stack.lead) return null;
    whole += output.text.slice(copied, at);
    copied = at;
    const shift = whole.length - from;
    const inGap = ({ starts }: Stack) =>
      starts.filter((start) => start >= from && start < to).map((start) => start + shift);
    home.starts = [...home.starts, ...inGap(stack)].sort((a, b) => a - b);
    for (const inner of earlier.stacks) {
      const [first = 0] = inner.starts;
      if (first > from && first < to) stacks.push({ ...inner, starts: inGap(inner) });
    }
    whole += earlier.text.slice(from, to);
  }
  return { text: whole + output.text.slice(copied), stacks };
}
