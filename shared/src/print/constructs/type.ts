import { isLevel, type Level, regroup } from "../../fixity/regroup";
import { itemAt } from "../../syntax/spans";
import type { StrictType, TupleType, Type } from "../../syntax/tree";
import { bracketed, padded, parenthesised, tupleBrackets } from "../writer/brackets";
import { comma, eachAligned, lineBreak, placeNormally, type Print, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation, writeBareArrows } from "./arrows";
import { writeRecordFields } from "./fields";
import { printName, printTypeOperator } from "./names";
import { writeQuasiQuote, writeSplice } from "./quotes";
import { writeString } from "./strings";

export function printType(w: Writer, type: Type): void {
  if (type.kind === "name") return printName(w, type);
  w.enter(type);
  writeType(w, type);
  w.leave();
}

export function printTypeArgument(w: Writer, argument: Type): void {
  if (argument.kind !== "star" || !w.edition.parenthesisesStarArgument) return printType(w, argument);
  printType(w, { kind: "parens", start: argument.start, end: argument.end, inner: argument });
}

export function printTypes(w: Writer, types: readonly Type[]): void {
  separated(w, types, comma, eachAligned(printType));
}

export function writeType(w: Writer, type: Type): void {
  switch (type.kind) {
    case "name":
      return printName(w, type);
    case "typeApplication":
      return w.aligned(() => {
        printType(w, type.head);
        placeNormally(w, () => separated(w, type.args, lineBreak, printTypeArgument));
      });
    case "arrows":
    case "documented":
      return writeBareArrows(w, type);
    case "parens":
      return parenthesised(w, type, type.inner, false, () => printType(w, type.inner));
    case "listType":
      // The item's element wraps the brackets.
      return w.element(type.item, () => bracketed(w, "[", "]", false, () => writeType(w, type.item)));
    case "tupleType":
      return writeTuple(w, type);
    case "promotedList":
      if (!type.ticked) return bracketed(w, "[", "]", false, () => printTypes(w, type.items));
      return writeTicked(w, "[", "]", type.items, eachAligned(printType));
    case "sumType":
      return padded(w, "(#", "#)", false, () => separated(w, type.alternatives, trailingBar, eachAligned(printType)));
    case "chain":
      return printOperand(w, regroup(type, w.settings.fixityOf));
    case "kindApplication":
      return w.aligned(() => {
        printType(w, type.head);
        placeNormally(w, () => {
          w.prefix("@", firstElementOfType(type.argument));
          printType(w, type.argument);
        });
      });
    case "kindedType":
      return w.aligned(() => {
        printType(w, type.subject);
        printAnnotation(w, type.annotation);
      });
    case "strictType":
      printUnpack(w, type);
      w.prefix(type.mark, firstElementOfType(type.type));
      return printType(w, type.type);
    case "recordFields":
      return writeRecordFields(w, type);
    case "literal":
      return w.atom(type.text);
    case "string":
      return writeString(w, type);
    case "wildcard":
      return w.text("_");
    case "star":
      return w.settings.mending ? w.text(w.source.text.slice(type.start, type.end)) : w.symbol("*");
    case "splice":
      return writeSplice(w, type);
    case "quasiQuote":
      return writeQuasiQuote(w, type);
  }
}

/** Comments inside the brackets of a list type come out before them. */
export function firstElementOfType(type: Type): Type {
  return type.kind === "listType" ? firstElementOfType(type.item) : type;
}

/** Of a constructor. Its comments come between the pragma and the mark, which are no part of its span. */
export function printStrictArgument(w: Writer, argument: StrictType): void {
  printUnpack(w, argument);
  w.element(argument.type, () => writeType(w, { ...argument, unpack: "" }));
}

function printUnpack(w: Writer, { unpack }: StrictType): void {
  if (unpack !== "") w.keyword(`{-# ${unpack} #-}`);
}

function trailingBar(w: Writer): void {
  w.space();
  w.text("|");
  w.break();
}

function writeTuple(w: Writer, { form, items }: TupleType): void {
  if (form === "ticked") return writeTicked(w, "(", ")", items, printType);
  // Without puns this is a promoted tuple, whose items are not aligned.
  const print = form === "boxed" && !w.settings.extensions.has("ListTuplePuns") ? printType : eachAligned(printType);
  tupleBrackets(w, form === "unboxed", false, () => separated(w, items, comma, print));
}

function writeTicked(w: Writer, opener: string, closer: string, items: readonly Type[], print: Print<Type>): void {
  w.text("'");
  bracketed(w, opener, closer, false, () => {
    // `'['A]` would start with a character literal.
    const [first] = items;
    if (first && (w.source.text[first.start] === "'" || isPromotedList(first))) w.space();
    separated(w, items, comma, print);
  });
}

/** Fourmolu pads before a promoted list even if it has no tick. */
function isPromotedList(type: Type): boolean {
  return type.kind === "typeApplication" ? isPromotedList(type.head) : type.kind === "promotedList";
}

function printOperand(w: Writer, operand: Type | Level<Type>): void {
  if (!isLevel(operand)) return printType(w, operand);
  w.layoutOf(operand, () => {
    printOperand(w, itemAt(operand.operands, 0));
    operand.operators.forEach(({ name }, index) => {
      placeNormally(w, () => {
        printTypeOperator(w, name);
        w.space();
        printOperand(w, itemAt(operand.operands, index + 1));
      });
    });
  });
}
