import type { Expression, If, MultiWayIf } from "../../syntax/tree";
import { lineBreak, newline, place, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printSide } from "./clause";
import { indentItems, type Position, printExpression } from "./expression";
import { hasHangingForm } from "./hanging";

const KEYWORD_LENGTH = "then".length;

export function writeIf(w: Writer, { condition, thenAt, whenTrue, elseAt, whenFalse }: If): void {
  const hangingStyle = w.style["if-style"] === "hanging";
  w.keyword("if");
  printExpression(w, condition);
  const branch = (keyword: string, start: number, body: Expression): (() => void) => {
    const hanging = hasHangingForm(w, body) && !w.comments.between(start, body.start);
    const followsWhole = hangingStyle && w.onOneLine(body);
    return () => {
      w.element({ start, end: start + KEYWORD_LENGTH }, () => w.text(keyword));
      w.withLayout(followsWhole ? w.multiline : w.isMultiline({ start, end: body.end }), () => {
        place(w, hanging && !followsWhole, () => printExpression(w, body));
      });
    };
  };
  // Both are prepared first: only the comments that are unprinted now count.
  const printThen = branch("then", thenAt, whenTrue);
  const printElse = branch("else", elseAt, whenFalse);
  w.withLayout(hangingStyle ? w.isMultiline(condition) : w.multiline, () => w.break());
  w.indentedIf(!hangingStyle, () => {
    printThen();
    w.break();
    printElse();
  });
}

export function writeMultiWayIf(w: Writer, { branches }: MultiWayIf, position: Position): void {
  const separator = w.edition.oneLineMultiWayIf ? lineBreak : newline;
  w.text("if");
  indentItems(w, position, () => {
    w.alignedIf(w.settings.mending, () =>
      separated(w, branches, separator, (_, side) => printSide(w, side, "->", false)),
    );
  });
}
