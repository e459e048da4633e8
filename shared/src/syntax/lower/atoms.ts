// What expressions, patterns and types have in common.
import { Token } from "../../source/lexer";
import { endOfQualifier } from "../../source/lexer/words";
import type { Literal, Name, QuasiQuote, StringLiteral, Wildcard, Word } from "../tree";
import type { Cursor } from "./cursor";
import { word } from "./names";

export function literal(cursor: Cursor): Literal {
  const { start } = cursor;
  const text = cursor.take();
  return { kind: "literal", start, end: cursor.end, text };
}

export function string(cursor: Cursor): StringLiteral {
  const { start } = cursor;
  const multiline = cursor.at(Token.MultilineString);
  const text = cursor.take();
  return { kind: "string", start, end: cursor.end, text, multiline };
}

/** A string that is printed as written. */
export function quotedWord(cursor: Cursor): Word {
  return cursor.at(Token.String) || cursor.at(Token.MultilineString) ? word(cursor) : cursor.fail("a string");
}

export function wildcard(cursor: Cursor): Wildcard {
  const { start } = cursor;
  cursor.skip();
  return { kind: "wildcard", start, end: cursor.end };
}

export function quasiQuote(cursor: Cursor): QuasiQuote {
  const { start } = cursor;
  const whole = cursor.take();
  const bar = whole.indexOf("|");
  const split = endOfQualifier(whole, 1, bar);
  const quoter: Name = {
    kind: "name",
    start: start + 1,
    end: start + bar,
    qualifier: whole.slice(1, Math.max(1, split - 1)),
    text: whole.slice(split, bar),
    wrapping: "none",
    ticked: false,
  };
  return { kind: "quasiQuote", start, end: cursor.end, quoter, text: whole.slice(bar + 1, -2) };
}

/** The keyword of the pragma under the cursor: in upper case, its words separated by one space. */
export function pragmaKeyword(cursor: Cursor): string {
  return cursor.fork().enter().text.slice("{-#".length).trim().toUpperCase().replace(/\s+/, " ");
}

/** Passes a pragma and gives a cursor at what follows its keyword. */
export function enterPragma(cursor: Cursor): Cursor {
  const inside = cursor.enter();
  inside.skip();
  return inside;
}

export function closePragma(inside: Cursor): void {
  inside.expect(Token.ClosePragma, "`#-}`");
}
