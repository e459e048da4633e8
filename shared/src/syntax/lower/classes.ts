import { Token } from "../../source/lexer";
import { Rule } from "../rules";
import type { Declaration, Dependency, InstanceHead, Name, Span, Strategy, Type, Word } from "../tree";
import { closePragma, enterPragma, pragmaKeyword } from "./atoms";
import type { Cursor } from "./cursor";
import { declarations } from "./declarations";
import { typeVariable } from "./families";
import { declarationHead, qualified } from "./heads";
import { commaSeparated, remaining } from "./lists";
import { kindedType, type } from "./types";
import { optionalWarningPragma } from "./warnings";

const OVERLAP = /^(?:OVERLAP|INCOHERENT)/;

export function classDeclaration(cursor: Cursor, { start, end }: Span): Declaration {
  cursor.skip();
  const { context, body } = qualified(cursor.term(type), "class head", { forall: false, context: true });
  const head = declarationHead(body);
  const dependencies = cursor.accept(Token.Bar) ? commaSeparated(cursor, dependency) : [];
  const whereAt = cursor.at(Token.Where) ? cursor.start : -1;
  const inside = cursor.accept(Token.Where) ? declarations(cursor, "class") : null;
  const openBraceAt = inside?.openBraceAt ?? -1;
  return { kind: "class", start, end, context, head, dependencies, whereAt, openBraceAt, members: inside?.items ?? [] };
}

function dependency(term: Cursor): Dependency {
  const { start } = term;
  const from: Name[] = [];
  while (!term.accept(Token.Arrow)) from.push(typeVariable(term));
  const to = remaining(term, typeVariable);
  return { kind: "dependency", start, end: term.end, from, to };
}

function instanceHead(term: Cursor): InstanceHead {
  return { warning: optionalWarningPragma(term), overlap: overlapPragma(term), type: type(term) };
}

function overlapPragma(term: Cursor): Word | null {
  const { start } = term;
  const text = term.at(Rule.Pragma) ? pragmaKeyword(term) : "";
  if (!OVERLAP.test(text)) return null;
  closePragma(enterPragma(term));
  return { kind: "word", start, end: term.end, text };
}

export function instanceDeclaration(cursor: Cursor, { start, end }: Span): Declaration {
  cursor.skip();
  const head = cursor.term(instanceHead);
  const members = cursor.accept(Token.Where) ? declarations(cursor, "instance").items : [];
  return { kind: "instance", start, end, warning: head.warning, overlap: head.overlap, type: head.type, members };
}

export function standaloneDeriving(cursor: Cursor, { start, end }: Span): Declaration {
  cursor.skip();
  let strategy: Strategy = cursor.accept(Token.Newtype) ? "newtype" : "";
  let via: Type | null = null;
  if (cursor.at(Rule.Term)) {
    const term = cursor.enter();
    if (term.acceptWord("via")) via = kindedType(term);
    else strategy = term.acceptWord("stock", "anyclass");
    term.finish();
  }
  cursor.skip();
  return { kind: "standaloneDeriving", start, end, strategy, via, ...cursor.term(instanceHead) };
}
