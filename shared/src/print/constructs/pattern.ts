import { itemAt } from "../../syntax/spans";
import type { Chain, ConstructorPattern, OrPattern, Pattern } from "../../syntax/tree";
import { bracketed, tupleBrackets } from "../writer/brackets";
import { comma, eachAligned, parameters, placeNormally, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation } from "./arrows";
import { writeSum } from "./collections";
import { printExpression } from "./expression";
import { printMinus } from "./minus";
import { printName } from "./names";
import { writeQuasiQuote, writeSplice } from "./quotes";
import { writeRecordPattern } from "./records";
import { printType } from "./type";

export function printPattern(w: Writer, pattern: Pattern, insideAs = false): void {
  if (pattern.kind === "name") return printName(w, pattern);
  w.enter(pattern);
  writePattern(w, pattern, insideAs);
  w.leave();
}

const printInsideAs = (w: Writer, pattern: Pattern): void => printPattern(w, pattern, true);

export function writePattern(w: Writer, pattern: Pattern, insideAs: boolean): void {
  const print = insideAs ? printInsideAs : printPattern;
  switch (pattern.kind) {
    case "name":
      return printName(w, pattern);
    case "wildcard":
      return w.text("_");
    case "literal":
      // As with a name, a number has an element inside the pattern's own.
      return /^[-\d]/.test(pattern.text) ? w.element(pattern, () => w.atom(pattern.text)) : w.atom(pattern.text);
    case "string":
      return w.atom(pattern.text);
    case "negativePattern":
      printMinus(w, pattern.literal);
      return print(w, pattern.literal);
    case "markedPattern":
      w.prefix(pattern.mark, firstElementOf(pattern.pattern));
      return print(w, pattern.pattern);
    case "asPattern":
      w.prefix("", firstElementOf(pattern.pattern));
      printName(w, pattern.name);
      w.text("@");
      return printInsideAs(w, pattern.pattern);
    case "typeArgumentPattern":
      w.prefix("@", pattern.type);
      return printType(w, pattern.type);
    case "typeTerm":
      w.keyword("type");
      return printType(w, pattern.type);
    case "parens":
      // The inner pattern's element wraps the parentheses.
      return w.element(pattern.inner, () => {
        bracketed(w, "(", ")", true, () => w.aligned(() => writePattern(w, pattern.inner, insideAs)));
      });
    case "tuplePattern":
      return tupleBrackets(w, pattern.unboxed, true, () => separated(w, pattern.items, comma, eachAligned(print)));
    case "listPattern":
      return bracketed(w, "[", "]", true, () => separated(w, pattern.items, comma, print));
    case "sum":
      return writeSum(w, pattern, true, print);
    case "constructorPattern":
      return writeConstructor(w, pattern, insideAs);
    case "chain":
      return writeInfix(w, pattern, insideAs);
    case "record":
      return writeRecordPattern(w, pattern);
    case "viewPattern":
      return w.aligned(() => {
        printExpression(w, pattern.view);
        w.space();
        w.symbol("->");
        placeNormally(w, () => print(w, pattern.pattern));
      });
    case "nPlusKPattern":
      return w.aligned(() => {
        printName(w, pattern.name);
        placeNormally(w, () => {
          w.keyword("+");
          print(w, pattern.literal);
        });
      });
    case "signaturePattern":
      print(w, pattern.pattern);
      return printAnnotation(w, pattern.type);
    case "splice":
      return writeSplice(w, pattern);
    case "quasiQuote":
      return writeQuasiQuote(w, pattern);
    case "orPattern":
      return writeOrPattern(w, pattern, insideAs);
  }
}

/** Comments inside the parentheses of a pattern come out before them. */
export function firstElementOf(pattern: Pattern): Pattern {
  return pattern.kind === "parens" ? firstElementOf(pattern.inner) : pattern;
}

function writeConstructor(w: Writer, { name, args }: ConstructorPattern, insideAs: boolean): void {
  w.aligned(() => {
    printName(w, name);
    parameters(w, args, (_, argument) => {
      if (argument.kind === "typeArgumentPattern" && !w.edition.typeArgumentIncludesAt)
        writePattern(w, argument, false);
      else printPattern(w, argument, insideAs);
    });
  });
}

/** Nests to the left whatever the fixities, each pair an element. */
function writeInfix(w: Writer, { start, operands, operators }: Chain<Pattern>, insideAs: boolean): void {
  for (let index = operators.length - 1; index > 0; index--) w.enter({ start, end: itemAt(operands, index).end });
  printPattern(w, itemAt(operands, 0), insideAs);
  operators.forEach((operator, index) => {
    placeNormally(w, () => {
      printName(w, operator);
      w.space();
      printPattern(w, itemAt(operands, index + 1), insideAs);
    });
    if (index < operators.length - 1) w.leave();
  });
}

function writeOrPattern(w: Writer, { branches }: OrPattern, insideAs: boolean): void {
  // Away from the block's own column, only a semicolon separates two branches.
  const needsSemicolons = w.multiline && (insideAs || w.settings.mending);
  const separator = (): void => {
    if (needsSemicolons || !w.multiline) w.text(";");
    w.break();
  };
  w.withBraces(false, () => separated(w, branches, separator, (_, branch) => printPattern(w, branch, insideAs)));
}
