import { isLevel, isSeparator, type Level, regroup } from "../../fixity/regroup";
import { itemAt } from "../../syntax/spans";
import type { Chain, Expression } from "../../syntax/tree";
import type { Writer } from "../writer/writer";
import { PLAIN, type Position, printExpression, STATEMENT } from "./expression";
import { hasHangingForm, isCommand } from "./hanging";
import { printName } from "./names";

type Operand = Expression | Level<Expression>;

/**
 *     hanging       trailing       leading     flush
 *     f $ g $ do    f $            a           do a
 *         act           g $            + b     <|> b
 *                           x          + c
 */
type ChainStyle = "hanging" | "trailing" | "leading" | "flush";

export function writeChain(w: Writer, chain: Chain<Expression>, position: Position): void {
  const firstPosition = position.statement ? STATEMENT : PLAIN;
  printOperand(w, regroup(chain, w.settings.fixityOf), firstPosition, isCommand(w, chain));
}

function printOperand(w: Writer, operand: Operand, position: Position, command: boolean): void {
  if (!isLevel(operand)) return printExpression(w, operand, position);
  const { operands, operators } = operand;
  const { braces, level, multiline } = w;
  const hanging = hangsAfter(w, itemAt(operands, 0), itemAt(operands, -1));
  const style = styleOf(w, operand, hanging, command);
  w.braces = hanging || style === "trailing" || !multiline;
  w.multiline = w.isMultiline(operand);
  const first = itemAt(operands, 0);
  // What ends a later operand stands right of the next operator already.
  w.braces ||= w.settings.mending && w.onOneLine(first);
  printOperand(w, first, position, command);
  operators.forEach(({ name }, index) => {
    const right = itemAt(operands, index + 1);
    const isLast = index === operators.length - 1;
    if (style === "leading") w.level = level;
    if (style === "leading" || style === "flush") w.break();
    else w.space();
    if (style === "leading") w.shift(w.step);
    printName(w, name);
    if (style !== "trailing" || (isLast && !w.onOneLine(right) && hangsAfter(w, itemAt(operands, index), right))) {
      w.space();
    } else {
      w.break();
      w.shift(w.step);
    }
    if (isLast) w.braces = braces;
    printOperand(w, right, PLAIN, command);
  });
  w.level = level;
  w.multiline = multiline;
}

function hangsAfter(w: Writer, left: Operand, right: Operand): boolean {
  return !isLevel(right) && w.sameLine(left.start, right.start) && hasHangingForm(w, right);
}

function styleOf(w: Writer, level: Level<Expression>, hanging: boolean, command: boolean): ChainStyle {
  if (command) return hanging ? "hanging" : "leading";
  if (!hanging && canTrail(w, level)) return "trailing";
  const first = itemAt(level.operands, 0);
  // A full step would put the operator inside the block.
  if (w.step > 2 && first.kind === "do" && w.onOneLine(first) && !w.settings.mending) return "flush";
  return hanging ? "hanging" : "leading";
}

function canTrail(w: Writer, { operands, operators }: Level<Expression>): boolean {
  if (!w.style["trailing-section-operators"]) return false;
  const longChainMayTrail = !w.edition.longChainTrailsOnlyToBlock || hasHangingForm(w, rightmost(itemAt(operands, -1)));
  if (operators.length > 1 && !longChainMayTrail) return false;
  return operators.every((operator, index) => {
    const left = itemAt(operands, index);
    if (!isSeparator(operator) || !w.onOneLine(left) || rightmost(left).kind === "do") return false;
    if (w.comments.precedes(operator.name)) return false;
    // A comment would send the operator to the start of the next line, which may be the block's own column.
    return !(w.settings.mending && w.comments.between(left.end, operator.name.start));
  });
}

function rightmost(operand: Operand): Expression {
  return isLevel(operand) ? rightmost(itemAt(operand.operands, -1)) : operand;
}
