import { cover } from "../../syntax/spans";
import type { Constructor, CType, DataDeclaration, GadtConstructor } from "../../syntax/tree";
import { blockItem, placeNormally, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { layoutBlock } from "../writer/written-braces";
import { printBinder, printForall } from "./binders";
import { isDocumented, printConstructor, writeGadtConstructor } from "./constructors";
import { printContextAndArrow, printHeadContext } from "./context";
import { printDerivingClauses } from "./deriving";
import { headSpan, printHead } from "./heads";
import { printType } from "./type";

export function writeData(w: Writer, data: DataDeclaration, associated: boolean): void {
  const { constructors } = data;
  const ctypeInHeader = w.edition.ctypeIsInHeader ? data.ctype : null;
  const header = cover([ctypeInHeader, data.context, headSpan(data.head), data.annotation]);
  w.keyword(data.instance && !associated ? `${data.keyword} instance` : data.keyword);
  if (data.ctype && !ctypeInHeader) printCType(w, data.ctype);
  w.indented(() => {
    w.layoutOf(header, () => printHeader(w, data, ctypeInHeader));
    if (isGadt(constructors)) {
      w.layoutOf(header, () => w.break());
      w.text("where");
      w.break();
      layoutBlock(w, constructors, (constructor) =>
        blockItem(w, constructor, () => writeGadtConstructor(w, constructor)),
      );
    } else if (constructors.length > 0) {
      w.layoutOf(cover([data.head.name, constructors.at(-1)]), () => printConstructors(w, data, constructors));
    }
  });
  printDerivingClauses(w, data.deriving);
}

function isGadt(constructors: DataDeclaration["constructors"]): constructors is readonly GadtConstructor[] {
  return constructors[0]?.kind === "gadtConstructor";
}

function printCType(w: Writer, { words }: CType): void {
  const text = `${words.join(" ")} #-}`;
  if (w.edition.ctypeIsAtom) w.atom(text);
  else w.text(text);
}

function printHeader(w: Writer, { forall, context, head, annotation }: DataDeclaration, ctype: CType | null): void {
  w.break();
  if (ctype) {
    printCType(w, ctype);
    w.break();
  }
  if (forall) {
    printForall(w, forall.binders, printBinder);
    w.break();
  }
  if (context && w.edition.dataContextAsWritten) printContextAndArrow(w, context, "=>");
  else printHeadContext(w, context);
  printHead(w, head);
  if (!annotation) return;
  w.space();
  w.symbol("::");
  placeNormally(w, () => printType(w, annotation));
}

function printConstructors(w: Writer, { head }: DataDeclaration, constructors: readonly Constructor[]): void {
  const documented = constructors.some((constructor) => isDocumented(w, constructor));
  const loneRecord = constructors.length === 1 && constructors[0]?.record ? constructors[0] : null;
  if (documented) w.multiline = true;
  const staysUp = loneRecord && (w.edition.loneRecordAlwaysStaysUp || w.sameLine(head.name.end, loneRecord.name.start));
  if (staysUp && !documented) w.space();
  else w.break();
  w.equals();
  w.space();
  separated(w, constructors, leadingBar, (_, constructor) => {
    w.alignedIf(documented || !loneRecord, () => printConstructor(w, constructor, loneRecord !== null));
  });
}

export function leadingBar(w: Writer): void {
  w.break();
  w.keyword("|");
}
