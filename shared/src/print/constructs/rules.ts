import { canonicalString } from "../../syntax/string-escapes";
import type { Phase, Rule, RuleBinder, RuleBinders, Rules } from "../../syntax/tree";
import { bracketed, pragma } from "../writer/brackets";
import { eachAligned, lineBreak, placeIndented, placeNormally, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation } from "./arrows";
import { printBinder, printForall } from "./binders";
import { printExpression } from "./expression";
import { printName, printWord } from "./names";

export function writeRules(w: Writer, { rules }: Rules): void {
  const separator = (): void => (w.settings.mending && !w.multiline ? w.keyword(";") : lineBreak(w));
  pragma(w, "RULES", () => {
    // The rules are items of the enclosing block, and start in its column.
    w.floor = -1;
    separated(w, rules, separator, eachAligned(printRule));
  });
}

function printRule(w: Writer, rule: Rule): void {
  w.enter(rule);
  printWord(w, { ...rule.name, text: canonicalString(rule.name.text) });
  w.space();
  printPhase(w, rule.phase);
  printRuleBinders(w, rule.binders);
  placeNormally(w, () => {
    printExpression(w, rule.left);
    w.space();
    w.equals();
    placeIndented(w, () => printExpression(w, rule.right));
  });
  w.leave();
}

/** Its number counts as a literal for the comments after it. */
export function printPhase(w: Writer, phase: Phase): void {
  if (/\d/.test(phase)) w.atom(phase);
  else w.text(phase);
  w.space();
}

export function printRuleBinders(w: Writer, { types, terms }: RuleBinders): void {
  if (types) printForall(w, types.binders, printBinder);
  w.space();
  if (terms && (terms.length > 0 || types || w.edition.keepsEmptyRuleForall)) printForall(w, terms, printRuleBinder);
  w.space();
}

function printRuleBinder(w: Writer, binder: RuleBinder): void {
  const { name, type } = binder;
  w.element(binder, () => {
    if (!type) return printName(w, name);
    bracketed(w, "(", ")", false, () => {
      w.aligned(() => {
        printName(w, name);
        printAnnotation(w, type);
      });
    });
  });
}
