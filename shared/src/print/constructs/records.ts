import { itemAt } from "../../syntax/spans";
import type { Expression, Name, Pattern, Projection, RecordField, RecordOf } from "../../syntax/tree";
import { bracketed, recordBody } from "../writer/brackets";
import { comma, eachAligned, placeNormally, type Print, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { placeAfter, printExpression } from "./expression";
import { printName } from "./names";
import { printPattern } from "./pattern";

export function writeRecord(w: Writer, record: RecordOf<Expression, Expression>): void {
  printExpression(w, record.head);
  printFields(w, record, eachAligned(printExpressionField));
}

export function writeRecordPattern(w: Writer, record: RecordOf<Name, Pattern>): void {
  printName(w, record.head);
  printFields(w, record, printPatternField);
}

export function writeProjection(w: Writer, { path }: Projection): void {
  bracketed(w, "(", ")", false, () => {
    w.prefix(".", itemAt(path, 0));
    printPath(w, path);
  });
}

function printPath(w: Writer, path: readonly Name[]): void {
  separated(w, path, () => w.text("."), printName);
}

function printFields<T>(w: Writer, { fields, dots }: RecordOf<unknown, T>, print: Print<RecordField<T>>): void {
  recordBody(w, () => {
    separated(w, fields, comma, print);
    if (!dots) return;
    if (fields.length > 0) comma(w);
    w.text("..");
  });
}

function printField<T>(w: Writer, field: RecordField<T>, placeValue: (value: T) => void): void {
  w.enter(field);
  printPath(w, field.path);
  if (field.value) {
    w.space();
    w.equals();
    placeValue(field.value);
  }
  w.leave();
}

function printExpressionField(w: Writer, field: RecordField<Expression>): void {
  printField(w, field, (value) => placeAfter(w, itemAt(field.path, -1).end, value));
}

function printPatternField(w: Writer, field: RecordField<Pattern>): void {
  printField(w, field, (value) => placeNormally(w, () => printPattern(w, value)));
}
