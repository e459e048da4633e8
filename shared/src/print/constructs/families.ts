import { cover } from "../../syntax/spans";
import type { Equation, Family, FamilyResult, Injectivity, TypeInstance, TypeSynonym } from "../../syntax/tree";
import { blockItem, placeNormally, separated, space } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { keepsBraces, layoutBlock } from "../writer/written-braces";
import { hasDocs, printAnnotation } from "./arrows";
import { printBinder, printForall } from "./binders";
import { headSpan, printHead } from "./heads";
import { printName } from "./names";
import { printType } from "./type";

export function writeTypeSynonym(w: Writer, { head, type }: TypeSynonym): void {
  w.keyword("type");
  printHead(w, head);
  w.indented(() => {
    w.space();
    w.equals();
    if (hasDocs(type)) w.newline();
    else w.break();
    printType(w, type);
  });
}

export function writeFamily(w: Writer, family: Family, associated: boolean): void {
  const { head, result, injectivity, equations } = family;
  w.text(associated ? family.keyword : `${family.keyword} family`);
  w.indented(() => {
    w.layoutOf(cover([headSpan(head), result]), () => {
      w.break();
      printHead(w, head);
      if (result) printResult(w, result);
      w.space();
      if (injectivity) w.indented(() => printInjectivity(w, injectivity));
      if (equations === null) return;
      w.break();
      w.keyword(equations === "abstract" ? "where .." : "where");
    });
  });
  if (equations === null || equations === "abstract") return;
  w.withLayout(w.multiline || !keepsBraces(w, equations), () => {
    placeNormally(w, () => {
      layoutBlock(w, equations, (equation) => blockItem(w, equation, () => writeEquation(w, equation)));
    });
  });
}

function printResult(w: Writer, { value }: FamilyResult): void {
  if (value.kind !== "binder") return printAnnotation(w, value);
  w.indented(() => {
    w.space();
    w.equals();
    w.break();
    printBinder(w, value);
  });
}

function printInjectivity(w: Writer, injectivity: Injectivity): void {
  w.element(injectivity, () => {
    w.keyword("|");
    printName(w, injectivity.from);
    w.space();
    w.keyword(w.spell("->"));
    separated(w, injectivity.to, space, printName);
  });
}

export function writeTypeInstance(w: Writer, { equation }: TypeInstance, associated: boolean): void {
  w.text(associated ? "type" : "type instance");
  placeNormally(w, () => writeEquation(w, equation));
}

function writeEquation(w: Writer, { forall, head, type }: Equation): void {
  if (forall) {
    printForall(w, forall.binders, printBinder);
    w.break();
  }
  w.indentedIf(forall !== null && forall.binders.length > 0, () => {
    printHead(w, head);
    w.indented(() => {
      w.space();
      w.equals();
      w.break();
      printType(w, type);
    });
  });
}
