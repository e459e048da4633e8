import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Formula, Inline, Pragma, Span } from "../tree";
import { closePragma, enterPragma, pragmaKeyword, quotedWord } from "./atoms";
import type { Cursor } from "./cursor";
import type { Place } from "./declarations";
import { atomicExpression } from "./expression-atoms";
import { close, commaSeparated } from "./lists";
import { anyName, constructor, optionalName, variable } from "./names";
import { phase, rules, specialize } from "./rewrite-rules";
import { type } from "./types";
import { warnings } from "./warnings";

const INLINE_KEYWORDS: Partial<Record<string, Inline["keyword"]>> = {
  INLINE: "INLINE",
  INLINABLE: "INLINEABLE",
  INLINEABLE: "INLINEABLE",
  NOINLINE: "NOINLINE",
  NOTINLINE: "NOINLINE",
  OPAQUE: "OPAQUE",
};
const TOP_LEVEL_ONLY = ["RULES", "DEPRECATED", "WARNING", "ANN"];

export function pragmaDeclaration(cursor: Cursor, place: Place): Pragma {
  const { start } = cursor;
  const [keyword = "", modifier = ""] = pragmaKeyword(cursor).split(" ");
  if (place !== "module" && TOP_LEVEL_ONLY.includes(keyword))
    refuse(cursor, `${keyword} can stand only at the top level`);
  const inside = enterPragma(cursor);
  const pragma = pragmaBody(inside, { start, end: cursor.end }, keyword, modifier);
  closePragma(inside);
  return pragma;
}

function pragmaBody(inside: Cursor, span: Span, keyword: string, modifier: string): Pragma {
  const { start, end } = span;
  const inline = INLINE_KEYWORDS[keyword];
  if (inline !== undefined) {
    const conlike = modifier !== "";
    return inside.term((term) => ({
      kind: "inline",
      start,
      end,
      keyword: inline,
      conlike,
      phase: inline === "OPAQUE" ? "" : phase(term),
      name: anyName(term),
    }));
  }
  switch (keyword) {
    case "SPECIALISE":
    case "SPECIALIZE":
      if (inside.accept(Token.Instance)) return { kind: "specializeInstance", start, end, type: inside.term(type) };
      return specialize(inside, span, modifier === "" || modifier === "INLINE" ? modifier : "NOINLINE");
    case "MINIMAL":
      return { kind: "minimal", start, end, formula: inside.at(Rule.Term) ? junction(inside, "|") : null };
    case "COMPLETE":
      return complete(inside, span);
    case "SCC":
      return inside.term((term) => {
        const name = variable(term);
        return { kind: "sccPragma", start, end, name, label: term.at(Rule.End) ? null : quotedWord(term) };
      });
    case "RULES":
      return { kind: "rules", start, end, rules: rules(inside) };
    case "DEPRECATED":
    case "WARNING":
      return { kind: "warnings", start, end, items: warnings(inside, keyword) };
    case "ANN":
      return annotationPragma(inside, span);
    default:
      return refuse(span, `${keyword} cannot stand as a declaration`);
  }
}

/** Commas bind tighter than bars. */
function junction(cursor: Cursor, operator: "|" | ","): Formula {
  const read = (): Formula => (operator === "|" ? junction(cursor, ",") : cursor.term(formulaAtom));
  const first = read();
  const operands = [first];
  while (cursor.accept(operator === "|" ? Token.Bar : Token.Comma)) operands.push(read());
  return operands.length === 1 ? first : { kind: "junction", start: first.start, end: cursor.end, operator, operands };
}

function formulaAtom(term: Cursor): Formula {
  const { start } = term;
  const name = optionalName(term);
  if (name !== null) return name;
  const inside = term.at(Rule.Parens) ? term.enter() : term.fail("a method name");
  inside.expect(Token.OpenParen, "a method name");
  const inner = junction(inside, "|");
  close(inside, Token.OpenParen);
  return { kind: "parens", start, end: term.end, inner };
}

function complete(inside: Cursor, { start, end }: Span): Pragma {
  let matched = null;
  const names = commaSeparated(inside, (term) => {
    const name = constructor(term);
    if (inside.at(Token.ClosePragma) && term.accept(Token.DoubleColon)) matched = anyName(term);
    return name;
  });
  return { kind: "complete", start, end, names, type: matched };
}

function annotationPragma(inside: Cursor, { start, end }: Span): Pragma {
  const isModule = inside.accept(Token.Module);
  return inside.term((term) => {
    const target = isModule ? "module" : term.accept(Token.Type) ? "type" : "value";
    const name = isModule ? null : anyName(term);
    return { kind: "ann", start, end, target, name, expression: atomicExpression(term) };
  });
}
