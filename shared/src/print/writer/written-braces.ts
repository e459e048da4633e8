import { Token, type Tokens } from "../../source/lexer";
import type { Node } from "../../syntax/walk";
import { block } from "./separators";
import type { Writer } from "./writer";

/** Where the first item starts in each pair of braces. */
export function findBracedItems({ count, types, starts }: Tokens): Set<number> {
  const firstItems = new Set<number>();
  let opened = false;
  for (let index = 0; index < count; index++) {
    if (types[index] === Token.Semicolon) continue;
    if (opened) firstItems.add(starts[index] ?? 0);
    opened = types[index] === Token.OpenBrace;
  }
  return firstItems;
}

/** Whether the block of these items keeps its braces. An empty one has them in any case. */
export function keepsBraces({ settings: { bracedItems } }: Writer, items: readonly (Node | "gap")[]): boolean {
  if (!bracedItems) return false;
  const first = items.find((item) => item !== "gap" && item.kind !== "doc");
  return typeof first !== "object" || bracedItems.has(first.start);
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
