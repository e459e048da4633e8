import { itemAt } from "../../syntax/spans";
import type { Comprehension } from "../../syntax/tree";
import type { Writer } from "../writer/writer";
import { type Position, printExpression } from "./expression";
import { printQualifiers } from "./statements";

export function writeComprehension(w: Writer, { result, branches }: Comprehension, position: Position): void {
  const inside = { start: result.start, end: itemAt(itemAt(branches, -1), -1).end };
  w.aligned(() => {
    w.text("[");
    if (w.multiline) w.space();
    if (w.multiline && position.statement) w.align();
    w.element(inside, () => {
      w.aligned(() => printExpression(w, result));
      for (const qualifiers of branches) {
        w.break();
        printQualifiers(w, qualifiers);
      }
    });
    w.tightBreak();
    w.text("]");
  });
}
