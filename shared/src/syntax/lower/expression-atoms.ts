import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule, type Kind } from "../rules";
import type { Expression, Name, Splice } from "../tree";
import { literal, quasiQuote, string } from "./atoms";
import { blockExpression } from "./block-expressions";
import type { Cursor } from "./cursor";
import { bracketed, declarationQuote, parenthesised } from "./expression-brackets";
import { bracketedExpression } from "./expressions";
import { anyName, bareName, isConstructor, optionalName } from "./names";
import { record } from "./records";

export function startsAtom(kind: Kind): boolean {
  if (kind <= Token.QualifiedConstructor) return true;
  if (kind >= Rule.Parens) return kind !== Rule.Pragma && kind !== Rule.Braces;
  if (kind >= Token.Number) return kind <= Token.QuasiQuote;
  return (
    kind === Token.Underscore ||
    kind === Token.Tick ||
    kind === Token.DoubleTick ||
    kind === Token.Splice ||
    kind === Token.PrefixMinus
  );
}

/** What can be an argument. */
export function atomicExpression(cursor: Cursor): Expression {
  if (cursor.kind >= Rule.Proc) return blockExpression(cursor);
  const { start } = cursor;
  if (cursor.accept(Token.PrefixMinus)) {
    const operand = atomicExpression(cursor);
    return { kind: "negation", start, end: cursor.end, operand };
  }
  let atom = closedExpression(cursor);
  for (let depth = 1; cursor.at(Rule.Braces) || cursor.at(Token.TightDot); depth++) {
    cursor.limitNesting(depth);
    if (cursor.accept(Token.TightDot)) {
      const field = fieldName(cursor);
      atom = { kind: "fieldAccess", start, end: cursor.end, record: atom, field };
    } else {
      atom = recordExpression(cursor, atom);
    }
  }
  return atom;
}

export function fieldName(cursor: Cursor): Name {
  return cursor.at(Token.Variable) ? bareName(cursor) : cursor.fail("a field name");
}

function recordExpression(cursor: Cursor, head: Expression): Expression {
  const braces = { start: cursor.start };
  const isUpdate = head.kind !== "name" || !isConstructor(head);
  const result = record(cursor, head, bracketedExpression, isUpdate);
  if (isUpdate && result.dots) refuse(braces, "`..` cannot stand in a record update");
  return result;
}

function closedExpression(cursor: Cursor): Expression {
  switch (cursor.kind) {
    case Token.Variable:
    case Token.QualifiedVariable:
    case Token.Constructor:
    case Token.QualifiedConstructor:
    case Token.Underscore:
      return bareName(cursor);
    case Rule.Parens:
      return optionalName(cursor) ?? parenthesised(cursor);
    case Rule.Brackets:
      return optionalName(cursor) ?? bracketed(cursor);
    case Token.Number:
    case Token.Char:
    case Token.Label:
    case Token.ImplicitParameter:
      return literal(cursor);
    case Token.String:
    case Token.MultilineString:
      return string(cursor);
    case Token.QuasiQuote:
      return quasiQuote(cursor);
    case Token.Splice:
      return splice(cursor);
    case Token.Tick:
    case Token.DoubleTick:
      return nameQuote(cursor);
    case Rule.DeclarationQuote:
      return declarationQuote(cursor);
    default:
      return cursor.fail("an expression");
  }
}

export function splice(cursor: Cursor): Splice {
  const { start } = cursor;
  const sign = cursor.take() === "$" ? "$" : "$$";
  const expression = closedExpression(cursor);
  return { kind: "splice", start, end: cursor.end, sign, expression };
}

function nameQuote(cursor: Cursor): Expression {
  const { start } = cursor;
  const ticks = cursor.take() === "'" ? "'" : "''";
  const name = anyName(cursor);
  return { kind: "nameQuote", start, end: cursor.end, ticks, name };
}
