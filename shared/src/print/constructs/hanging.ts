import { itemAt, cover } from "../../syntax/spans";
import type { Expression, Statement } from "../../syntax/tree";
import type { Writer } from "../writer/writer";

/** Whether an expression may start on the line before it and put its own items below, like `f = do`. */
export function hasHangingForm(w: Writer, expression: Expression): boolean {
  switch (expression.kind) {
    case "do":
    case "case":
    case "lambdaCase":
      return true;
    case "lambda":
      return w.onOneLine(cover(expression.clause.patterns)) || isCommand(w, expression);
    case "proc":
      return w.onOneLine(expression.pattern);
    case "application":
      return hasHangingForm(w, itemAt(expression.args, -1)) && !isCommand(w, expression);
    case "chain":
      return (
        itemAt(expression.operators, -1).text === "$" &&
        hasHangingForm(w, itemAt(expression.operands, -1)) &&
        !isCommand(w, expression)
      );
    default:
      return false;
  }
}

/** Every command of arrow notation leads to an arrow tail or banana brackets. */
export function isCommand(w: Writer, node: Statement | undefined): boolean {
  if (!w.arrowNotation) return false;
  while (node && node.kind !== "arrowTail" && node.kind !== "banana") node = subcommand(node);
  return node !== undefined;
}

function subcommand(node: Statement): Statement | undefined {
  switch (node.kind) {
    case "parens":
      return node.inner;
    case "application":
      return node.head;
    case "chain":
      return node.operands[0];
    case "lambda":
      return node.clause.sides[0]?.body;
    case "case":
    case "lambdaCase":
      return node.alternatives[0]?.sides[0]?.body;
    case "if":
      return node.whenTrue;
    case "let":
      return node.body;
    case "do":
      return node.block.items.at(-1);
    default:
      return undefined;
  }
}
