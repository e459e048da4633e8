import { cover } from "../../syntax/spans";
import type { Binder, Span } from "../../syntax/tree";
import { bracketed } from "../writer/brackets";
import { parameters, type Print } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation } from "./arrows";
import { printName } from "./names";

export function printBinder(w: Writer, binder: Binder): void {
  const { name, annotation } = binder;
  const printInside = (): void =>
    w.alignedIf(w.edition.alignsKindedBinders, () => {
      if (name.kind === "wildcard") w.text("_");
      else printName(w, name);
      if (annotation) printAnnotation(w, annotation);
    });
  w.enter(binder);
  if (binder.invisible) w.text("@");
  if (binder.inferred) bracketed(w, "{", "}", false, printInside);
  else if (annotation) bracketed(w, "(", ")", false, printInside);
  else printInside();
  w.leave();
}

/** `forall` and its binders, without the dot. */
export function printQuantifier<T extends Span>(w: Writer, binders: readonly T[], print: Print<T>): void {
  w.symbol("forall");
  w.layoutOf(cover(binders), () => parameters(w, binders, print));
}

/** Outside arrow chains the dot always trails. */
export function printForall<T extends Span>(w: Writer, binders: readonly T[], print: Print<T>): void {
  printQuantifier(w, binders, print);
  w.text(".");
}
