import type { FieldDeclaration, RecordFields, Type } from "../../syntax/tree";
import { recordBraces } from "../writer/brackets";
import { printDoc, printDocAbove } from "../writer/docs";
import { comma, eachAligned, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation } from "./arrows";
import { printNames } from "./names";
import { printType } from "./type";

export function writeRecordFields(w: Writer, { fields }: RecordFields): void {
  recordBraces(w, () => separated(w, fields, comma, eachAligned(printField)));
}

export function printMultiplicity(w: Writer, multiplicity: Type | "one"): void {
  w.text("%");
  if (multiplicity === "one") w.text("1");
  else printType(w, multiplicity);
}

function printField(w: Writer, field: FieldDeclaration): void {
  const { doc } = field;
  w.enter(field);
  // `{-- |` would open a comment.
  if (doc && w.settings.mending) w.space();
  if (!w.leadingCommas) printDocAbove(w, doc);
  w.aligned(() => printNames(w, field.names));
  if (field.multiplicity) {
    w.space();
    printMultiplicity(w, field.multiplicity);
  }
  printAnnotation(w, field.type, "field");
  if (doc && w.leadingCommas) {
    w.newline();
    w.shifted(-w.step, () => printDoc(w, doc, "^"));
  }
  w.leave();
}
