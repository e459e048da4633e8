import { Token } from "../../source/lexer";
import { Rule } from "../rules";
import type { Name, Warning, WarningPragma, WarningText, Word } from "../tree";
import { closePragma, enterPragma, pragmaKeyword, quotedWord } from "./atoms";
import type { Cursor } from "./cursor";
import { commaSeparated, semicolonSeparated } from "./lists";
import { anyName } from "./names";
import { namesBeforeAnnotation } from "./type-brackets";

type Keyword = WarningText["keyword"];

function messages(term: Cursor): Word[] {
  if (!term.at(Rule.Brackets)) return [quotedWord(term)];
  const inside = term.enter();
  inside.skip();
  const strings = inside.accept(Token.Comma) || inside.at(Rule.Term) ? commaSeparated(inside, quotedWord) : [];
  inside.expect(Token.CloseBracket, "`]`");
  return strings;
}

const enterTerm = (inside: Cursor): Cursor => (inside.at(Rule.Term) ? inside.enter() : inside.fail());

/** On a module, an export or an instance. */
export function optionalWarningPragma(cursor: Cursor): WarningPragma | null {
  const { start } = cursor;
  const keyword = cursor.at(Rule.Pragma) ? pragmaKeyword(cursor) : "";
  if (keyword !== "DEPRECATED" && keyword !== "WARNING") return null;
  const inside = enterPragma(cursor);
  const hasCategory = keyword === "WARNING" && inside.accept(Token.In);
  const term = enterTerm(inside);
  const category = hasCategory ? quotedWord(term).text : "";
  const strings = term.whole(messages);
  closePragma(inside);
  return { kind: "warningPragma", start, end: cursor.end, keyword, category, messages: strings };
}

function warning(inside: Cursor, keyword: Keyword): Warning {
  const { start } = inside;
  const hasCategory = keyword === "WARNING" && inside.accept(Token.In);
  let term = inside.at(Rule.Term) ? inside.enter() : null;
  const category = hasCategory ? quotedWord(term ?? inside).text : "";
  let namespace: Warning["namespace"] = term?.accept(Token.Type) ? "type" : "";
  // The grammar cuts the term at `data`.
  if (term === null || (namespace === "" && term.at(Rule.End))) {
    inside.expect(Token.Data, "a name");
    namespace = "data";
    term = enterTerm(inside);
  }
  const names: Name[] = [anyName(term)];
  if (term.at(Rule.End) && inside.accept(Token.Comma)) term = namesBeforeAnnotation(inside, names, anyName);
  return {
    kind: "warning",
    start,
    end: inside.end,
    keyword,
    category,
    namespace,
    names,
    messages: term.whole(messages),
  };
}

export function warnings(inside: Cursor, keyword: Keyword): Warning[] {
  return semicolonSeparated(inside, (item) => warning(item, keyword));
}
