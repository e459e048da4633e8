// Fixity, foreign and default declarations.
import { Token } from "../../source/lexer";
import { isFractional } from "../../source/lexer/literals";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Declaration, FixityDeclaration, Name, Span } from "../tree";
import { string } from "./atoms";
import { signature } from "./bindings";
import type { Cursor } from "./cursor";
import type { Place } from "./declarations";
import { anyName, builtIn, declaredVariable, operator, unqualified, word } from "./names";
import { annotation, typeList } from "./type-brackets";

const HIGHEST_PRECEDENCE = 9;
const CONVENTIONS = ["ccall", "capi", "stdcall", "prim", "javascript"];
const SAFETIES = ["safe", "unsafe", "interruptible"];

export function fixity(cursor: Cursor, { start, end }: Span): FixityDeclaration {
  const written = cursor.take();
  const keyword = written === "infixl" || written === "infixr" ? written : "infix";
  let term = cursor.at(Rule.Term) ? cursor.enter() : cursor;
  let precedence = HIGHEST_PRECEDENCE;
  if (term.at(Token.Number)) {
    precedence = Number(term.text.replaceAll("_", ""));
    if (isFractional(term.text) || !(precedence >= 0 && precedence <= HIGHEST_PRECEDENCE)) {
      refuse(term, "a precedence is a whole number from 0 to 9");
    }
    term.skip();
  }
  let namespace: FixityDeclaration["namespace"] = term.accept(Token.Type) ? "type" : "";
  if (namespace === "" && (term === cursor || term.at(Rule.End)) && cursor.accept(Token.Data)) {
    namespace = "data";
    term = cursor.enter();
  }
  const operators = [declaredOperator(term)];
  term.finish();
  while (cursor.accept(Token.Comma)) operators.push(cursor.term(declaredOperator));
  cursor.finish();
  return { kind: "fixity", start, end, keyword, precedence, namespace, operators };
}

function declaredOperator(term: Cursor): Name {
  const { start } = term;
  return term.accept(Token.Arrow) ? builtIn(start, term.end, "->") : unqualified(operator(term));
}

export function foreign(cursor: Cursor, { start, end }: Span): Declaration {
  cursor.skip();
  const isImport = cursor.accept(Token.Import);
  const term = cursor.enter();
  const direction = isImport ? "import" : term.acceptWord("export") || term.fail("`import` or `export`");
  const convention = CONVENTIONS.some((name) => term.atWord(name)) ? word(term) : term.fail("a calling convention");
  const hasSafety = isImport && term.kindAfter !== Token.DoubleColon && SAFETIES.some((name) => term.atWord(name));
  const safety = hasSafety ? word(term) : null;
  const entity = term.at(Token.String) || term.at(Token.MultilineString) ? string(term) : null;
  const name = declaredVariable(term);
  return { kind: "foreign", start, end, direction, convention, safety, entity, name, type: annotation(term) };
}

/** Default types, or the default signature of a method. */
export function defaultDeclaration(cursor: Cursor, span: Span, place: Place): Declaration {
  cursor.skip();
  if (place === "class") return signature(cursor, span, "default", declaredVariable);
  const term = cursor.enter();
  const className = term.kindAfter === Rule.End ? null : anyName(term);
  const inside = term.at(Rule.Parens) ? term.enter() : term.fail("`(`");
  inside.expect(Token.OpenParen, "`(`");
  const types = typeList(inside, Token.OpenParen);
  term.finish();
  cursor.finish();
  return { kind: "default", start: span.start, end: span.end, className, types };
}
