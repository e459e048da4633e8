import { Token } from "../../source/lexer";
import { Rule } from "../rules";
import type { Expression, Name, Quote } from "../tree";
import { expectCommand } from "./commands";
import type { Cursor } from "./cursor";
import { declarations } from "./declarations";
import { atomicExpression, fieldName } from "./expression-atoms";
import { bracketedExpression, expression } from "./expressions";
import { close, commaSeparated, remaining, sum } from "./lists";
import { pattern } from "./patterns";
import { qualifiers } from "./statements";
import { kindedType } from "./types";

/** Whatever the grammar takes for round brackets. */
export function parenthesised(cursor: Cursor): Expression {
  const { start } = cursor;
  const inside = cursor.enter();
  const { end } = cursor;
  if (inside.accept(Token.OpenParen)) {
    if (inside.kindInside(1) === Token.PrefixDot) {
      const path = inside.term(projectionPath);
      close(inside, Token.OpenParen);
      return { kind: "projection", start, end, path };
    }
    if (inside.kindAfter !== Token.CloseParen) return tuple(inside, start, false);
    return { kind: "parens", start, end, inner: inside.term(bracketedExpression) };
  }
  if (inside.accept(Token.OpenUnboxed)) return sum(inside, start, bracketedExpression) ?? tuple(inside, start, true);
  if (!inside.accept(Token.OpenBanana)) return quote(inside, start, end);
  const term = inside.at(Rule.Term) ? inside.enter() : inside.fail("an expression");
  const operator = atomicExpression(term);
  const commands = remaining(term, atomicExpression);
  close(inside, Token.OpenBanana);
  return expectCommand(cursor.tree, { kind: "banana", start, end, operator, commands });
}

function projectionPath(term: Cursor): Name[] {
  term.skip();
  const path = [fieldName(term)];
  while (term.accept(Token.TightDot)) path.push(fieldName(term));
  return path;
}

function tuple(inside: Cursor, start: number, unboxed: boolean): Expression {
  const items: (Expression | null)[] = [];
  do items.push(inside.at(Rule.Term) ? inside.term(bracketedExpression) : null);
  while (inside.accept(Token.Comma));
  close(inside, unboxed ? Token.OpenUnboxed : Token.OpenParen);
  return { kind: "tuple", start, end: inside.end, unboxed, items };
}

function quote(inside: Cursor, start: number, end: number): Quote {
  const typed = inside.at(Token.OpenTypedQuote);
  const letter = inside.take()[1];
  let result: Quote;
  if (letter === "t") result = { kind: "quote", start, end, form: "t", body: inside.term(kindedType) };
  else if (letter === "p") result = { kind: "quote", start, end, form: "p", body: inside.term(pattern) };
  else {
    const form = typed ? "typed" : letter === "e" ? "e" : "plain";
    result = { kind: "quote", start, end, form, body: inside.term(expression) };
  }
  close(inside, typed ? Token.OpenTypedQuote : Token.OpenQuote);
  return result;
}

export function declarationQuote(cursor: Cursor): Quote {
  const { start } = cursor;
  const inside = cursor.enter();
  inside.skip();
  const body = declarations(inside, "module").items;
  close(inside, Token.OpenDeclarationQuote);
  return { kind: "quote", start, end: cursor.end, form: "d", body };
}

/** A list, a range or a comprehension. */
export function bracketed(cursor: Cursor): Expression {
  const { start } = cursor;
  const inside = cursor.enter();
  const { end } = cursor;
  inside.skip();
  const items = commaSeparated(inside, bracketedExpression);
  const [first, next = null] = items;
  if (first === undefined || inside.at(Token.CloseBracket)) return { kind: "list", start, end, items };
  if (inside.at(Token.Bar)) {
    const branches = [];
    while (inside.accept(Token.Bar)) branches.push(qualifiers(inside.enter()));
    return { kind: "comprehension", start, end, result: first, branches };
  }
  if (items.length > 2) inside.fail("`]`");
  inside.skip();
  const limit = inside.at(Rule.Term) ? inside.term(expression) : null;
  return { kind: "range", start, end, from: first, next, limit };
}
