import { Token } from "../../source/lexer";
import { Rule } from "../rules";
import type { FieldDeclaration, Name, RecordFields, Type } from "../tree";
import type { Cursor } from "./cursor";
import { close, commaSeparated } from "./lists";
import { anyName, declaredVariable, loneSymbol, optionalName, withTick } from "./names";
import { atomicType, kindedType, type } from "./types";

/** The types up to the closer, if any. */
export function typeList(inside: Cursor, opener: Token): Type[] {
  const items = inside.at(Rule.Term) ? commaSeparated(inside, kindedType) : [];
  close(inside, opener);
  return items;
}

export function parenthesisedType(cursor: Cursor): Type {
  const isEmpty = cursor.kindInside(3) === Rule.End;
  const name = isEmpty || loneSymbol(cursor) === Token.Star ? null : optionalName(cursor);
  if (name !== null) return name;

  const { start } = cursor;
  const inside = cursor.enter();
  const { end } = cursor;
  if (inside.accept(Token.OpenUnboxed)) {
    if (inside.kindAfter !== Token.Bar) {
      return { kind: "tupleType", start, end, form: "unboxed", items: typeList(inside, Token.OpenUnboxed) };
    }
    const alternatives = [inside.term(kindedType)];
    while (inside.accept(Token.Bar)) alternatives.push(inside.term(kindedType));
    close(inside, Token.OpenUnboxed);
    return { kind: "sumType", start, end, alternatives };
  }
  inside.expect(Token.OpenParen, "a type");
  const items = typeList(inside, Token.OpenParen);
  const inner = items.length === 1 ? items[0] : undefined;
  return inner ? { kind: "parens", start, end, inner } : { kind: "tupleType", start, end, form: "boxed", items };
}

export function bracketedType(cursor: Cursor): Type {
  const empty = optionalName(cursor);
  if (empty !== null) return empty;
  const { start } = cursor;
  const items = bracketedList(cursor);
  const item = items.length === 1 && cursor.tree.extensions.has("ListTuplePuns") ? items[0] : undefined;
  const { end } = cursor;
  return item ? { kind: "listType", start, end, item } : { kind: "promotedList", start, end, ticked: false, items };
}

function bracketedList(cursor: Cursor): Type[] {
  const inside = cursor.enter();
  inside.skip();
  return typeList(inside, Token.OpenBracket);
}

/** From the tick on. */
export function promoted(cursor: Cursor): Type {
  const { start } = cursor;
  cursor.skip();
  if (cursor.at(Rule.Brackets)) {
    const items = bracketedList(cursor);
    return { kind: "promotedList", start, end: cursor.end, ticked: true, items };
  }
  if (!cursor.at(Rule.Parens)) return withTick(start, anyName(cursor));
  const name = optionalName(cursor);
  if (name?.text === "()") return { kind: "tupleType", start, end: name.end, form: "ticked", items: [] };
  if (name !== null) return withTick(start, name);
  const inside = cursor.enter();
  inside.expect(Token.OpenParen, "a constructor");
  if (inside.kindAfter !== Token.Comma) inside.fail("a tuple");
  return { kind: "tupleType", start, end: cursor.end, form: "ticked", items: typeList(inside, Token.OpenParen) };
}

/** The grammar cuts `a, b :: T` into two terms. This leaves the cursor in the last one, after its name. */
export function namesBeforeAnnotation(cursor: Cursor, names: Name[], read: (term: Cursor) => Name): Cursor {
  for (;;) {
    const term = cursor.at(Rule.Term) ? cursor.enter() : cursor.fail("a name");
    names.push(read(term));
    if (!term.at(Rule.End) || !cursor.accept(Token.Comma)) return term;
  }
}

/** The rest of a term, from `::` on. */
export function annotation(term: Cursor, read = type): Type {
  term.expect(Token.DoubleColon, "`::`");
  return term.whole(read);
}

export function recordFields(cursor: Cursor): RecordFields {
  const { start } = cursor;
  const inside = cursor.enter();
  const fields: FieldDeclaration[] = [];
  inside.skip();
  if (!inside.at(Token.CloseBrace)) {
    do fields.push(field(inside));
    while (inside.accept(Token.Comma));
  }
  inside.expect(Token.CloseBrace, "`}`");
  return { kind: "recordFields", start, end: cursor.end, fields };
}

function field(inside: Cursor): FieldDeclaration {
  const { start } = inside;
  const names: Name[] = [];
  const term = namesBeforeAnnotation(inside, names, declaredVariable);
  const multiplicity = term.accept(Token.PrefixPercent) ? atomicType(term) : null;
  return { kind: "fieldDeclaration", start, end: inside.end, names, multiplicity, type: annotation(term), doc: null };
}
