import { cover } from "../../syntax/spans";
import type { Head, Name, Span } from "../../syntax/tree";
import { bracketed } from "../writer/brackets";
import { parameters, type Print } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printBinder } from "./binders";
import { printName } from "./names";
import { printType, printTypeArgument } from "./type";

/** The name that an equation or a declaration defines, with its parameters: `f a b`, `a + b` or `(a + b) c`. */
export function printDefinedName<T>(w: Writer, name: Name, infix: boolean, items: readonly T[], print: Print<T>): void {
  // On one line this shows only where `column-limit` breaks a parameter.
  const indented = w.multiline;
  const [left, right] = items;
  if (!infix || !left || !right) {
    printName(w, name);
    return parameters(w, items, print, indented);
  }
  const printInfix = (): void => {
    print(w, left);
    w.break();
    w.indented(() => {
      w.align();
      printName(w, name);
      w.space();
      print(w, right);
    });
  };
  if (items.length === 2) return printInfix();
  bracketed(w, "(", ")", false, () => w.aligned(printInfix));
  parameters(w, items.slice(2), print, indented);
}

export function headSpan({ name, parameters }: Head): Span {
  return cover([name, ...parameters.map((item) => (item.kind === "kindArgument" ? item.type : item))]);
}

export function printHead(w: Writer, head: Head): void {
  w.layoutOf(headSpan(head), () => printDefinedName(w, head.name, head.infix, head.parameters, printParameter));
}

function printParameter(w: Writer, parameter: Head["parameters"][number]): void {
  if (parameter.kind === "binder") return printBinder(w, parameter);
  if (parameter.kind !== "kindArgument") return printTypeArgument(w, parameter);
  w.prefix("@", parameter.type);
  printType(w, parameter.type);
}
