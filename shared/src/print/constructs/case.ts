import type { Case, LambdaCase } from "../../syntax/tree";
import type { Writer } from "../writer/writer";
import { printClauses } from "./clause";
import { indentItems, type Position, printExpression } from "./expression";

export function writeCase(w: Writer, expression: Case | LambdaCase, position: Position): void {
  const { start, openBraceAt, alternatives, nextAt } = expression;
  const first = w.edition.blockReachesAlignedToken && openBraceAt < 0 ? alternatives[0] : undefined;
  // A `where` in the column of the alternatives follows a virtual semicolon, which older parsers count as theirs.
  if (first && w.source.text.startsWith("where", nextAt) && w.source.column(nextAt) === w.source.column(first.start)) {
    w.element({ start, end: nextAt }, () => writeParts(w, expression, position));
  } else {
    writeParts(w, expression, position);
  }
}

function writeParts(w: Writer, expression: Case | LambdaCase, position: Position): void {
  if (expression.kind === "case") {
    w.keyword("case");
    printExpression(w, expression.scrutinee);
    w.space();
    w.text("of");
  } else {
    w.text(`\\${expression.keyword}`);
  }
  const { alternatives } = expression;
  const form = expression.kind === "case" ? "alternative" : "lambdaAlternative";
  const isOneLineStatement = position.statement && !position.applied && !w.multiline;
  w.withBraces(w.braces || (isOneLineStatement && w.edition.bracesOneLineCaseStatement), () => {
    indentItems(w, position, () => printClauses(w, alternatives, form, w.braces || alternatives.length === 0));
  });
}
