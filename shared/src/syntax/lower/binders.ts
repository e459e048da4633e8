import { Token } from "../../source/lexer";
import { Rule } from "../rules";
import type { Binder, Forall } from "../tree";
import { wildcard } from "./atoms";
import type { Cursor } from "./cursor";
import { bareName } from "./names";
import { type } from "./types";

export function forall(cursor: Cursor): Forall {
  const { start } = cursor;
  const binders: Binder[] = [];
  cursor.skip();
  while (!cursor.at(Token.Dot) && !cursor.at(Token.Arrow)) binders.push(binder(cursor));
  const visible = cursor.at(Token.Arrow);
  cursor.skip();
  return { kind: "forall", start, end: cursor.end, binders, visible };
}

function boundName(cursor: Cursor): Binder["name"] {
  if (cursor.at(Token.Underscore)) return wildcard(cursor);
  return cursor.at(Token.Variable) ? bareName(cursor) : cursor.fail("a type variable or `.`");
}

export function binder(cursor: Cursor): Binder {
  const { start } = cursor;
  const inferred = cursor.at(Rule.Braces);
  if (!inferred && cursor.kindInside(1) !== Token.OpenParen) {
    const name = boundName(cursor);
    return { kind: "binder", start, end: cursor.end, invisible: false, inferred, name, annotation: null };
  }
  const inside = cursor.enter();
  inside.skip();
  const term = inside.at(Rule.Term) ? inside.enter() : inside.fail("a type variable");
  const name = boundName(term);
  if (!inferred && !term.at(Token.DoubleColon)) term.fail("`::`");
  const annotation = term.accept(Token.DoubleColon) ? type(term) : null;
  term.finish();
  inside.expect(inferred ? Token.CloseBrace : Token.CloseParen, "");
  return { kind: "binder", start, end: cursor.end, invisible: false, inferred, name, annotation };
}
