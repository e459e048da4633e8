import { Token } from "../../source/lexer";
import { Char, classAt } from "../../source/lexer/characters";
import { endOfQualifier } from "../../source/lexer/words";
import { refuse } from "../errors";
import { Rule, type Kind } from "../rules";
import type { Name, Word } from "../tree";
import type { Cursor } from "./cursor";

function isOperator(kind: Kind): boolean {
  return kind >= Token.Operator && kind <= Token.Dot;
}

export function startsOperator(kind: Kind): boolean {
  return isOperator(kind) || kind === Token.Backtick;
}

function isIdentifier(kind: Kind): boolean {
  return kind <= Token.QualifiedVariable || kind === Token.Constructor || kind === Token.QualifiedConstructor;
}

function isQualified(kind: Kind): boolean {
  return (
    kind === Token.QualifiedVariable ||
    kind === Token.QualifiedConstructor ||
    kind === Token.QualifiedOperator ||
    kind === Token.QualifiedConstructorOperator
  );
}

export function isConstructor({ text }: Name): boolean {
  return classAt(text, 0) === Char.Upper || text[0] === ":" || text[0] === "(" || text[0] === "[" || text === "->";
}

/** In a type, every symbolic operator is a constructor. */
export function isTypeVariable({ text }: Name): boolean {
  return classAt(text, 0) === Char.Lower;
}

/** Passes one token, which is the name proper. The wrapping reaches from `start` to `end`. */
function spelled(token: Cursor, start: number, end: number, wrapping: Name["wrapping"]): Name {
  const qualified = isQualified(token.kind);
  const whole = token.take();
  const split = qualified ? endOfQualifier(whole, 0, whole.length) : 0;
  const qualifier = qualified ? whole.slice(0, split - 1) : "";
  const text = qualified ? whole.slice(split) : whole;
  return { kind: "name", start, end: end < 0 ? token.end : end, qualifier, text, wrapping, ticked: false };
}

export function bareName(cursor: Cursor): Name {
  return spelled(cursor, cursor.start, -1, "none");
}

export function builtIn(start: number, end: number, text: string, wrapping: Name["wrapping"] = "none"): Name {
  return { kind: "name", start, end, qualifier: "", text, wrapping, ticked: false };
}

/** `()`, `(,)`, `(# #)`, `(#,#)` or `(# | #)` */
export function tupleConstructor(start: number, end: number, unboxed: boolean, separators: string): Name {
  return builtIn(start, end, unboxed ? `(#${separators || " "}#)` : `(${separators})`);
}

export function withTick(start: number, { end, qualifier, text, wrapping }: Name): Name {
  return { kind: "name", start, end, qualifier, text, wrapping, ticked: true };
}

/** An operator or a name in backticks. */
export function operator(cursor: Cursor): Name {
  if (isOperator(cursor.kind)) return bareName(cursor);
  const { start } = cursor;
  cursor.expect(Token.Backtick, "an operator");
  if (!isIdentifier(cursor.kind) && !cursor.at(Token.Underscore)) cursor.fail("a name between the backticks");
  const { qualifier, text } = bareName(cursor);
  cursor.expect(Token.Backtick, "the closing backtick");
  return { kind: "name", start, end: cursor.end, qualifier, text, wrapping: "backticks", ticked: false };
}

/** The token in `(+)`, or `End` if the cursor is at no such thing. */
export function loneSymbol(cursor: Cursor): Kind {
  const lone = cursor.kindInside(4) === Token.CloseParen && cursor.kindInside(1) === Token.OpenParen;
  return lone && cursor.at(Rule.Parens) && cursor.kindInside(2) === Rule.Term ? cursor.kindInside(3) : Rule.End;
}

function tupleName(cursor: Cursor): Name | null {
  const { start } = cursor;
  const unboxed = cursor.kindInside(1) === Token.OpenUnboxed;
  if (!unboxed && cursor.kindInside(1) !== Token.OpenParen) return null;
  const separator = unboxed && cursor.kindInside(2) === Token.Bar ? Token.Bar : Token.Comma;
  let count = 0;
  while (cursor.kindInside(count + 2) === separator) count++;
  if (cursor.kindInside(count + 2) !== (unboxed ? Token.CloseUnboxed : Token.CloseParen)) return null;
  const separators = separator === Token.Bar ? `${" |".repeat(count)} ` : ",".repeat(count);
  cursor.skip();
  return tupleConstructor(start, cursor.end, unboxed, separators);
}

/** Any name in prefix form. Passes nothing if there is none. */
export function optionalName(cursor: Cursor): Name | null {
  if (isIdentifier(cursor.kind)) return bareName(cursor);
  const { start } = cursor;
  if (cursor.at(Rule.Brackets) && cursor.kindInside(2) === Token.CloseBracket) {
    cursor.skip();
    return builtIn(start, cursor.end, "[]");
  }
  if (!cursor.at(Rule.Parens)) return null;
  const symbol = loneSymbol(cursor);
  if (symbol === Token.Arrow) {
    cursor.skip();
    return builtIn(start, cursor.end, "->", "parens");
  }
  if (!isOperator(symbol)) return tupleName(cursor);
  const inside = cursor.enter();
  inside.skip();
  return spelled(inside.enter(), start, cursor.end, "parens");
}

export function anyName(cursor: Cursor): Name {
  return optionalName(cursor) ?? cursor.fail("a name");
}

export function variable(cursor: Cursor): Name {
  const name = optionalName(cursor) ?? cursor.fail("a variable");
  return isConstructor(name) ? refuse(name, `expected a variable, not the constructor \`${name.text}\``) : name;
}

export function constructor(cursor: Cursor): Name {
  const name = optionalName(cursor) ?? cursor.fail("a constructor");
  return isConstructor(name) ? name : refuse(name, `expected a constructor, not the variable \`${name.text}\``);
}

export function unqualified(name: Name): Name {
  return name.qualifier === "" ? name : refuse(name, "a qualified name cannot be declared");
}

export const declaredVariable = (cursor: Cursor): Name => unqualified(variable(cursor));

export const declaredConstructor = (cursor: Cursor): Name => unqualified(constructor(cursor));

export function word(cursor: Cursor): Word {
  const { start } = cursor;
  const text = cursor.take();
  return { kind: "word", start, end: cursor.end, text };
}

export function moduleName(cursor: Cursor): Word {
  const found = cursor.at(Token.Constructor) || cursor.at(Token.QualifiedConstructor);
  return found ? word(cursor) : cursor.fail("a module name");
}
