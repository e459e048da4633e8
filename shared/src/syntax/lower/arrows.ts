import { Token } from "../../source/lexer";
import type { ArrowPart, Arrows, Span } from "../tree";
import { forall } from "./binders";
import type { Cursor } from "./cursor";

/** How to read the parts of a chain of arrows, which are types or, for types in terms, expressions. */
export interface ArrowReader<T> {
  readonly operand: (cursor: Cursor) => T;
  readonly atom: (cursor: Cursor) => T;
  readonly constraints: (context: T) => readonly T[];
}

export function startsArrow({ kind }: Cursor): boolean {
  return (
    kind === Token.Arrow || kind === Token.DoubleArrow || kind === Token.LinearArrow || kind === Token.PrefixPercent
  );
}

/** After `%`. */
export function multiplicity<T>(cursor: Cursor, atom: (cursor: Cursor) => T): T | "one" {
  if (!cursor.at(Token.Number) || cursor.text !== "1") return atom(cursor);
  cursor.skip();
  return "one";
}

/** The cursor is at `forall`, or at the arrow after `first`. */
export function arrows<T extends Span>(cursor: Cursor, first: T | null, reader: ArrowReader<T>): Arrows<T> {
  const start = first?.start ?? cursor.start;
  const parts: ArrowPart<T>[] = first === null ? [] : [partBeforeArrow(cursor, first, reader)];
  for (;;) {
    while (cursor.at(Token.Forall)) parts.push(forall(cursor));
    const result = reader.operand(cursor);
    if (!startsArrow(cursor)) return { kind: "arrows", start, end: cursor.end, parts, result };
    parts.push(partBeforeArrow(cursor, result, reader));
  }
}

function partBeforeArrow<T extends Span>(cursor: Cursor, argument: T, reader: ArrowReader<T>): ArrowPart<T> {
  if (cursor.accept(Token.Arrow)) return { kind: "argumentPart", argument, multiplicity: null };
  if (cursor.accept(Token.DoubleArrow)) {
    const { start, end } = argument;
    return { kind: "contextPart", context: { kind: "context", start, end, constraints: reader.constraints(argument) } };
  }
  cursor.require("LinearTypes", "a linear arrow");
  if (cursor.accept(Token.LinearArrow)) return { kind: "argumentPart", argument, multiplicity: "one" };
  cursor.skip();
  const written = multiplicity(cursor, reader.atom);
  cursor.expect(Token.Arrow, "`->`");
  return { kind: "argumentPart", argument, multiplicity: written };
}
