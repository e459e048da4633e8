import type { Annotated, CostCentre, Expression, Parens, Section } from "../../syntax/tree";
import { containsKind } from "../../syntax/walk";
import { bracketed, parenthesised } from "../writer/brackets";
import { place, placeNormally } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { writeApplication, writeTypeApplied } from "./application";
import { writeArrowTail, writeBanana, writeProc } from "./arrow-notation";
import { printAnnotation, writeTermArrows } from "./arrows";
import { writeCase } from "./case";
import { writeClause } from "./clause";
import { writeList, writeRange, writeSum, writeTuple } from "./collections";
import { writeComprehension } from "./comprehension";
import { writeIf, writeMultiWayIf } from "./conditionals";
import { hasHangingForm, isCommand } from "./hanging";
import { writeLet } from "./let";
import { printMinus } from "./minus";
import { printName, writeName } from "./names";
import { writeChain } from "./operators";
import { writeQuasiQuote, writeQuote, writeSplice } from "./quotes";
import { writeProjection, writeRecord } from "./records";
import { writeDo } from "./statements";
import { writeString } from "./strings";
import { printType } from "./type";

/** Where an expression stands. */
export interface Position {
  /** It starts a statement, so no later line of it may start in its first column. */
  readonly statement: boolean;
  /** It is applied to arguments, which its own items must stand right of. */
  readonly applied: boolean;
}

export const PLAIN: Position = { statement: false, applied: false };
export const STATEMENT: Position = { statement: true, applied: false };

/** Throughout this folder, `print` opens the node's element and `write` expects it to be open. */
export function printExpression(w: Writer, expression: Expression, position = PLAIN): void {
  if (expression.kind === "name") return printName(w, expression);
  w.enter(expression);
  writeExpression(w, expression, position);
  w.leave();
}

/**
 * An operand, or the head of an application. A block on one line would take in what follows, even from the next line:
 *
 *     do { a }
 *         <|> b
 */
export function printContinued(w: Writer, expression: Expression, position = PLAIN): void {
  if (!w.settings.mending || !w.onOneLine(expression)) printExpression(w, expression, position);
  else w.withBraces(true, () => printExpression(w, expression, position));
}

/** Hanging if it has a hanging form and starts on the line of `anchor`, else below and indented. */
export function placeAfter(w: Writer, anchor: number, expression: Expression, position = PLAIN): void {
  const hanging = w.sameLine(anchor, expression.start) && hasHangingForm(w, expression);
  place(w, hanging, () => printExpression(w, expression, position));
}

/** The items of a `do`, `case` or multi-way `if`. */
export function indentItems(w: Writer, position: Position, print: () => void): void {
  const { level } = w;
  w.break();
  w.shift(w.step);
  if (position.applied) w.shift(w.step);
  print();
  w.level = level;
}

export function writeExpression(w: Writer, expression: Expression, position: Position): void {
  switch (expression.kind) {
    case "name":
      return writeName(w, expression);
    case "application":
      return writeApplication(w, expression, position);
    case "chain":
      return writeChain(w, expression, position);
    case "parens":
      return writeParens(w, expression, position);
    case "literal":
      return w.atom(expression.text);
    case "string":
      return writeString(w, expression);
    case "typeApplied":
      return writeTypeApplied(w, expression);
    case "negation":
      printMinus(w, expression.operand);
      return printExpression(w, expression.operand);
    case "section":
      return writeSection(w, expression);
    case "tuple":
      return writeTuple(w, expression, position);
    case "list":
      return writeList(w, expression, position);
    case "sum":
      return writeSum(w, expression, false, printExpression);
    case "range":
      return writeRange(w, expression, position);
    case "comprehension":
      return writeComprehension(w, expression, position);
    case "record":
      return writeRecord(w, expression);
    case "fieldAccess":
      printExpression(w, expression.record);
      w.text(".");
      return printName(w, expression.field);
    case "projection":
      return writeProjection(w, expression);
    case "lambda":
      return writeClause(w, expression.clause, "lambda");
    case "case":
    case "lambdaCase":
      return writeCase(w, expression, position);
    case "if":
      return writeIf(w, expression);
    case "multiWayIf":
      return writeMultiWayIf(w, expression, position);
    case "let":
      return writeLet(w, expression, position);
    case "do":
      return writeDo(w, expression, position);
    case "annotated":
      return writeAnnotated(w, expression);
    case "static":
      w.text("static");
      return placeNormally(w, () => printExpression(w, expression.expression));
    case "costCentre":
      return writeCostCentre(w, expression, position);
    case "typeTerm":
      w.keyword("type");
      return printType(w, expression.type);
    case "arrows":
      return writeTermArrows(w, expression);
    case "quote":
      return writeQuote(w, expression);
    case "nameQuote":
      w.prefix(expression.ticks, expression.name);
      if (expression.ticks === "'" && expression.name.text[1] === "'" && !expression.name.qualifier) w.space();
      return printName(w, expression.name);
    case "splice":
      return writeSplice(w, expression);
    case "quasiQuote":
      return writeQuasiQuote(w, expression);
    case "proc":
      return writeProc(w, expression);
    case "arrowTail":
      return writeArrowTail(w, expression, position);
    case "banana":
      return writeBanana(w, expression, position);
  }
}

function writeParens(w: Writer, parens: Parens<Expression>, position: Position): void {
  const print = (): void => printExpression(w, parens.inner);
  if (isCommand(w, parens)) return bracketed(w, "(", ")", false, () => w.aligned(print));
  const { braces } = w;
  w.braces = false;
  parenthesised(w, parens, parens.inner, position.statement, print);
  w.braces = braces;
}

function writeSection(w: Writer, { side, operator, operand }: Section): void {
  printContinued(w, side === "left" ? operand : operator);
  placeNormally(w, () => printExpression(w, side === "left" ? operator : operand));
}

const BLOCKS = ["do", "case", "lambdaCase", "multiWayIf"];

function writeAnnotated(w: Writer, { expression, type }: Annotated): void {
  w.aligned(() => {
    if (!w.settings.mending || !BLOCKS.some((kind) => containsKind(expression, kind))) printExpression(w, expression);
    else {
      // `::` has to come after a closing brace, or left of the block's items.
      w.withBraces(true, () => w.indented(() => printExpression(w, expression)));
      if (w.style["function-arrows"] !== "leading") w.tightBreak();
    }
    printAnnotation(w, type);
  });
}

function writeCostCentre(w: Writer, { label, labelAt, expression }: CostCentre, position: Position): void {
  w.text("{-# SCC ");
  w.atom(w.edition.quotesCostCentreNames || w.source.text[labelAt] === '"' ? `"${label}"` : label);
  w.text(" #-}");
  w.break();
  w.indentedIf(position.statement, () => printExpression(w, expression));
}
