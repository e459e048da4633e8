import { unicode } from "../../source/unicode-pattern";
import type { DerivedClasses, DerivingClause, Type } from "../../syntax/tree";
import { bracketed } from "../writer/brackets";
import { isBrokenByDoc } from "../writer/docs";
import { comma, eachAligned, newline, placeNormally, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { sortedBy, sortedTypes, sortKey } from "./sorting";
import { printType } from "./type";

const CAPITALISED = unicode`^[\p{Lu}\p{Lt}]`;
const STRATEGY_ORDER = ["", "stock", "newtype", "anyclass"];

export function printDerivingClauses(w: Writer, clauses: readonly DerivingClause[]): void {
  if (clauses.length === 0) return;
  const keyOf = ({ via, strategy }: DerivingClause): string =>
    via ? `via ${sortKey(w, via)}` : String(STRATEGY_ORDER.indexOf(strategy));
  const sorted = w.style["sort-deriving-clauses"] ? sortedBy(clauses, keyOf) : clauses;
  placeNormally(w, () => separated(w, sorted, newline, printClause));
}

function printClause(w: Writer, clause: DerivingClause): void {
  const { strategy, classes, via } = clause;
  w.enter(clause);
  if (isBrokenByDoc(w, classes)) w.multiline = true;
  w.text(strategy === "" ? "deriving" : `deriving ${strategy}`);
  placeNormally(w, () => {
    w.element(classes, () => writeClasses(w, classes));
    if (!via) return;
    w.break();
    w.keyword("via");
    printType(w, via);
  });
  w.leave();
}

function writeClasses(w: Writer, classes: DerivedClasses): void {
  if (isBrokenByDoc(w, classes)) w.multiline = true;
  const items = w.style["sort-derived-classes"] ? sortedTypes(w, classes.items) : classes.items;
  if (!needsParens(w, classes)) return separated(w, items, comma, printType);
  bracketed(w, "(", ")", false, () =>
    separated(w, items, comma, classes.parenthesised ? eachAligned(printType) : printType),
  );
}

function needsParens(w: Writer, { parenthesised, items }: DerivedClasses): boolean {
  const choice = w.style["single-deriving-parens"];
  if (choice !== "never") return parenthesised || choice === "always";
  const [only] = items;
  if (!only || items.length > 1) return true;
  if (isBareClass(only.kind === "documented" ? only.type : only)) return false;
  w.rescued = true;
  return true;
}

/** Fourmolu drops the parentheses around anything else too, as in `deriving (C a)` and `deriving ((%%))`. */
function isBareClass(type: Type): boolean {
  return type.kind === "name" && !type.ticked && CAPITALISED.test(type.text);
}
