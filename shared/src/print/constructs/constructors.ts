import { cover, itemAt, spanOfPart } from "../../syntax/spans";
import type { ArrowPart, Constructor, Doc, GadtConstructor, Type } from "../../syntax/tree";
import { isBrokenByDoc, needsOwnLines, printDoc, printDocAbove } from "../writer/docs";
import { comma, parameters, placeNormally } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation, printDocumentedArgument } from "./arrows";
import { printBinder, printForall } from "./binders";
import { padToStep } from "./collections";
import { printHeadContext } from "./context";
import { printName } from "./names";
import { printStrictArgument, printType } from "./type";

function argumentDocs({ infix, args }: Constructor): Doc[] {
  return infix ? [] : args.flatMap((argument) => (argument.kind === "documented" ? [argument.doc] : []));
}

/** Whether its docs put every constructor of the declaration on a line of its own. */
export function isDocumented(w: Writer, constructor: Constructor): boolean {
  const docs = [...(constructor.doc ? [constructor.doc] : []), ...argumentDocs(constructor)];
  return docs.some((doc) => w.style["haddock-style"] !== "auto" || needsOwnLines(w, doc));
}

export function printConstructor(w: Writer, constructor: Constructor, isLoneRecord: boolean): void {
  const { name, args, record } = constructor;
  const spreadsInfix = w.edition.infixConstructorBreaksTwice;
  const docsAmongOperands =
    constructor.infix &&
    (spreadsInfix || w.settings.mending) &&
    args.some((argument) => argument.kind === "documented");
  w.enter(constructor);
  if (!docsAmongOperands) printDocAbove(w, constructor.doc);
  printQuantification(w, constructor);
  const multiline =
    argumentDocs(constructor).some((doc) => needsOwnLines(w, doc)) ||
    w.isMultiline(cover([name, record, args[0], args.at(-1)]));
  w.withLayout(multiline, () => {
    if (constructor.infix && (spreadsInfix || docsAmongOperands)) return printInfix(w, constructor, docsAmongOperands);
    if (constructor.infix) return printCompactInfix(w, constructor);
    printName(w, name);
    if (!record) return parameters(w, args, printArgument);
    if (w.style["record-style"] === "knr") w.space();
    else w.break();
    w.indentedIf(!isLoneRecord, () => printType(w, record));
  });
  w.leave();
}

function printQuantification(w: Writer, constructor: Constructor): void {
  const { forall, context, name } = constructor;
  if (!forall && !context) return;
  w.layoutOf(w.edition.constructorContextEndsAtName ? cover([forall, context, name]) : constructor, () => {
    if (forall) {
      printForall(w, forall.binders, printBinder);
      w.break();
      if (w.multiline) padToStep(w);
    }
    printHeadContext(w, context);
  });
}

function printArgument(w: Writer, argument: Type): void {
  // Below the last argument, a doc can be read as the constructor's.
  if (argument.kind === "documented" && w.settings.mending) {
    printDocAbove(w, argument.doc);
    return printArgument(w, argument.type);
  }
  if (argument.kind === "documented") printDocumentedArgument(w, argument);
  else if (argument.kind === "strictType" && w.edition.unpackBeforeComments) printStrictArgument(w, argument);
  else printType(w, argument);
}

function printCompactInfix(w: Writer, { name, args }: Constructor): void {
  printArgument(w, itemAt(args, 0));
  placeNormally(w, () => {
    printName(w, name);
    w.space();
    printArgument(w, itemAt(args, 1));
  });
}

function printInfix(w: Writer, { name, args, doc }: Constructor, docsAmongOperands: boolean): void {
  const left = itemAt(args, 0);
  const right = itemAt(args, 1);
  if (left.kind !== "documented") {
    printArgument(w, left);
    w.break();
  } else if (doc) {
    printDocAbove(w, left.doc);
    printArgument(w, left.type);
    w.break();
  } else {
    printArgument(w, left.type);
    w.space();
    printDoc(w, left.doc, "^");
    w.newline();
  }
  w.indented(() => {
    if (docsAmongOperands) printDocAbove(w, doc);
    printName(w, name);
    if (right.kind === "documented") {
      w.newline();
      printDocAbove(w, right.doc);
    } else {
      w.break();
    }
    printArgument(w, right.kind === "documented" ? right.type : right);
  });
}

/** To GHC a constructor has one `forall`, one context and its arguments. Any further part is in the result. */
function lastPartBeforeResult(parts: readonly ArrowPart<Type>[]): ArrowPart<Type> {
  let last = parts[1]?.kind === "contextPart" ? 1 : 0;
  while (parts[last + 1]?.kind === "argumentPart") last++;
  return itemAt(parts, last);
}

export function writeGadtConstructor(w: Writer, { doc, names, typeAt, type, end }: GadtConstructor): void {
  printDocAbove(w, doc);
  if (w.settings.mending) w.raiseFloor();
  const quantified = type.kind === "arrows" && type.parts[0]?.kind === "forall" && !type.parts[0].visible;
  const ignoresResult = quantified && w.edition.gadtBreakIgnoresResult;
  if (ignoresResult) {
    w.multiline = w.isMultiline(cover([names[0], spanOfPart(lastPartBeforeResult(type.parts))]));
  }
  if (isBrokenByDoc(w, type)) w.multiline = true;
  printName(w, itemAt(names, 0));
  w.indented(() => {
    for (const name of names.slice(1)) {
      comma(w);
      printName(w, name);
    }
  });
  const parenthesesCount = w.edition.gadtParenthesesCount && !ignoresResult;
  printAnnotation(w, type, "constructor", parenthesesCount ? { start: typeAt, end } : undefined);
}
