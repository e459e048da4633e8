import { Token } from "../../source/lexer";
import { CLOSERS } from "../errors";
import { Rule } from "../rules";
import type { Span, Sum } from "../tree";
import type { Cursor } from "./cursor";

type Read<T> = (cursor: Cursor) => T;

/** One or more terms. */
export function commaSeparated<T>(cursor: Cursor, read: Read<T>): T[] {
  const items = [cursor.term(read)];
  while (cursor.accept(Token.Comma)) items.push(cursor.term(read));
  return items;
}

/** Whatever stands before the end of the run. */
export function remaining<T>(cursor: Cursor, read: Read<T>): T[] {
  const items: T[] = [];
  while (!cursor.at(Rule.End)) items.push(read(cursor));
  return items;
}

/** Passes the closer that belongs to an opener. The grammar lets any round bracket close any other. */
export function close(inside: Cursor, opener: Token): void {
  if (!inside.accept(opener === Token.OpenParen ? Token.CloseParen : (CLOSERS.get(opener) ?? opener))) inside.fail();
}

/** The rest of `(# | x | #)` after its opener, if it is a sum. */
export function sum<T>(inside: Cursor, start: number, read: Read<T>): Sum<T> | null {
  if (!inside.at(Token.Bar) && inside.kindAfter !== Token.Bar) return null;
  let barsBefore = 0;
  let barsAfter = 0;
  while (inside.accept(Token.Bar)) barsBefore++;
  const value = inside.term(read);
  while (inside.accept(Token.Bar)) barsAfter++;
  close(inside, Token.OpenUnboxed);
  return { kind: "sum", start, end: inside.end, barsBefore, value, barsAfter };
}

export interface Block<T> extends Span {
  readonly openBraceAt: number;
  readonly items: T[];
  /** The end of the last item, or of an explicit semicolon after it. */
  readonly itemsEnd: number;
}

/** A layout block or one in explicit braces. `read` passes one item. */
export function block<T>(cursor: Cursor, read: Read<T>): Block<T> {
  const { start } = cursor;
  const inside = cursor.enter();
  const openBraceAt = inside.accept(Token.OpenBrace) ? start : -1;
  const items: T[] = [];
  while (!inside.at(Rule.End) && !inside.at(Token.CloseBrace)) {
    if (!inside.accept(Token.Semicolon)) items.push(read(inside));
  }
  return { start, end: cursor.end, openBraceAt, items, itemsEnd: inside.end };
}

/** The items of a pragma, up to its closer. */
export function semicolonSeparated<T>(inside: Cursor, read: Read<T>): T[] {
  const items: T[] = [];
  do if (!inside.at(Token.Semicolon) && !inside.at(Token.ClosePragma)) items.push(read(inside));
  while (inside.accept(Token.Semicolon));
  return items;
}
