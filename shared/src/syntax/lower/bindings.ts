import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Declaration, Name, Span } from "../tree";
import { multiplicity } from "./arrows";
import { clause, type LeftHandSide } from "./clauses";
import type { Cursor } from "./cursor";
import type { Place } from "./declarations";
import { chain } from "./expressions";
import { declaredVariable, isConstructor, operator, optionalName, startsOperator } from "./names";
import { parameters, pattern, patternChain } from "./patterns";
import { pragmaDeclaration } from "./pragmas";
import { annotation, namesBeforeAnnotation } from "./type-brackets";
import { atomicType } from "./types";

/** A declaration that starts with no keyword. */
export function valueDeclaration(cursor: Cursor, span: Span, place: Place): Declaration {
  if (cursor.kindAfter === Rule.Side) return binding(cursor, span, place);
  const term = cursor.fork().enter();
  if (cursor.kindAfter === Token.Comma || term.firstOf(Token.DoubleColon) === Token.DoubleColon) {
    return signature(cursor, span, "", declaredVariable);
  }
  if (term.at(Rule.Pragma) && term.kindAfter === Rule.End) return pragmaDeclaration(term, place);
  const expression = term.whole(chain);
  if (place !== "module") refuse(span, "this declaration has neither `=` nor `::`");
  return { kind: "topSplice", start: span.start, end: span.end, expression };
}

export function signature(
  cursor: Cursor,
  { start, end }: Span,
  keyword: "" | "default" | "pattern",
  read: (term: Cursor) => Name,
): Declaration {
  const names: Name[] = [];
  const type = annotation(namesBeforeAnnotation(cursor, names, read));
  cursor.finish();
  return { kind: "signature", start, end, keyword, names, type };
}

function binding(cursor: Cursor, { start, end }: Span, place: Place): Declaration {
  const term = cursor.enter();
  if (term.at(Token.ImplicitParameter) && place === "local") {
    const name = term.whole((only) => only.take());
    const { sides, where } = clause(start, { name: null, infix: false, strict: false, patterns: [] }, cursor);
    const [side] = sides;
    if (!side || side.guards.length > 0 || where) refuse({ start }, "an implicit parameter has no guards or `where`");
    return { kind: "implicitBinding", start, end, name, expression: side.body };
  }
  const written = term.accept(Token.PrefixPercent) ? multiplicity(term, atomicType) : null;
  const left = written === null ? functionHead(term.fork(), false) : null;
  if (left !== null) return { kind: "function", start, end, clauses: [clause(start, left, cursor)] };
  const patterns = [term.whole(pattern)];
  const only = clause(start, { name: null, infix: false, strict: false, patterns }, cursor);
  return { kind: "patternBinding", start, end, multiplicity: written, clause: only };
}

/** A fork at the operator that an infix equation defines: the last one that is not a constructor. */
function definedOperator(term: Cursor): Cursor | null {
  let found: Cursor | null = null;
  let afterOperand = false;
  for (const ahead = term.fork(); !ahead.at(Rule.End);) {
    if (afterOperand && startsOperator(ahead.kind)) {
      const candidate = ahead.fork();
      if (!isConstructor(operator(ahead))) found = candidate;
      afterOperand = false;
    } else {
      ahead.skip();
      afterOperand = true;
    }
  }
  return found;
}

/** Null if the term is a pattern. `inParens` is for the first part of `(f a) b`. */
function functionHead(term: Cursor, inParens: boolean): LeftHandSide | null {
  if (term.firstOf(Token.DoubleColon) === Token.DoubleColon) return null;
  const defined = definedOperator(term);
  if (defined !== null) {
    const left = term.upTo(defined).whole(patternChain);
    if (term.kindAfter === Token.Underscore && term.at(Token.Backtick)) refuse(term, "a hole cannot be defined");
    return { name: operator(term), infix: true, strict: false, patterns: [left, term.whole(patternChain)] };
  }

  const strict = !inParens && term.at(Token.PrefixBang);
  if (strict) {
    term.require("BangPatterns", "a bang pattern");
    term.skip();
  }
  const name = optionalName(term);
  if (name !== null) {
    if (isConstructor(name) || term.at(Token.TightAt) || (strict && !term.at(Rule.End))) return null;
    return hasOperator(term) ? null : { name, infix: false, strict, patterns: parameters(term) };
  }

  if (strict || term.kindInside(1) !== Token.OpenParen || hasOperator(term)) return null;
  const inside = term.enter();
  inside.skip();
  if (!inside.at(Rule.Term) || inside.kindAfter !== Token.CloseParen || (term.at(Rule.End) && !inParens)) return null;
  const inner = functionHead(inside.enter(), true);
  return inner && { name: inner.name, infix: inner.infix, strict, patterns: [...inner.patterns, ...parameters(term)] };
}

function hasOperator(term: Cursor): boolean {
  return (
    term.firstOf(Token.ConstructorOperator, Token.Backtick) !== Rule.End ||
    term.firstOf(Token.QualifiedConstructorOperator) !== Rule.End
  );
}
