import { looksLikeDoc } from "../comments/doc-comments";
import type { Placed, TokenRange } from "../source/lexer/abridge";
import { firstFrom } from "../syntax/spans";
import type { Declaration, Module } from "../syntax/tree";
import { differOnlyInSpacing } from "./same-layout";

/** A top-level declaration of which formatting changed nothing that the parser sees. */
export interface Respaced {
  readonly declaration: Declaration;
  readonly before: TokenRange;
  readonly after: TokenRange;
}

/** First on its line, in column 1. */
const AT_MARGIN = 3;

export function findRespaced(module: Module, input: Placed, output: Placed): Respaced[] {
  if (module.openBraceAt >= 0) return [];
  const [inputItems, outputItems] = [itemsOf(input), itemsOf(output)];
  // Imports are merged, so the items are paired from the end.
  const shift = outputItems.length - inputItems.length;
  const { starts, ends } = input.tokens;
  const startOf = (item: number): number =>
    item < inputItems.length - 1 ? (starts[inputItems[item] ?? 0] ?? 0) : Infinity;
  const found: Respaced[] = [];
  let item = 0;
  for (const declaration of module.declarations) {
    while (startOf(item) < declaration.start) item++;
    const first = item;
    while (startOf(item) < declaration.end) item++;
    const before = rangeOf(inputItems, first, item);
    const after = rangeOf(outputItems, first + shift, item + shift);
    if (!before || !after || starts[before.from] !== declaration.start || ends[before.to - 1] !== declaration.end)
      continue;
    if (differOnlyInSpacing(input, before, output, after) && !mayTakeDoc(input, before) && !mayTakeDoc(output, after))
      found.push({ declaration, before, after });
  }
  return found;
}

/** The indexes of the tokens at the margin, and then that of the end. */
function itemsOf({ places }: Placed): number[] {
  const items: number[] = [];
  for (let index = -1; (index = places.indexOf(AT_MARGIN, index + 1)) >= 0;) items.push(index);
  return [...items, places.length];
}

function rangeOf(items: readonly number[], first: number, next: number): TokenRange | null {
  const [from, to] = [items[first], items[next]];
  return from !== undefined && to !== undefined && from < to ? { from, to } : null;
}

/** A doc at the margin above or below a declaration stands for itself. Any other nearby could be part of its tree. */
function mayTakeDoc({ text, tokens: { starts, ends, count }, comments }: Placed, { from, to }: TokenRange): boolean {
  const limit = to < count ? (starts[to] ?? 0) : Infinity;
  for (let index = firstFrom(comments, ends[from - 1] ?? 0), comment; (comment = comments[index++]);) {
    if (comment.start >= limit) break;
    const isInside = comment.start > (starts[from] ?? 0) && comment.start < (ends[to - 1] ?? 0);
    if ((isInside || (text[comment.start - 1] ?? "\n") !== "\n") && looksLikeDoc(text, comment)) return true;
  }
  return false;
}
