import { Token, type Tokens } from "../../source/lexer";
import { cover } from "../../syntax/spans";
import type { Node } from "../../syntax/walk";
import type { BracedBlocks } from "../mending";
import { block } from "./separators";
import type { Writer } from "./writer";

/**
 * A block keeps the braces that it was written with. It gains some before a minus,
 * which is the one operator that would start a new item if it stood in the block's column.
 */
export function findBracedBlocks({ count, types, starts, ends }: Tokens): BracedBlocks {
  const blocks = { starts: new Set<number>(), ends: new Set<number>() };
  let opened = false;
  for (let index = 0; index < count; index++) {
    if (types[index] === Token.Semicolon) continue;
    if (opened) blocks.starts.add(starts[index] ?? 0);
    if (types[index] === Token.Minus) blocks.ends.add(ends[index - 1] ?? 0);
    opened = types[index] === Token.OpenBrace;
  }
  return blocks;
}

/** Whether the block of these items has braces. If any has, an empty one does too. */
export function keepsBraces({ settings: { bracedBlocks } }: Writer, items: readonly (Node | "gap")[]): boolean {
  if (!bracedBlocks) return false;
  const code = items.filter((item): item is Node => item !== "gap" && item.kind !== "doc");
  const { start, end } = cover(code);
  return code.length === 0 || bracedBlocks.starts.has(start) || bracedBlocks.ends.has(end);
}

/**
 * A block that layout delimits, unless it keeps its braces. Its semicolons lead, so no inner block takes them:
 *
 *     do
 *         { a <- do
 *             b
 *         ; c
 *         }
 */
export function layoutBlock<T extends Node | "gap">(
  w: Writer,
  items: readonly T[],
  print: (item: T, isLast: boolean) => void,
): void {
  const { semicolonLevel } = w;
  w.semicolonLevel = -1;
  if (!keepsBraces(w, items)) block(w, items, print);
  else if (items.length === 0) w.text("{}");
  else inBraces(w, () => w.withBraces(false, () => block(w, items, print)));
  w.semicolonLevel = semicolonLevel;
}

export function inBraces(w: Writer, print: () => void): void {
  const { semicolonLevel } = w;
  w.aligned(() => {
    w.semicolonLevel = w.nextColumn;
    w.keyword("{");
    w.aligned(print);
    w.break();
    w.text("}");
  });
  w.semicolonLevel = semicolonLevel;
}
