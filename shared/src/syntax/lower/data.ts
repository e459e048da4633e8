import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { CType, DataDeclaration, Declaration, DerivedClasses, DerivingClause, Span, Strategy } from "../tree";
import { closePragma, enterPragma, pragmaKeyword, quotedWord } from "./atoms";
import { dataConstructor, gadtConstructor } from "./constructors";
import type { Cursor } from "./cursor";
import type { Place } from "./declarations";
import { family } from "./families";
import { declarationHead, instanceHead, qualified } from "./heads";
import { block, remaining } from "./lists";
import { anyName, isTypeVariable } from "./names";
import { typeList } from "./type-brackets";
import { kindedType, type } from "./types";

export function dataDeclaration(cursor: Cursor, span: Span, place: Place): Declaration {
  const typeLevel = cursor.accept(Token.Type);
  const isNewtype = cursor.at(Token.Newtype);
  if (typeLevel && (isNewtype || place !== "module")) cursor.fail();
  if (isNewtype && place === "class") cursor.fail();
  cursor.skip();
  const instance = (place !== "class" && !typeLevel && cursor.accept(Token.Instance)) || place === "instance";
  const term = cursor.at(Rule.Term) ? cursor.enter() : cursor.fail("a name");
  if (!instance && !isNewtype && !typeLevel && (term.acceptWord("family") || place === "class")) {
    return family(cursor, term, span, "data", place);
  }

  const ctype = term.at(Rule.Pragma) ? cType(term) : null;
  const { forall, context, body } = qualified(type(term), "head", { forall: instance, context: true });
  if (context !== null) term.require("DatatypeContexts", "a context on a data type");
  const head = instance ? instanceHead(body) : declarationHead(body);
  const annotation = term.accept(Token.DoubleColon) ? type(term) : null;
  term.finish();
  if (annotation !== null && cursor.at(Token.Equals)) cursor.fail("`where`");
  const constructors = dataConstructors(cursor);
  if (isNewtype && constructors.length !== 1) refuse(span, "a newtype must have exactly one constructor");
  return {
    kind: "data",
    start: span.start,
    end: span.end,
    keyword: typeLevel ? "type data" : isNewtype ? "newtype" : "data",
    instance,
    ctype,
    forall,
    context,
    head,
    annotation,
    constructors,
    deriving: remaining(cursor, derivingClause),
  };
}

function dataConstructors(cursor: Cursor): DataDeclaration["constructors"] {
  if (cursor.accept(Token.Where)) return block(cursor, gadtConstructor).items;
  const constructors = [];
  while (cursor.accept(Token.Equals) || cursor.accept(Token.Bar)) constructors.push(cursor.term(dataConstructor));
  return constructors;
}

function cType(term: Cursor): CType {
  const { start } = term;
  if (pragmaKeyword(term) !== "CTYPE") term.fail("a name");
  const opener = term.fork().enter().text;
  const inside = enterPragma(term);
  const strings = inside.term((words) => [quotedWord(words), ...(words.at(Rule.End) ? [] : [quotedWord(words)])]);
  closePragma(inside);
  return { kind: "ctype", start, end: term.end, words: [opener, ...strings.map(({ text }) => text)] };
}

function derivingClause(cursor: Cursor): DerivingClause {
  const { start } = cursor;
  const inside = cursor.enter();
  inside.skip();
  const keywordAt = inside.start;
  const isNewtype = inside.accept(Token.Newtype);
  const term = inside.enter();
  const strategy: Strategy = isNewtype ? "newtype" : term.acceptWord("stock", "anyclass");
  const classes = derivedClasses(term);
  const viaAt = term.start;
  const via = strategy === "" && term.acceptWord("via") ? kindedType(term) : null;
  term.finish();
  const strategyAt = via ? viaAt : strategy === "" ? -1 : keywordAt;
  return { kind: "derivingClause", start, end: cursor.end, strategy, strategyAt, classes, via };
}

function derivedClasses(term: Cursor): DerivedClasses {
  const { start } = term;
  if (!term.at(Rule.Parens)) {
    const name = anyName(term);
    if (isTypeVariable(name)) refuse(name, "expected the name of a class");
    return { kind: "derivedClasses", start, end: term.end, parenthesised: false, items: [name] };
  }
  const inside = term.enter();
  inside.expect(Token.OpenParen, "`(`");
  return {
    kind: "derivedClasses",
    start,
    end: term.end,
    parenthesised: true,
    items: typeList(inside, Token.OpenParen),
  };
}
