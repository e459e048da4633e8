import type { Case, LambdaCase } from "../../syntax/tree";
import type { Writer } from "../writer/writer";
import { printClauses } from "./clause";
import { indentItems, type Position, printExpression } from "./expression";

export function writeCase(w: Writer, expression: Case | LambdaCase, position: Position): void {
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
