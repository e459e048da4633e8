import type { FieldDeclaration, RecordFields, Type } from "../../syntax/tree";
import { emptyContent, recordBraces } from "../writer/brackets";
import { isBrokenByDoc, printDoc, printDocBefore } from "../writer/docs";
import { comma, eachAligned, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation } from "./arrows";
import { printNames } from "./names";
import { printType } from "./type";

export function writeRecordFields(w: Writer, { start, fields }: RecordFields): void {
  if (isBrokenByDoc(w, fields)) w.multiline = true;
  recordBraces(w, () =>
    fields.length > 0 ? separated(w, fields, comma, eachAligned(printField)) : emptyContent(w, start),
  );
}

export function printMultiplicity(w: Writer, multiplicity: Type | "one"): void {
  w.text("%");
  if (multiplicity === "one") w.text("1");
  else printType(w, multiplicity);
}

function printField(w: Writer, field: FieldDeclaration): void {
  const { doc } = field;
  w.enter(field);
  if (!w.leadingCommas) printDocBefore(w, doc, w.multiline);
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
