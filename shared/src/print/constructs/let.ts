import type { Bindings, Let, LetBindings, Span } from "../../syntax/tree";
import { spacedItem } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { layoutBlock } from "../writer/written-braces";
import { printDeclaration, writeDeclaration } from "./declaration";
import { type Position, printExpression } from "./expression";

export function printBindings(w: Writer, bindings: Bindings | null): void {
  if (!bindings) return layoutBlock(w, [], () => {});
  const { items } = bindings;
  w.element(bindings, () => {
    if (items[0]?.kind === "implicitBinding") {
      w.alignedIf(w.settings.mending, () => layoutBlock(w, items, (item) => printDeclaration(w, item, "local")));
      return;
    }
    w.aligned(() => {
      layoutBlock(w, items, (item, isLast) => {
        w.braces = !isLast && !w.multiline;
        spacedItem(w, item, () => writeDeclaration(w, item, "local"));
      });
    });
  });
}

export function writeLet(w: Writer, expression: Let, position: Position): void {
  const inline = !w.multiline || isInline(w, expression);
  const inStyle = !w.multiline ? "no-space" : position.statement ? "right-align" : w.style["in-style"];
  const keyword = inStyle === "right-align" ? " in" : inStyle === "left-align" && inline ? "in " : "in";
  w.aligned(() => {
    const braces = w.braces && w.edition.letBindingsInheritBraces;
    printPart(w, "let", inline, () => w.withBraces(braces, () => printBindings(w, bindingsOf(w, expression))));
    w.break();
    printPart(w, keyword, inline, () => printExpression(w, expression.body));
  });
}

/** An `in` in the column of the bindings follows a virtual semicolon, which some parsers count as part of them. */
function bindingsOf(w: Writer, { bindings, openBraceAt, inAt }: Let): Bindings | null {
  if (!w.edition.blockReachesAlignedToken || !bindings || openBraceAt >= 0) return bindings;
  return w.source.column(inAt) === w.source.column(bindings.start) ? { ...bindings, end: inAt } : bindings;
}

export function writeLetStatement(w: Writer, statement: Span & LetBindings): void {
  w.aligned(() => printPart(w, "let", isInline(w, statement), () => printBindings(w, statement.bindings)));
}

function printPart(w: Writer, keyword: string, inline: boolean, print: () => void): void {
  w.text(keyword);
  if (inline) {
    w.space();
    w.aligned(print);
  } else {
    w.newline();
    w.indented(print);
  }
}

function isInline(w: Writer, { start, openBraceAt, bindings }: Span & LetBindings): boolean {
  switch (w.style["let-style"]) {
    case "inline":
      return true;
    case "newline":
      return false;
    case "mixed":
      return (bindings?.items.length ?? 0) <= 1;
    case "auto":
      return w.sameLine(start, openBraceAt >= 0 ? openBraceAt : (bindings?.start ?? start));
  }
}
