// Everything that starts with `type`, and data families.
import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Declaration, Equation, Family, FamilyResult, Injectivity, Name, Span, Word } from "../tree";
import { binder } from "./binders";
import type { Cursor } from "./cursor";
import type { Place } from "./declarations";
import { declarationHead, instanceHead, qualified } from "./heads";
import { block, remaining } from "./lists";
import { anyName, bareName, isTypeVariable, unqualified, word } from "./names";
import { annotation } from "./type-brackets";
import { kindedType, type } from "./types";

const ROLES = ["nominal", "representational", "phantom", "_"];

export function typeDeclaration(cursor: Cursor, span: Span, place: Place): Declaration {
  const { start, end } = span;
  cursor.skip();
  const saysInstance = cursor.accept(Token.Instance);
  const saysFamily = !saysInstance && cursor.fork().enter().atWord("family");
  const isDefault = place === "class" && !saysFamily && cursor.kindAfter === Token.Equals;
  if (saysInstance || place === "instance" || (isDefault && cursor.firstOf(Token.Bar) !== Token.Bar)) {
    return { kind: "typeInstance", start, end, equation: cursor.whole(equation) };
  }

  const term = cursor.enter();
  if (term.acceptWord("family") || place === "class") return family(cursor, term, span, "type", place);
  if (term.acceptWord("role")) {
    const name = typeConstructor(term);
    const roles = remaining(term, role);
    cursor.finish();
    return { kind: "role", start, end, name, roles };
  }
  if (term.kindAfter === Token.DoubleColon) {
    const names = [unqualified(typeConstructor(term))];
    const kind = annotation(term, kindedType);
    cursor.finish();
    return { kind: "signature", start, end, keyword: "type", names, type: kind };
  }
  const head = declarationHead(term.whole(type));
  cursor.expect(Token.Equals, "`=`");
  const definition = cursor.term(kindedType);
  cursor.finish();
  return { kind: "typeSynonym", start, end, head, type: definition };
}

function typeConstructor(term: Cursor): Name {
  const name = anyName(term);
  return isTypeVariable(name) ? refuse(name, "expected the name of a type") : name;
}

function role(term: Cursor): Word {
  return ROLES.includes(term.text) ? word(term) : term.fail("a role");
}

function equation(cursor: Cursor): Equation {
  const { start } = cursor;
  const { forall, body } = qualified(cursor.term(type), "equation", { forall: true, context: false });
  const head = instanceHead(body);
  cursor.expect(Token.Equals, "`=`");
  const right = cursor.term(kindedType);
  return { kind: "equation", start, end: cursor.end, forall, head, type: right };
}

/** `term` holds the head and its kind, and `cursor` whatever follows that. */
export function family(cursor: Cursor, term: Cursor, span: Span, keyword: Family["keyword"], place: Place): Family {
  const head = declarationHead(type(term));
  let result = term.at(Token.DoubleColon) ? familyResult(term, type) : null;
  term.finish();
  if (keyword === "data") cursor.finish();
  if (result === null && cursor.at(Token.Equals)) result = familyResult(cursor, (rest) => rest.term(binder));
  if (result?.value.kind === "binder" && result.value.inferred) refuse(result.value, "a result cannot be inferred");
  if (place === "class" && (result?.value.kind === "binder") !== cursor.at(Token.Bar)) cursor.fail();
  const injectivity = cursor.at(Token.Bar) ? injectivityAnnotation(cursor) : null;
  const equations = place === "module" && cursor.accept(Token.Where) ? closedEquations(cursor) : null;
  cursor.finish();
  return { kind: "family", start: span.start, end: span.end, keyword, head, result, injectivity, equations };
}

function familyResult(cursor: Cursor, read: (cursor: Cursor) => FamilyResult["value"]): FamilyResult {
  const { start } = cursor;
  cursor.skip();
  const value = read(cursor);
  return { kind: "familyResult", start, end: cursor.end, value };
}

export function typeVariable(term: Cursor): Name {
  return term.at(Token.Variable) ? bareName(term) : term.fail("a type variable");
}

function injectivityAnnotation(cursor: Cursor): Injectivity {
  cursor.skip();
  const term = cursor.enter();
  const from = typeVariable(term);
  term.expect(Token.Arrow, "`->`");
  return {
    kind: "injectivity",
    start: from.start,
    end: cursor.end,
    from,
    to: [typeVariable(term), ...remaining(term, typeVariable)],
  };
}

function closedEquations(cursor: Cursor): Family["equations"] {
  const { start } = cursor;
  const { items } = block(cursor, (item) => (item.at(Rule.Equation) ? equation(item.enter()) : word(item)));
  const equations = items.filter((item) => item.kind === "equation");
  if (equations.length === items.length) return equations;
  return items.length === 1 ? "abstract" : refuse({ start }, "`..` must stand alone after `where`");
}
