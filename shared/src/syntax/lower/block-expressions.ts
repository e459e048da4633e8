// The expressions that start with a keyword or a backslash. The grammar has checked their shape.
import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Clause, Expression, Pattern, RightHandSide } from "../tree";
import { clause, letBindings, side } from "./clauses";
import { checkCommand } from "./commands";
import type { Cursor } from "./cursor";
import { expression } from "./expressions";
import { block } from "./lists";
import { atomicPattern, orPattern, parameters } from "./patterns";
import { statements } from "./statements";

export function blockExpression(cursor: Cursor): Expression {
  const { start, kind } = cursor;
  const inside = cursor.enter();
  const { end } = cursor;
  if (kind === Rule.Do) return { kind: "do", start, end, keyword: inside.take(), block: statements(inside) };
  inside.skip();
  switch (kind) {
    case Rule.Lambda:
      return lambda(inside, start, end);
    case Rule.If:
      return conditional(inside, start, end);
    case Rule.LambdaCase:
      return lambdaCase(inside, start, end);
    case Rule.Case: {
      const scrutinee = inside.term(expression);
      inside.skip();
      const { openBraceAt, items } = block(inside, caseAlternative);
      return { kind: "case", start, end, scrutinee, openBraceAt, alternatives: items, nextAt: inside.start };
    }
    case Rule.LetIn: {
      const { openBraceAt, bindings } = letBindings(inside);
      const inAt = inside.start;
      inside.skip();
      return { kind: "let", start, end, openBraceAt, bindings, inAt, body: inside.term(expression) };
    }
    case Rule.MultiWayIf: {
      const branches: RightHandSide[] = [];
      inside.require("MultiWayIf", "an `if` with guards");
      inside.accept(Token.OpenBrace);
      while (inside.at(Rule.Side)) branches.push(side(inside));
      if (branches.length === 0) refuse({ start }, "the guards of this `if` are not indented enough");
      return { kind: "multiWayIf", start, end, branches };
    }
    case Rule.Proc: {
      const pattern = inside.term(atomicPattern);
      inside.skip();
      const command = inside.term(expression);
      checkCommand(cursor.tree, command);
      return { kind: "proc", start, end, pattern, command };
    }
    default:
      throw new Error(`Lowering does not know ${Rule[kind]} as an expression`);
  }
}

function lambda(inside: Cursor, start: number, end: number): Expression {
  const patterns = inside.term(parameters);
  const arrowAt = inside.start;
  inside.skip();
  const sides: RightHandSide[] = [{ kind: "side", start: arrowAt, end, guards: [], body: inside.term(expression) }];
  const only: Clause = {
    kind: "clause",
    start,
    end,
    name: null,
    infix: false,
    strict: false,
    patterns,
    sides,
    where: null,
  };
  return { kind: "lambda", start, end, clause: only };
}

function lambdaCase(inside: Cursor, start: number, end: number): Expression {
  const keyword = inside.take() === "case" ? "case" : "cases";
  const { openBraceAt, items } = block(inside, keyword === "case" ? caseAlternative : casesAlternative);
  return { kind: "lambdaCase", start, end, keyword, openBraceAt, alternatives: items, nextAt: inside.start };
}

function alternative(cursor: Cursor, read: (inside: Cursor) => Pattern[]): Clause {
  const { start } = cursor;
  const inside = cursor.enter();
  return clause(start, { name: null, infix: false, strict: false, patterns: read(inside) }, inside);
}

const casePatterns = (inside: Cursor): Pattern[] => [orPattern(inside)];
const casesPatterns = (inside: Cursor): Pattern[] => (inside.at(Rule.Term) ? inside.term(parameters) : []);
const caseAlternative = (cursor: Cursor): Clause => alternative(cursor, casePatterns);
const casesAlternative = (cursor: Cursor): Clause => alternative(cursor, casesPatterns);

function conditional(inside: Cursor, start: number, end: number): Expression {
  const condition = inside.term(expression);
  const thenAt = keywordAfterSemicolon(inside, Token.Then);
  const whenTrue = inside.term(expression);
  const elseAt = keywordAfterSemicolon(inside, Token.Else);
  return { kind: "if", start, end, condition, thenAt, whenTrue, elseAt, whenFalse: inside.term(expression) };
}

function keywordAfterSemicolon(inside: Cursor, keyword: Token): number {
  inside.accept(Token.Semicolon);
  const { start } = inside;
  inside.expect(keyword, "");
  return start;
}
