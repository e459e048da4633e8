// The items of import and export lists.
import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Entity, EntityName } from "../tree";
import type { Cursor } from "./cursor";
import { close } from "./lists";
import { anyName, isConstructor, isTypeVariable, moduleName } from "./names";
import { optionalWarningPragma } from "./warnings";

type List = "import" | "export";

const KEYWORDS = new Map<number, EntityName["keyword"]>([
  [Token.Type, "type"],
  [Token.Data, "data"],
  [Token.Pattern, "pattern"],
  [Token.Default, "default"],
]);

export function entityList(cursor: Cursor, list: List): Entity[] {
  const inside = cursor.at(Rule.Parens) ? cursor.enter() : cursor.fail("`(`");
  const entities: Entity[] = [];
  inside.expect(Token.OpenParen, "`(`");
  if (!inside.accept(Token.Comma)) {
    do if (!inside.at(Token.CloseParen)) entities.push(entity(inside, list));
    while (inside.accept(Token.Comma));
  }
  close(inside, Token.OpenParen);
  return entities;
}

/** Whatever follows a pragma, up to the members: in a term of its own if a keyword other than `type` comes first. */
function entityName(item: Cursor): { name: EntityName; rest: Cursor } {
  const { start, kind } = item;
  const keyword = KEYWORDS.get(kind) ?? "";
  if (keyword !== "") item.skip();
  const rest = item.at(Rule.Term) ? item.enter() : item;
  const name = anyName(rest);
  if (/^[([]/.test(name.text)) refuse(name, "built-in syntax cannot be imported or exported");
  if (keyword === "type" ? isTypeVariable(name) : keyword === "pattern" && !isConstructor(name)) {
    refuse(name, `a variable cannot follow \`${keyword}\``);
  }
  return { name: { kind: "entityName", start, end: name.end, keyword, name }, rest };
}

function enterItem(inside: Cursor): Cursor {
  return inside.at(Rule.Term) || inside.at(Rule.Namespaced) ? inside.enter() : inside.fail("a name");
}

function entity(inside: Cursor, list: List): Entity {
  const { start } = inside;
  const item = enterItem(inside);
  const { end } = inside;
  let warning = null;
  if (list === "export") warning = item.at(Rule.Term) ? item.term(optionalWarningPragma) : optionalWarningPragma(item);
  if (item.at(Rule.Term)) item.fail("a name");
  if (list === "export" && item.accept(Token.Module)) {
    return { kind: "entity", start, end, warning, name: item.term(moduleName), members: null, doc: null };
  }
  const { name, rest } = entityName(item);
  if (list === "import" && name.keyword === "default") refuse(name, "a default declaration cannot be imported by name");
  const hasMembers =
    rest.at(Rule.Parens) && (name.keyword === "type" || (name.keyword === "" && isConstructor(name.name)));
  const members = hasMembers ? memberList(rest, list) : null;
  rest.finish();
  return { kind: "entity", start, end, warning, name, members, doc: null };
}

function memberList(cursor: Cursor, list: List): (EntityName | "..")[] {
  const parens = cursor.fork();
  const inside = cursor.enter();
  const members: (EntityName | "..")[] = [];
  inside.expect(Token.OpenParen, "`(`");
  if (!inside.at(Token.CloseParen)) {
    do members.push(inside.accept(Token.DotDot) ? ".." : member(inside));
    while (inside.accept(Token.Comma));
  }
  close(inside, Token.OpenParen);
  if (members.length > 1 && members.includes("..")) {
    if (list === "import") refuse(parens, "`..` must stand alone in an import");
    parens.require("PatternSynonyms", "`..` among other names");
  }
  return members;
}

function member(inside: Cursor): EntityName {
  const item = enterItem(inside);
  if (item.at(Rule.Term)) item.fail();
  const { name, rest } = entityName(item);
  if (name.keyword === "pattern" || name.keyword === "default") refuse(name, `\`${name.keyword}\` cannot stand here`);
  rest.finish();
  return name;
}
