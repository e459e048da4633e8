import type { Expression, List, Range, Sum, Tuple } from "../../syntax/tree";
import { bracketed, padded, tupleBrackets } from "../writer/brackets";
import { comma, type Print, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { PLAIN, type Position, printExpression, writeExpression } from "./expression";

export function writeList(w: Writer, { items }: List, position: Position): void {
  bracketed(w, "[", "]", position.statement, () => separated(w, items, comma, printItem));
}

export function writeTuple(w: Writer, { items, unboxed }: Tuple, position: Position): void {
  const isSection = items.includes(null);
  w.withLayout(w.multiline && !isSection, () => {
    tupleBrackets(w, unboxed, position.statement, () => separated(w, items, isSection ? bareComma : comma, printItem));
  });
}

const bareComma = (w: Writer): void => w.text(",");

/**
 * A multi-line list or tuple inside another starts a full step in:
 *
 *     [
 *         [ 1
 *         , 2
 *         ]
 *     ]
 */
function printItem(w: Writer, item: Expression | null): void {
  if (!item) return;
  const { level } = w;
  w.align();
  w.enter(item);
  if (w.multiline && (item.kind === "list" || item.kind === "tuple")) {
    if (w.leadingCommas) w.newline();
    padToStep(w);
  }
  writeExpression(w, item, PLAIN);
  w.leave();
  w.level = level;
}

/** Makes up the difference between a two-column prefix such as `, ` and a full step. */
export function padToStep(w: Writer): void {
  w.text(" ".repeat(Math.max(0, w.step - 2)));
}

export function writeSum<T>(w: Writer, sum: Sum<T>, shifted: boolean, print: Print<T>): void {
  padded(w, "(#", "#)", shifted, () => {
    for (let bar = 0; bar < sum.barsBefore; bar++) w.keyword("|");
    print(w, sum.value);
    w.space();
    for (let bar = 0; bar < sum.barsAfter; bar++) w.keyword("|");
  });
}

export function writeRange(w: Writer, { from, next, limit }: Range, position: Position): void {
  bracketed(w, "[", "]", position.statement, () => {
    separated(w, next ? [from, next] : [from], comma, printExpression);
    w.break();
    w.text("..");
    if (!limit) return;
    w.space();
    printExpression(w, limit);
  });
}
