import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Clause, LetBindings, RightHandSide, Statement, Where } from "../tree";
import type { Cursor } from "./cursor";
import { declarations } from "./declarations";
import { expression } from "./expressions";
import { qualifiers } from "./statements";

export type LeftHandSide = Pick<Clause, "name" | "infix" | "strict" | "patterns">;

const NO_GUARDS: readonly Statement[] = [];

/** Reads the right-hand sides and the `where` part. */
export function clause(start: number, { name, infix, strict, patterns }: LeftHandSide, cursor: Cursor): Clause {
  const sides = [side(cursor)];
  while (cursor.at(Rule.Side)) sides.push(side(cursor));
  const where = cursor.at(Rule.Where) ? wherePart(cursor) : null;
  return { kind: "clause", start, end: cursor.end, name, infix, strict, patterns, sides, where };
}

export function side(cursor: Cursor): RightHandSide {
  const { start } = cursor;
  const inside = cursor.enter();
  const guards = inside.accept(Token.Bar) ? qualifiers(inside) : NO_GUARDS;
  inside.skip();
  return { kind: "side", start, end: cursor.end, guards, body: inside.term(expression) };
}

function wherePart(cursor: Cursor): Where {
  const { start } = cursor;
  const inside = cursor.enter();
  inside.skip();
  const { openBraceAt, bindings } = letBindings(inside);
  return { kind: "where", start, end: cursor.end, openBraceAt, bindings };
}

export function letBindings(cursor: Cursor): LetBindings {
  const { openBraceAt, items, itemsEnd } = declarations(cursor, "local");
  const [first] = items;
  if (first === undefined) return { openBraceAt, bindings: null };
  const implicit = first.kind === "implicitBinding";
  for (const item of items) {
    if ((item.kind === "implicitBinding") !== implicit) refuse(item, "implicit parameters need a block of their own");
  }
  return { openBraceAt, bindings: { kind: "bindings", start: first.start, end: itemsEnd, items } };
}
