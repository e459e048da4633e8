import type { Context, Expression, Parens, Span, Type } from "../../syntax/tree";
import { bracketed } from "../writer/brackets";
import { comma, eachAligned, type Print, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printExpression } from "./expression";
import { sortedTypes } from "./sorting";
import { printType } from "./type";

export function writeContext(w: Writer, context: Context): void {
  const { constraints } = context;
  const sorted = w.style["sort-constraints"] && constraints.length > 1 ? sortedTypes(w, constraints) : constraints;
  if (sorted !== constraints) w.sortedContexts.set(context, sorted);
  writeConstraints(w, sorted, printType, (only) => withChosenParens(w, only));
}

export function writeTermContext(w: Writer, { constraints }: Context<Expression>): void {
  writeConstraints(w, constraints, printExpression, (only) => (only.kind === "parens" ? only : parensAround(only)));
}

/** In the head of a class, data declaration or constructor, `=>` always trails and an empty context is dropped. */
export function printHeadContext(w: Writer, context: Context | null): void {
  if (context && context.constraints.length > 0) printContextAndArrow(w, context, w.spell("=>"));
}

export function printContextAndArrow(w: Writer, context: Context, arrow: string): void {
  w.element(context, () => writeContext(w, context));
  w.space();
  w.text(arrow);
  w.break();
}

function writeConstraints<T>(
  w: Writer,
  constraints: readonly T[],
  print: Print<T>,
  adjustSingle: (only: T) => T,
): void {
  const [first] = constraints;
  if (!first) w.text("()");
  else if (constraints.length === 1) print(w, adjustSingle(first));
  else bracketed(w, "(", ")", false, () => separated(w, constraints, comma, eachAligned(print)));
}

function parensAround<T extends Span>(inner: T): Parens<T> {
  return { kind: "parens", start: inner.start, end: inner.end, inner };
}

function withChosenParens(w: Writer, constraint: Type): Type {
  const choice = w.style["single-constraint-parens"];
  if (constraint.kind !== "parens") return choice === "always" ? parensAround(constraint) : constraint;
  if (choice !== "never") return constraint;
  const { inner } = constraint;
  // Fourmolu drops one pair, and fails on these.
  if (inner.kind === "parens" || (inner.kind === "kindedType" && inner.subject.kind !== "literal")) w.rescued = true;
  if (inner.kind === "parens") return withChosenParens(w, inner);
  return inner.kind === "arrows" || inner.kind === "kindedType" ? constraint : inner;
}
