import { itemAt } from "../../syntax/spans";
import type { Application, Expression, TypeApplied } from "../../syntax/tree";
import { place, placeNormally } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { type Position, printContinued, printExpression } from "./expression";
import { hasHangingForm, isCommand } from "./hanging";
import { firstElementOfType, printType } from "./type";

/**
 * Every argument gets a line of its own, unless the last one hangs:
 *
 *     forM_ xs $ f a \x ->
 *         use x
 */
export function writeApplication(w: Writer, application: Application, position: Position): void {
  const { head, args } = application;
  const headPosition = { statement: position.statement, applied: w.edition.appliedBlockIndentsTwice };
  if (isCommand(w, head)) return writeCommandApplication(w, application, headPosition);
  const last = itemAt(args, -1);
  const { braces, level, multiline } = w;
  const { mending } = w.settings;
  const broken = w.breaks(head.start, last.start);
  const tooFar = w.edition.hangingObeysColumnLimit || mending ? broken : !w.sameLine(head.start, last.start);
  const hanging = hasHangingForm(w, last) && !tooFar;
  if (hanging) w.multiline = broken;
  if (hanging || !multiline) w.braces = true;
  printContinued(w, head, headPosition);
  for (const argument of args) {
    if (hanging && argument === last) w.space();
    else w.break();
    // The first break is not indented, which shows in the comments that it writes out.
    if (!hanging && argument === args[0]) w.shift(argumentShift(w, head, headPosition));
    if (argument === last) w.braces = braces && (!hanging || w.edition.hangingArgumentKeepsBraces || mending);
    printExpression(w, argument);
  }
  w.level = level;
  w.multiline = multiline;
}

/** The arguments of a bare block must stand left of its items. */
function argumentShift(w: Writer, head: Expression, { applied }: Position): number {
  const hasStatements = head.kind === "do" || head.kind === "comprehension";
  if (w.onOneLine(head)) return hasStatements ? 2 : w.step;
  const isBlock = hasStatements || head.kind === "case" || head.kind === "lambdaCase";
  return isBlock && !applied ? Math.trunc(w.step / 2) : w.step;
}

/** Each argument makes an element with a layout of its own. */
function writeCommandApplication(w: Writer, { head, args }: Application, headPosition: Position): void {
  for (const argument of args.toReversed()) w.enter({ start: head.start, end: argument.end });
  printContinued(w, head, headPosition);
  for (const argument of args) {
    place(w, w.edition.commandArgumentsHang, () => printExpression(w, argument));
    w.leave();
  }
}

export function writeTypeApplied(w: Writer, { head, type }: TypeApplied): void {
  printContinued(w, head, { statement: false, applied: w.settings.mending });
  placeNormally(w, () => {
    w.prefix("@", firstElementOfType(type));
    printType(w, type);
  });
}
