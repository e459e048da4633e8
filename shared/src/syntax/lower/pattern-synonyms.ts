import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Clause, Declaration, Name, PatternSynonym, Span } from "../tree";
import { signature } from "./bindings";
import { clause, type LeftHandSide } from "./clauses";
import type { Cursor } from "./cursor";
import { block, commaSeparated, remaining } from "./lists";
import { declaredConstructor, declaredVariable, isConstructor, operator, startsOperator } from "./names";
import { orPattern, patternChain } from "./patterns";

export function patternSynonym(cursor: Cursor, span: Span): Declaration {
  cursor.skip();
  if (cursor.kindAfter !== Token.Equals && cursor.kindAfter !== Token.LeftArrow) {
    return signature(cursor, span, "pattern", declaredConstructor);
  }
  const { form, name, parameters } = cursor.term(synonymHead);
  const sign = cursor.at(Token.Equals) ? "=" : "<-";
  cursor.skip();
  const pattern = orPattern(cursor);
  const builder = sign === "<-" && cursor.at(Rule.Where) ? builderClauses(cursor, name) : null;
  cursor.finish();
  return { kind: "patternSynonym", start: span.start, end: span.end, form, name, parameters, sign, pattern, builder };
}

function synonymHead(term: Cursor): Pick<PatternSynonym, "form" | "name" | "parameters"> {
  if (startsOperator(term.kindAfter)) {
    const left = declaredVariable(term);
    const name = operator(term);
    if (!isConstructor(name)) refuse(name, "a pattern synonym is named like a constructor");
    return { form: "infix", name, parameters: [left, declaredVariable(term)] };
  }
  const name = declaredConstructor(term);
  if (!term.at(Rule.Braces)) return { form: "prefix", name, parameters: remaining(term, declaredVariable) };
  const inside = term.enter();
  inside.skip();
  const parameters = commaSeparated(inside, declaredVariable);
  inside.expect(Token.CloseBrace, "`}`");
  return { form: "record", name, parameters };
}

function builderClauses(cursor: Cursor, synonym: Name): Clause[] {
  const where = { start: cursor.start };
  const inside = cursor.enter();
  inside.skip();
  const { items } = block(inside, (item) => {
    const { start } = item;
    const binding = item.at(Rule.Bind) ? item.enter() : item.fail("an equation");
    const left = binding.kindAfter === Rule.Side ? binding.term(builderHead) : null;
    if (left?.name?.text !== synonym.text) refuse({ start }, `expected an equation of \`${synonym.text}\``);
    return clause(start, left, binding);
  });
  return items.length > 0 ? items : refuse(where, "this `where` needs an equation");
}

function builderHead(term: Cursor): LeftHandSide | null {
  const head = patternChain(term);
  if (head.kind === "name") return { name: head, infix: false, strict: false, patterns: [] };
  if (head.kind === "constructorPattern") return { name: head.name, infix: false, strict: false, patterns: head.args };
  if (head.kind !== "chain" || head.operands.length > 2) return null;
  return { name: head.operators[0] ?? null, infix: true, strict: false, patterns: head.operands };
}
