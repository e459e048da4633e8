import type { Do, Expression, Statement, Statements, Transform } from "../../syntax/tree";
import { comma, eachAligned, placeNormally, type Print, separated, spacedItem } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { layoutBlock } from "../writer/written-braces";
import { indentItems, placeAfter, PLAIN, type Position, printExpression, STATEMENT } from "./expression";
import { writeLetStatement } from "./let";
import { printPattern } from "./pattern";

export function writeDo(w: Writer, expression: Do, position: Position): void {
  const onOneLine = !w.multiline;
  w.text(expression.keyword);
  indentItems(w, position, () => printStatements(w, expression.block, onOneLine));
}

function printStatements(w: Writer, statements: Statements, bracesInside: boolean): void {
  if (w.settings.mending && statements.items.length === 0) return w.text("{}");
  w.element(statements, () => {
    layoutBlock(w, statements.items, (statement, isLast) => {
      w.braces = isLast
        ? bracesInside && w.edition.bracesLastStatement
        : bracesInside || (w.settings.mending && !w.multiline);
      spacedItem(w, statement, () => writeStatement(w, statement, STATEMENT));
    });
  });
}

/** `|` and the guards of a right-hand side. */
export function printGuards(w: Writer, guards: readonly Statement[]): void {
  printAfterBar(
    w,
    guards,
    eachAligned((_, guard) => w.element(guard, () => writeStatement(w, guard, PLAIN))),
  );
}

/** `|` and one branch of a comprehension. Unlike a guard, a qualifier is aligned only after its comments. */
export function printQualifiers(w: Writer, qualifiers: readonly Statement[]): void {
  printAfterBar(w, qualifiers, (_, qualifier) => {
    w.element(qualifier, () => w.aligned(() => writeStatement(w, qualifier, PLAIN)));
  });
}

function printAfterBar(w: Writer, statements: readonly Statement[], print: Print<Statement>): void {
  w.keyword("|");
  // After a trailing comma, the next line would be read as a further binding of a `let`.
  const braces = w.braces || (w.settings.bracedBlocks !== null && w.multiline && !w.leadingCommas);
  w.withBraces(braces, () => w.alignedIf(!w.leadingCommas, () => separated(w, statements, comma, print)));
}

function writeStatement(w: Writer, statement: Statement, position: Position): void {
  switch (statement.kind) {
    case "bind":
      printPattern(w, statement.pattern);
      w.space();
      w.symbol("<-");
      return placeAfter(
        w,
        statement.pattern.end,
        statement.expression,
        w.edition.boundExpressionIsStatement ? position : PLAIN,
      );
    case "letStatement":
      return writeLetStatement(w, statement);
    case "rec":
      w.keyword("rec");
      return w.aligned(() => printStatements(w, statement.block, false));
    case "transform":
      return writeTransform(w, statement);
    default:
      return printExpression(w, statement, position);
  }
}

function writeTransform(w: Writer, { group, using, by }: Transform): void {
  const phrase = (words: string, expression: Expression): void => {
    w.text(words);
    placeNormally(w, () => printExpression(w, expression));
  };
  if (!by) return phrase(group ? "then group using" : "then", using);
  phrase(group ? "then group by" : "then", group ? by : using);
  w.break();
  phrase(group ? "using" : "by", group ? using : by);
}
