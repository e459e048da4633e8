import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { ArrowTail, Expression, Name, TypeTerm } from "../tree";
import { arrows, startsArrow } from "./arrows";
import { closePragma, enterPragma, pragmaKeyword, quotedWord } from "./atoms";
import { expectCommand } from "./commands";
import type { Cursor } from "./cursor";
import { atomicExpression, startsAtom } from "./expression-atoms";
import { bareName, operator, startsOperator } from "./names";
import { atomicType, type } from "./types";

const ARROW_TAILS: Record<string, ArrowTail["arrow"]> = {
  "-<": "-<",
  "-<<": "-<<",
  ">-": ">-",
  ">>-": ">>-",
  "⤙": "-<",
  "⤛": "-<<",
  "⤚": ">-",
  "⤜": ">>-",
};

export function expression(cursor: Cursor): Expression {
  if (cursor.at(Rule.Pragma)) return costCentre(cursor, expression);
  return withSuffix(cursor, chain(cursor));
}

/** In brackets an expression may also be a section, or a type with its arrows. */
export function bracketedExpression(cursor: Cursor): Expression {
  const { start } = cursor;
  if (cursor.at(Rule.Pragma)) return costCentre(cursor, bracketedExpression);
  if (cursor.at(Token.Forall)) return withSuffix(cursor, termArrows(cursor, null));
  if (startsOperator(cursor.kind) && !cursor.at(Token.Minus)) {
    const name = operator(cursor);
    const operand = chain(cursor);
    return { kind: "section", start, end: cursor.end, side: "right", operator: name, operand };
  }
  const first = chain(cursor, true);
  return withSuffix(cursor, startsArrow(cursor) ? termArrows(cursor, first) : first);
}

function termArrows(cursor: Cursor, first: Expression | null): Expression {
  return arrows(cursor, first, { operand: chain, atom: atomicExpression, constraints: termConstraints });
}

function termConstraints(context: Expression): readonly Expression[] {
  let inner = context;
  while (inner.kind === "parens") inner = inner.inner;
  if (inner.kind === "name" && inner.text === "()") return [];
  if (inner.kind !== "tuple" || inner.unboxed || inner.items.includes(null)) return [context];
  return inner.items.filter((item) => item !== null);
}

function withSuffix(cursor: Cursor, left: Expression): Expression {
  if (cursor.kind === Rule.End) return left;
  const { start } = left;
  if (cursor.accept(Token.DoubleColon)) {
    const annotation = type(cursor);
    return { kind: "annotated", start, end: cursor.end, expression: left, type: annotation };
  }
  if (!cursor.at(Token.ArrowTail)) return left;
  const arrow = ARROW_TAILS[cursor.take()] ?? "-<";
  const right = expression(cursor);
  return expectCommand(cursor.tree, { kind: "arrowTail", start, end: cursor.end, left, arrow, right });
}

/** Operands and operators. If `section` allows it, the run may end in an operator. */
export function chain(cursor: Cursor, section = false): Expression {
  const first = operand(cursor);
  if (!startsOperator(cursor.kind)) return first;
  const { start } = first;
  const operands = [first];
  const operators: Name[] = [];
  let { end } = first;
  do {
    const name = operator(cursor);
    if (section && cursor.at(Rule.End)) {
      const left: Expression = operators.length === 0 ? first : { kind: "chain", start, end, operands, operators };
      return { kind: "section", start, end: cursor.end, side: "left", operator: name, operand: left };
    }
    operators.push(name);
    operands.push(operand(cursor));
    end = cursor.end;
  } while (startsOperator(cursor.kind));
  return { kind: "chain", start, end, operands, operators };
}

function operand(cursor: Cursor): Expression {
  const { start } = cursor;
  if (cursor.accept(Token.Minus)) {
    const negated = application(cursor);
    return { kind: "negation", start, end: cursor.end, operand: negated };
  }
  if (!cursor.at(Rule.Pragma)) return application(cursor);
  const annotated = costCentre(cursor, operand);
  return startsOperator(cursor.kind) ? refuse(annotated, "this pragma would cover only part of the chain") : annotated;
}

function application(cursor: Cursor): Expression {
  const { start } = cursor;
  let head = applicationHead(cursor);
  for (let depth = 1; ; depth++) {
    if (startsAtom(cursor.kind)) {
      const args = [argument(cursor)];
      while (startsAtom(cursor.kind)) args.push(argument(cursor));
      head = { kind: "application", start, end: cursor.end, head, args };
    }
    if (!cursor.at(Token.PrefixAt)) return head;
    cursor.limitNesting(depth);
    cursor.skip();
    const applied = atomicType(cursor);
    head = { kind: "typeApplied", start, end: cursor.end, head, type: applied };
  }
}

function argument(cursor: Cursor): Expression {
  if (cursor.kind >= Rule.Proc && !cursor.at(Rule.MultiWayIf))
    cursor.require("BlockArguments", "a block as an argument");
  return atomicExpression(cursor);
}

function applicationHead(cursor: Cursor): Expression {
  const { start } = cursor;
  if (cursor.accept(Token.Static)) {
    const body = atomicExpression(cursor);
    return { kind: "static", start, end: cursor.end, expression: body };
  }
  return cursor.at(Token.Type) ? typeTerm(cursor) : atomicExpression(cursor);
}

export function typeTerm(cursor: Cursor): TypeTerm {
  const { start } = cursor;
  cursor.skip();
  const inner = atomicType(cursor);
  return { kind: "typeTerm", start, end: cursor.end, type: inner };
}

function costCentre(cursor: Cursor, body: (cursor: Cursor) => Expression): Expression {
  const { start } = cursor;
  if (pragmaKeyword(cursor) !== "SCC") cursor.fail("an expression");
  for (let depth = 1, ahead = cursor.fork(); ahead.accept(Rule.Pragma); depth++) cursor.limitNesting(depth);
  const inside = enterPragma(cursor);
  const labelAt = inside.start;
  const label = inside.term((term) =>
    term.at(Token.Variable) ? bareName(term).text : quotedWord(term).text.slice(1, -1),
  );
  if (label.includes(" ")) refuse({ start }, "the name of a cost centre has no spaces");
  closePragma(inside);
  const annotated = body(cursor);
  return { kind: "costCentre", start, end: cursor.end, label, labelAt, expression: annotated };
}
