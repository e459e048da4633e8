import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Name, Pattern } from "../tree";
import { literal, quasiQuote, string, wildcard } from "./atoms";
import type { Cursor } from "./cursor";
import { splice } from "./expression-atoms";
import { chain, typeTerm } from "./expressions";
import { close, commaSeparated, remaining, sum } from "./lists";
import { isConstructor, operator, optionalName, startsOperator } from "./names";
import { record } from "./records";
import { atomicType, type } from "./types";

export function pattern(cursor: Cursor): Pattern {
  const left = patternChain(cursor);
  if (!cursor.accept(Token.DoubleColon)) return left;
  const annotation = type(cursor);
  return { kind: "signaturePattern", start: left.start, end: cursor.end, pattern: left, type: annotation };
}

/** In brackets a pattern may also be a view. */
function bracketedPattern(cursor: Cursor, depth = 1): Pattern {
  if (cursor.firstOf(Token.Arrow, Token.DoubleColon) !== Token.Arrow) return pattern(cursor);
  const { start } = cursor;
  cursor.limitNesting(depth);
  const view = chain(cursor);
  cursor.expect(Token.Arrow, "`->`");
  const inner = bracketedPattern(cursor, depth + 1);
  return { kind: "viewPattern", start, end: cursor.end, view, pattern: inner };
}

/** One term, or several with semicolons between them. */
export function orPattern(cursor: Cursor, read = pattern): Pattern {
  const first = cursor.term(read);
  if (!cursor.at(Token.Semicolon) && !cursor.at(Rule.Term)) return first;
  cursor.require("OrPatterns", "an or-pattern");
  const branches = [first];
  while (cursor.accept(Token.Semicolon) || cursor.at(Rule.Term)) branches.push(cursor.term(read));
  return { kind: "orPattern", start: first.start, end: cursor.end, branches };
}

export function patternChain(cursor: Cursor): Pattern {
  const { start } = cursor;
  let first = constructorApplication(cursor);
  if (!startsOperator(cursor.kind)) return first;
  if (first.kind === "name" && !isConstructor(first) && cursor.text === "+" && cursor.kindAfter === Token.Number) {
    cursor.require("NPlusKPatterns", "an n+k pattern");
    cursor.skip();
    const addend = literal(cursor);
    first = { kind: "nPlusKPattern", start, end: cursor.end, name: first, literal: addend };
  }
  const operands = [first];
  const operators: Name[] = [];
  while (startsOperator(cursor.kind)) {
    const name = operator(cursor);
    if (!isConstructor(name)) refuse(name, `\`${name.text}\` is not a constructor, so it cannot stand in a pattern`);
    operators.push(name);
    operands.push(constructorApplication(cursor));
  }
  return operators.length === 0 ? first : { kind: "chain", start, end: cursor.end, operands, operators };
}

function endsOperand({ kind }: Cursor): boolean {
  return kind === Rule.End || kind === Token.DoubleColon || startsOperator(kind);
}

function constructorApplication(cursor: Cursor): Pattern {
  if (cursor.at(Token.Minus)) return negativePattern(cursor);
  if (cursor.at(Token.Type)) return typeTerm(cursor);
  const head = atomicPattern(cursor);
  if (endsOperand(cursor)) return head;
  const first = parameter(cursor);
  if (head.kind !== "name" || !isConstructor(head)) refuse(head, "only a constructor can take arguments in a pattern");
  const args = [first];
  while (!endsOperand(cursor)) args.push(parameter(cursor));
  return { kind: "constructorPattern", start: head.start, end: cursor.end, name: head, args };
}

function negativePattern(cursor: Cursor): Pattern {
  const { start } = cursor;
  cursor.skip();
  const number = cursor.at(Token.Number) ? literal(cursor) : cursor.fail("a number");
  return { kind: "negativePattern", start, end: cursor.end, literal: number };
}

function parameter(cursor: Cursor): Pattern {
  const { start } = cursor;
  if (!cursor.accept(Token.PrefixAt)) return atomicPattern(cursor);
  const argument = atomicType(cursor);
  return { kind: "typeArgumentPattern", start, end: cursor.end, type: argument };
}

export const parameters = (cursor: Cursor): Pattern[] => remaining(cursor, parameter);

export function atomicPattern(cursor: Cursor, depth = 1): Pattern {
  const { start } = cursor;
  cursor.limitNesting(depth);
  const name = optionalName(cursor);
  if (name !== null) {
    if (cursor.at(Rule.Braces) && isConstructor(name)) return record(cursor, name, bracketedPattern, false);
    if (!cursor.at(Token.TightAt) || isConstructor(name)) return name;
    cursor.skip();
    const inner = atomicPattern(cursor, depth + 1);
    return { kind: "asPattern", start, end: cursor.end, name, pattern: inner };
  }
  switch (cursor.kind) {
    case Rule.Parens:
      return parenthesised(cursor);
    case Token.Underscore:
      return wildcard(cursor);
    case Token.Number:
    case Token.Char:
      return literal(cursor);
    case Token.String:
    case Token.MultilineString:
      return string(cursor);
    case Rule.Brackets: {
      const inside = cursor.enter();
      inside.skip();
      const items = commaSeparated(inside, bracketedPattern);
      inside.expect(Token.CloseBracket, "`]`");
      return { kind: "listPattern", start, end: cursor.end, items };
    }
    case Token.PrefixBang:
    case Token.PrefixTilde: {
      if (cursor.at(Token.PrefixBang)) cursor.require("BangPatterns", "a bang pattern");
      const mark = cursor.take() === "!" ? "!" : "~";
      const inner = atomicPattern(cursor, depth + 1);
      return { kind: "markedPattern", start, end: cursor.end, mark, pattern: inner };
    }
    case Token.PrefixMinus:
      return negativePattern(cursor);
    case Token.Splice:
      return splice(cursor);
    case Token.QuasiQuote:
      return quasiQuote(cursor);
    default:
      return cursor.fail("a pattern");
  }
}

function parenthesised(cursor: Cursor): Pattern {
  const { start } = cursor;
  const inside = cursor.enter();
  const { end } = cursor;
  const unboxed = inside.accept(Token.OpenUnboxed);
  if (!unboxed) inside.expect(Token.OpenParen, "a pattern");
  if (!unboxed && inside.kindAfter !== Token.Comma) {
    const inner = orPattern(inside, bracketedPattern);
    close(inside, Token.OpenParen);
    return { kind: "parens", start, end, inner };
  }
  const alternative = unboxed ? sum(inside, start, bracketedPattern) : null;
  if (alternative !== null) return alternative;
  const items = commaSeparated(inside, bracketedPattern);
  close(inside, unboxed ? Token.OpenUnboxed : Token.OpenParen);
  return { kind: "tuplePattern", start, end, unboxed, items };
}
