// RULES and SPECIALIZE, which share phases and binders.
import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Phase, Rule as RewriteRule, RuleBinder, RuleBinders, Span, Specialize } from "../tree";
import { quotedWord } from "./atoms";
import { forall } from "./binders";
import type { Cursor } from "./cursor";
import { chain, expression } from "./expressions";
import { close, commaSeparated, semicolonSeparated } from "./lists";
import { declaredVariable } from "./names";
import { annotation } from "./type-brackets";
import { type } from "./types";

/** Only a rule can be never active: `[~]`. */
export function phase(term: Cursor, isRule = false): Phase {
  if (!term.at(Rule.Brackets)) return "";
  const inside = term.enter();
  inside.skip();
  const written = inside.term((words) => {
    const tilde = words.text === "~" ? words.take() : "";
    if (isRule && words.at(Rule.End)) return tilde;
    return tilde + (words.at(Token.Number) ? words.take() : words.fail("the number of a phase"));
  });
  inside.expect(Token.CloseBracket, "`]`");
  return `[${written}]`;
}

function ruleBinder(term: Cursor): RuleBinder {
  const { start } = term;
  if (!term.at(Rule.Parens)) {
    const name = term.at(Token.Variable) ? declaredVariable(term) : term.fail("a variable or `.`");
    return { kind: "ruleBinder", start, end: term.end, name, type: null };
  }
  const inside = term.enter();
  inside.expect(Token.OpenParen, "a variable");
  const { name, type } = inside.term((typed) => ({ name: declaredVariable(typed), type: annotation(typed) }));
  close(inside, Token.OpenParen);
  return { kind: "ruleBinder", start, end: term.end, name, type };
}

function hasSecondForall(term: Cursor): boolean {
  const ahead = term.fork();
  while (!ahead.at(Rule.End) && !ahead.at(Token.Dot)) ahead.skip();
  return ahead.kindAfter === Token.Forall;
}

function ruleBinders(term: Cursor): RuleBinders {
  if (!term.at(Token.Forall)) return { types: null, terms: null };
  const types = hasSecondForall(term) ? forall(term) : null;
  const terms: RuleBinder[] = [];
  term.skip();
  while (!term.accept(Token.Dot)) terms.push(ruleBinder(term));
  return { types, terms };
}

function rule(inside: Cursor): RewriteRule {
  const { start } = inside;
  const term = inside.at(Rule.Term) ? inside.enter() : inside.fail("the name of a rule");
  const name = quotedWord(term);
  const when = phase(term, true);
  const binders = ruleBinders(term);
  const left = term.whole(chain);
  inside.expect(Token.Equals, "`=`");
  const right = inside.term(expression);
  return { kind: "rule", start, end: inside.end, name, phase: when, binders, left, right };
}

export const rules = (inside: Cursor): RewriteRule[] => semicolonSeparated(inside, rule);

export function specialize(inside: Cursor, span: Span, inline: Specialize["inline"]): Specialize {
  const term = inside.at(Rule.Term) ? inside.enter() : inside.fail("a name");
  const when = phase(term);
  const binders = ruleBinders(term);
  const subject = chain(term);
  let types = term.accept(Token.DoubleColon) ? [type(term)] : [];
  term.finish();
  if (types.length > 0 && inside.accept(Token.Comma)) {
    if (subject.kind !== "name") refuse(subject, "only a name can be specialised to several types");
    types = types.concat(commaSeparated(inside, type));
  }
  return { kind: "specialize", start: span.start, end: span.end, inline, phase: when, binders, subject, types };
}
