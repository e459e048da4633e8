import { itemAt } from "../../syntax/spans";
import type { Application, Expression, TypeApplied } from "../../syntax/tree";
import { placeNormally } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { type Position, printExpression } from "./expression";
import { hasHangingForm, isCommand } from "./hanging";
import { firstElementOfType, printType } from "./type";

const APPLIED: Position = { statement: false, applied: true };
const APPLIED_STATEMENT: Position = { statement: true, applied: true };

/**
 * Every argument gets a line of its own, unless the last one hangs:
 *
 *     forM_ xs $ f a \x ->
 *         use x
 */
export function writeApplication(w: Writer, application: Application, position: Position): void {
  const { head, args } = application;
  const headPosition = position.statement ? APPLIED_STATEMENT : APPLIED;
  if (isCommand(w, head)) return writeCommandApplication(w, application, headPosition);
  const last = itemAt(args, -1);
  const hanging = hasHangingForm(w, last) && !w.breaks(head.start, last.start);
  const { braces, level, multiline } = w;
  if (hanging) w.multiline = false;
  if (!w.multiline) w.braces = true;
  printExpression(w, head, headPosition);
  for (const argument of args) {
    w.break();
    if (!hanging && argument === args[0]) w.shift(isOneLineBlock(w, head) ? 2 : w.step);
    if (argument === last) w.braces = braces;
    printExpression(w, argument);
  }
  w.level = level;
  w.multiline = multiline;
}

/** Its arguments must stand left of its first statement. */
function isOneLineBlock(w: Writer, head: Expression): boolean {
  return (head.kind === "do" || head.kind === "comprehension") && w.onOneLine(head);
}

/** Each argument makes an element with a layout of its own. */
function writeCommandApplication(w: Writer, { head, args }: Application, headPosition: Position): void {
  for (const argument of args.toReversed()) w.enter({ start: head.start, end: argument.end });
  printExpression(w, head, headPosition);
  for (const argument of args) {
    placeNormally(w, () => printExpression(w, argument));
    w.leave();
  }
}

export function writeTypeApplied(w: Writer, { head, type }: TypeApplied): void {
  printExpression(w, head);
  placeNormally(w, () => {
    w.prefix("@", firstElementOfType(type));
    printType(w, type);
  });
}
