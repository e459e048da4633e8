import { Token } from "../../source/lexer";
import { Rule } from "../rules";
import type { Statement, Statements, Transform } from "../tree";
import { letBindings } from "./clauses";
import type { Cursor } from "./cursor";
import { expression } from "./expressions";
import { block } from "./lists";
import { pattern } from "./patterns";

export function statements(cursor: Cursor): Statements {
  const { start, end, openBraceAt, items } = block(cursor, statement);
  return { kind: "statements", start: openBraceAt < 0 ? (items[0]?.start ?? start) : start, end, items };
}

function statement(cursor: Cursor): Statement {
  if (cursor.at(Rule.Term)) return cursor.term(expression);
  const { start, kind } = cursor;
  const inside = cursor.enter();
  const { end } = cursor;
  if (kind === Rule.Generator) {
    const bound = inside.term(pattern);
    inside.skip();
    return { kind: "bind", start, end, pattern: bound, expression: inside.term(expression) };
  }
  inside.skip();
  if (kind === Rule.Rec) return { kind: "rec", start, end, block: statements(inside) };
  const { openBraceAt, bindings } = letBindings(inside);
  return { kind: "letStatement", start, end, openBraceAt, bindings };
}

/** The guards of a right-hand side, or one branch of a comprehension. */
export function qualifiers(cursor: Cursor): Statement[] {
  const { start } = cursor;
  const items: Statement[] = [];
  do items.push(cursor.at(Rule.Transform) ? transform(cursor.enter(), start) : statement(cursor));
  while (cursor.accept(Token.Comma));
  return items;
}

function transform(inside: Cursor, start: number): Transform {
  inside.skip();
  const group = inside.firstOf(Token.Using) === Token.Using;
  const first = inside.term((term) => (group ? term.acceptWord("group") || term.fail("`group`") : expression(term)));
  const by = inside.accept(Token.By) ? inside.term(expression) : null;
  inside.accept(Token.Using);
  const using = typeof first === "string" ? inside.term(expression) : first;
  return { kind: "transform", start, end: inside.end, group, using, by };
}
