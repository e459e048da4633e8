import type { ArrowTail, Banana, Proc } from "../../syntax/tree";
import { padded } from "../writer/brackets";
import { place, placeNormally } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { PLAIN, type Position, printContinued, printExpression, STATEMENT } from "./expression";
import { hasHangingForm } from "./hanging";
import { writePattern } from "./pattern";

export function writeProc(w: Writer, { pattern, command }: Proc): void {
  w.text("proc");
  w.element(pattern, () => {
    placeNormally(w, () => writePattern(w, pattern, false));
    w.break();
  });
  w.symbol("->");
  place(w, hasHangingForm(w, command), () => printExpression(w, command));
}

export function writeArrowTail(w: Writer, { left, arrow, right }: ArrowTail, position: Position): void {
  const input = arrow.startsWith("-") ? right : left;
  const startsStatement = position.statement && (w.edition.arrowTailStartsStatement || w.settings.mending);
  printContinued(w, left, startsStatement ? STATEMENT : PLAIN);
  placeNormally(w, () => {
    w.symbol(arrow);
    place(w, hasHangingForm(w, input), () => printExpression(w, right));
  });
}

export function writeBanana(w: Writer, { operator, commands }: Banana, position: Position): void {
  padded(w, w.spell("(|"), w.spell("|)"), position.statement, () => {
    printExpression(w, operator);
    for (const command of commands) placeNormally(w, () => printExpression(w, command));
  });
}
