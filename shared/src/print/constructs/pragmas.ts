import { cover } from "../../syntax/spans";
import type {
  Ann,
  Complete,
  Formula,
  Inline,
  Minimal,
  SccPragma,
  Specialize,
  SpecializeInstance,
} from "../../syntax/tree";
import { bracketed, pragma, pragmaBrackets } from "../writer/brackets";
import { comma, placeNormally, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { leadingBar } from "./data";
import { printExpression } from "./expression";
import { printName, printNames } from "./names";
import { printPhase, printRuleBinders } from "./rules";
import { printType } from "./type";

function indentedPragma(w: Writer, keyword: string, print: () => void): void {
  pragma(w, keyword, () => w.indented(print));
}

export function writeInline(w: Writer, { keyword, conlike, phase, name }: Inline): void {
  pragmaBrackets(w, () => {
    w.keyword(keyword);
    if (conlike) w.keyword("CONLIKE");
    printPhase(w, phase);
    printName(w, name);
  });
}

export function writeSpecialize(w: Writer, { inline, phase, binders, subject, types }: Specialize): void {
  pragmaBrackets(w, () => {
    w.keyword("SPECIALIZE");
    w.keyword(inline);
    printPhase(w, phase);
    w.indentedIf(w.edition.specializedNameIsIndented || w.settings.mending, () => {
      printRuleBinders(w, binders);
      printExpression(w, subject);
    });
    if (types.length === 0) return;
    w.indented(() => {
      w.space();
      w.symbol("::");
      w.break();
      separated(w, types, comma, printType);
    });
  });
}

export function writeSpecializeInstance(w: Writer, { type }: SpecializeInstance): void {
  indentedPragma(w, "SPECIALIZE instance", () => printType(w, type));
}

/** The formula's element wraps the whole pragma. */
export function writeMinimal(w: Writer, { formula }: Minimal): void {
  if (!formula) return w.text("{-# MINIMAL #-}");
  w.element(formula, () => indentedPragma(w, "MINIMAL", () => writeFormula(w, formula)));
}

function writeFormula(w: Writer, formula: Formula): void {
  if (formula.kind === "name") return printName(w, formula);
  if (formula.kind === "parens") {
    return w.element(formula.inner, () => bracketed(w, "(", ")", false, () => writeFormula(w, formula.inner)));
  }
  const { operands, operator, end } = formula;
  const { level } = w;
  w.align();
  operands.forEach((operand, index) => {
    if (index > 0) (operator === "," ? comma : leadingBar)(w);
    // A disjunction nests to the right.
    if (index > 0 && operator === "|") {
      w.enter({ start: operand.start, end });
      w.align();
    }
    w.element(operand, () => writeFormula(w, operand));
  });
  if (operator === "|") for (let open = 1; open < operands.length; open++) w.leave();
  w.level = level;
}

export function writeComplete(w: Writer, { names, type }: Complete): void {
  const print = (): void =>
    indentedPragma(w, "COMPLETE", () => {
      printNames(w, names);
      if (!type) return;
      w.space();
      w.symbol("::");
      placeNormally(w, () => printName(w, type));
    });
  if (w.edition.completeNamesWrapPragma) w.element(cover(names), print);
  else w.layoutOf(cover(names), print);
}

export function writeScc(w: Writer, { name, label }: SccPragma): void {
  indentedPragma(w, "SCC", () => {
    printName(w, name);
    if (!label) return;
    w.break();
    w.atom(label.text);
  });
}

export function writeAnn(w: Writer, { target, name, expression }: Ann): void {
  indentedPragma(w, "ANN", () => {
    if (target !== "value") w.keyword(target);
    if (name) printName(w, name);
    w.break();
    printExpression(w, expression);
  });
}
