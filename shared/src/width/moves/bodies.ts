import { hasHangingForm } from "../../print/constructs/hanging";
import type { Writer } from "../../print/writer/writer";
import { itemAt } from "../../syntax/spans";
import type { Expression, Span } from "../../syntax/tree";
import { apart, at, type Move } from "./move";

/** Alone on a line, these keywords look lost, so no line is broken before them. */
export function isBareKeyword({ kind }: Expression): boolean {
  return kind === "do" || kind === "lambdaCase";
}

function isBlock(expression: Expression): boolean {
  return isBareKeyword(expression) || expression.kind === "case" || expression.kind === "lambda";
}

/** The `=`, `->` or `<-` between the two has to fit on the line of the head. */
function afterSign(w: Writer, head: Span | undefined, body: Span): Move {
  const signEnd = head && w.sameLine(head.end, body.start) ? at(body.start - 1) : head;
  return apart([signEnd, body]);
}

/** The break that leaves a trailing lambda, `do` or `case` hanging, if the expression ends in one. */
export function hang(w: Writer, expression: Expression): Move[] {
  if (!hasHangingForm(w, expression)) return [];
  switch (expression.kind) {
    case "application":
      return hang(w, itemAt(expression.args, -1));
    case "chain":
      return hang(w, itemAt(expression.operands, -1));
    case "do":
      return [apart([at(expression.start), ...expression.block.items])];
    case "case":
      return [apart([expression.scrutinee, ...expression.alternatives])];
    case "lambdaCase":
      return [apart([at(expression.start), ...expression.alternatives])];
    case "lambda": {
      const { patterns, sides } = expression.clause;
      const { body } = itemAt(sides, 0);
      return isBlock(body) ? hang(w, body) : [afterSign(w, patterns.at(-1), body)];
    }
    default:
      return [];
  }
}

/**
 * What follows `=`, `->` or `<-` moves down whole if that is enough. Otherwise what can hang does:
 *
 *     greet =                               greet = forM_ everyone $ \name ->
 *         forM_ names $ \name -> hi name        putStrLn (salutation <> name)
 */
export function beforeBody(w: Writer, head: Span | undefined, body: Expression): Move[] {
  const hanging = hang(w, body);
  const down = afterSign(w, head, body);
  if (hanging.length === 0) return [down];
  if (isBareKeyword(body)) return hanging;
  if (isBlock(body)) return [...hanging, down];
  return [{ ...down, onlyIfEnough: true }, ...hanging, down];
}
