import type { Expression, If, MultiWayIf } from "../../syntax/tree";
import { lineBreak, newline, place, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { inBraces, keepsBraces } from "../writer/written-braces";
import { printSide } from "./clause";
import { indentItems, PLAIN, type Position, printExpression, writeExpression } from "./expression";
import { hasHangingForm } from "./hanging";

const KEYWORD_LENGTH = "then".length;

export function writeIf(w: Writer, { start: ifAt, condition, thenAt, whenTrue, elseAt, whenFalse }: If): void {
  const hangingStyle = w.style["if-style"] === "hanging";
  w.keyword("if");
  // GHC suspends the layout rule directly after `if`, but an unknown pragma ends that.
  w.indentedIf(w.source.text.slice(ifAt, condition.start).includes("{-#"), () => printExpression(w, condition));
  const branch = (keyword: string, start: number, body: Expression): (() => void) => {
    if (!w.edition.branchKeywordsAreElements) return () => printBareBranch(w, keyword, body);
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

/** The branch alone decides its break, and takes the comments from before its keyword too. */
function printBareBranch(w: Writer, keyword: string, body: Expression): void {
  w.keyword(keyword);
  w.element(body, () => place(w, hasHangingForm(w, body), () => writeExpression(w, body, PLAIN)));
}

export function writeMultiWayIf(w: Writer, { branches }: MultiWayIf, position: Position): void {
  const braced = keepsBraces(w, branches) || (w.settings.mending && w.braces && !w.multiline);
  const separator = w.edition.oneLineMultiWayIf || braced ? lineBreak : newline;
  const print = (): void => separated(w, branches, separator, (_, side) => printSide(w, side, "->", false));
  w.text("if");
  indentItems(w, { ...position, applied: position.applied || w.edition.multiWayIfIndentsTwice }, () => {
    if (braced) inBraces(w, print);
    else w.alignedIf(w.settings.mending, print);
  });
}
