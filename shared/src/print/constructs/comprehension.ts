import { itemAt } from "../../syntax/spans";
import type { Comprehension, Span } from "../../syntax/tree";
import { bracketed } from "../writer/brackets";
import type { Writer } from "../writer/writer";
import { type Position, printExpression } from "./expression";
import { printQualifiers } from "./statements";

export function writeComprehension(w: Writer, comprehension: Comprehension, position: Position): void {
  const ownFrame = w.edition.comprehensionHasOwnFrame;
  const printInside = (): void =>
    w.element(insideOf(w, comprehension), () => {
      w.alignedIf(ownFrame, () => printExpression(w, comprehension.result));
      for (const qualifiers of comprehension.branches) {
        w.break();
        printQualifiers(w, qualifiers);
      }
    });
  if (!ownFrame) return bracketed(w, "[", "]", position.statement, printInside);
  w.aligned(() => {
    w.text("[");
    if (w.multiline) w.space();
    if (w.multiline && position.statement) w.align();
    printInside();
    w.tightBreak();
    w.text("]");
  });
}

function insideOf(w: Writer, { result, branches }: Comprehension): Span {
  const qualifiers = itemAt(branches, -1);
  if (w.edition.comprehensionSpansAllQualifiers || branches.length > 1)
    return { start: result.start, end: itemAt(qualifiers, -1).end };
  // A `then` takes in the qualifiers before it.
  const first = qualifiers.findLast(({ kind }) => kind === "transform") ?? itemAt(qualifiers, 0);
  return { start: result.start, end: first.end };
}
