import { itemAt } from "../../syntax/spans";
import type { Clause, RightHandSide, Where } from "../../syntax/tree";
import { containsKind } from "../../syntax/walk";
import { block, blockItem, lineBreak, place, placeIndented, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { layoutBlock } from "../writer/written-braces";
import { placeAfter, printExpression } from "./expression";
import { hasHangingForm } from "./hanging";
import { printDefinedName } from "./heads";
import { printBindings } from "./let";
import { firstElementOf, printPattern } from "./pattern";
import { printGuards } from "./statements";

type ClauseForm = "equation" | "builder" | "alternative" | "lambdaAlternative" | "lambda";
type Sign = "=" | "->";

/** Patterns that would run together with the backslash of a lambda. */
const STARTS_WITH_SYMBOL = new Set(["markedPattern", "splice", "quasiQuote", "typeArgumentPattern"]);

/** A block of equations or alternatives. Each keeps the braces mode that holds outside the block. */
export function printClauses(w: Writer, clauses: readonly Clause[], form: ClauseForm, wrapped: boolean): void {
  const { braces } = w;
  w.braces = wrapped;
  // Equations are items of the block around their function.
  (form === "equation" ? block : layoutBlock)(w, clauses, (clause, isLast) => {
    w.braces = braces || (w.settings.mending && !isLast && !w.multiline);
    blockItem(w, clause, () => writeClause(w, clause, form));
  });
  w.braces = braces;
}

export function writeClause(w: Writer, clause: Clause, form: ClauseForm): void {
  const { name, patterns, sides, where } = clause;
  const { level, multiline } = w;
  const first = itemAt(sides, 0);
  const content = { start: (first.guards[0] ?? first.body).start, end: itemAt(sides, -1).body.end };
  const headStart = (clause.infix ? patterns[0] : (name ?? patterns[0]))?.start;
  const headEnd = (patterns.at(-1) ?? name)?.end;
  const brokenHead = headStart !== undefined && headEnd !== undefined && !w.sameLine(headStart, headEnd);

  w.multiline = brokenHead;
  writeLeftSide(w, clause, form);
  if (brokenHead && !staysFlat(w, clause, form)) w.shift(w.step);

  const sign = form === "equation" || form === "builder" ? "=" : "->";
  if (first.guards.length === 0) printSign(w, sign, sign === "=");
  const hanging = hangs(w, sides, headEnd, content.start);
  w.multiline = w.isMultiline({ start: headEnd ?? content.start, end: content.end });
  place(w, hanging, () => separated(w, sides, lineBreak, (_, side) => printSide(w, side, sign, hanging)));
  w.multiline = multiline;

  if (where) printWhereBindings(w, where, first.start);
  w.level = level;
}

function staysFlat(w: Writer, { patterns }: Clause, form: ClauseForm): boolean {
  const isAlternative = form === "alternative" || form === "lambdaAlternative";
  return isAlternative && w.edition.flatOrPatternAlternatives && containsKind(patterns, "orPattern");
}

function writeLeftSide(w: Writer, { name, infix, strict, patterns }: Clause, form: ClauseForm): void {
  if (strict && name) w.prefix("!", name);
  if (name) return printDefinedName(w, name, infix, patterns, printPattern);
  const [first] = patterns;
  if (!first) return;
  if (form === "lambda") {
    w.prefix("\\", firstElementOf(first));
    if (STARTS_WITH_SYMBOL.has(first.kind)) w.space();
    return w.aligned(() => separated(w, patterns, lineBreak, printPattern));
  }
  printPattern(w, first);
  for (const pattern of patterns.slice(1)) place(w, false, () => printPattern(w, pattern));
}

function hangs(w: Writer, sides: readonly RightHandSide[], headEnd: number | undefined, contentStart: number): boolean {
  const { guards, body } = itemAt(sides, 0);
  if (sides.length > 1 || !hasHangingForm(w, body)) return false;
  if (headEnd === undefined) return true;
  return guards.length <= 1 && guards.every((guard) => w.onOneLine(guard)) && w.sameLine(headEnd, contentStart);
}

function printSign(w: Writer, sign: Sign, indented: boolean): void {
  const { level } = w;
  w.space();
  if (indented) w.shift(w.step);
  if (sign === "=") w.equals();
  else w.symbol("->");
  w.level = level;
}

/** The sign of an unguarded side has been printed already. */
export function printSide(w: Writer, side: RightHandSide, sign: Sign, groupHangs: boolean): void {
  const { guards, body } = side;
  w.enter(side);
  if (guards.length === 0) {
    printExpression(w, body);
  } else {
    printGuards(w, guards);
    printSign(w, sign, true);
    // With a step of two, the body would otherwise start in the column of the guard.
    w.indentedIf(w.step <= 2 && !groupHangs, () => placeAfter(w, itemAt(guards, -1).end, body));
  }
  w.leave();
}

function printWhereBindings(w: Writer, { start, end, bindings }: Where, sideStart: number): void {
  const holds = bindings ? "nothing" : w.edition.emptyWhereHolds;
  if (holds === "both") w.element({ start: sideStart, end }, () => {});
  printWhere(w, w.edition.whereIsElement ? start : -1, w.style["indent-wheres"], () => {
    if (holds !== "nothing") w.anchor(end);
    printBindings(w, bindings);
  });
}

/** The keyword is an element unless `keywordAt` is -1. */
export function printWhere(w: Writer, keywordAt: number, fullStep: boolean, printBody: () => void): void {
  placeIndented(w, () => {
    w.shifted(fullStep ? 0 : -Math.trunc(w.step / 2), () => {
      // A whole step right of the floor, the keyword would belong to a block above it.
      w.level = Math.max(w.level, w.floor + 1);
      if (keywordAt < 0) w.text("where");
      else w.keywordElement(keywordAt, "where");
    });
    w.break();
    w.indentedIf(fullStep, printBody);
  });
}
