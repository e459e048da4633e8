import { Token } from "../../source/lexer";
import { isFractional } from "../../source/lexer/literals";
import { refuse } from "../errors";
import { Rule, type Kind } from "../rules";
import type { Name, Type } from "../tree";
import { arrows, startsArrow, type ArrowReader } from "./arrows";
import { closePragma, enterPragma, literal, pragmaKeyword, quasiQuote, string, wildcard } from "./atoms";
import type { Cursor } from "./cursor";
import { splice } from "./expression-atoms";
import { bareName, isTypeVariable, operator, startsOperator, withTick } from "./names";
import { bracketedType, parenthesisedType, promoted, recordFields } from "./type-brackets";

const READER: ArrowReader<Type> = { operand: infixType, atom: atomicType, constraints };

export function withoutParens(outer: Type): Type {
  while (outer.kind === "parens") outer = outer.inner;
  return outer;
}

function constraints(context: Type): readonly Type[] {
  const inner = withoutParens(context);
  return inner.kind === "tupleType" && inner.form === "boxed" ? inner.items : [context];
}

/** A type that may have a kind after it. */
export function kindedType(cursor: Cursor): Type {
  const subject = type(cursor);
  return cursor.at(Token.DoubleColon) ? annotated(cursor, subject) : subject;
}

function annotated(cursor: Cursor, subject: Type): Type {
  cursor.expect(Token.DoubleColon, "`::`");
  const annotation = type(cursor);
  return { kind: "kindedType", start: subject.start, end: cursor.end, subject, annotation };
}

export function type(cursor: Cursor): Type {
  if (cursor.at(Token.Forall)) return arrows(cursor, null, READER);
  const first = infixType(cursor);
  return startsArrow(cursor) ? arrows(cursor, first, READER) : first;
}

/** Under StarIsType a star is an atom. */
function atTypeOperator(cursor: Cursor): boolean {
  const kind = cursor.at(Token.Tick) ? cursor.kindAfter : cursor.kind;
  return startsOperator(kind) && kind !== Token.Star;
}

function typeOperator(cursor: Cursor): Name {
  const { start } = cursor;
  if (cursor.accept(Token.Tick)) return withTick(start, operator(cursor));
  const name = operator(cursor);
  if (isTypeVariable(name) && (name.qualifier !== "" || name.text === "_")) refuse(name, "this is not a type operator");
  if (name.text === "%" && cursor.start === name.end && /\s/.test(cursor.tree.text.charAt(start - 1))) {
    cursor.require("LinearTypes", "a multiplicity");
  }
  return name;
}

function infixType(cursor: Cursor): Type {
  if (cursor.at(Token.ImplicitParameter)) return annotated(cursor, literal(cursor));
  const first = typeApplication(cursor);
  if (!atTypeOperator(cursor)) return first;
  const operands = [first];
  const operators: Name[] = [];
  do {
    operators.push(typeOperator(cursor));
    operands.push(typeApplication(cursor));
  } while (atTypeOperator(cursor));
  return { kind: "chain", start: first.start, end: cursor.end, operands, operators };
}

function atArgument(cursor: Cursor): boolean {
  const kind: Kind = cursor.kind;
  if (kind <= Token.QualifiedConstructor || kind >= Token.Number) return kind !== Rule.End;
  if (kind === Token.Tick) return !atTypeOperator(cursor);
  return (
    kind === Token.Underscore ||
    kind === Token.Star ||
    kind === Token.PrefixBang ||
    kind === Token.PrefixTilde ||
    kind === Token.Splice
  );
}

function typeApplication(cursor: Cursor): Type {
  if (cursor.at(Rule.Pragma)) return unpacked(cursor, typeApplication);
  const { start } = cursor;
  let head = atomicType(cursor);
  for (let depth = 1; ; depth++) {
    if (atArgument(cursor)) {
      const args: Type[] = [];
      do args.push(cursor.at(Rule.Pragma) ? unpacked(cursor, atomicType) : atomicType(cursor));
      while (atArgument(cursor));
      head = { kind: "typeApplication", start, end: cursor.end, head, args };
    }
    if (!cursor.at(Token.PrefixAt)) return head;
    cursor.limitNesting(depth);
    cursor.skip();
    const argument = atomicType(cursor);
    head = { kind: "kindApplication", start, end: cursor.end, head, argument };
  }
}

function unpacked(cursor: Cursor, read: (cursor: Cursor) => Type): Type {
  const { start } = cursor;
  const unpack = pragmaKeyword(cursor);
  if (unpack !== "UNPACK" && unpack !== "NOUNPACK") return cursor.fail("a type");
  closePragma(enterPragma(cursor));
  if (cursor.at(Rule.Pragma)) refuse(cursor, "a field has at most one pragma");
  const inner = read(cursor);
  const marked = inner.kind === "strictType";
  return {
    kind: "strictType",
    start,
    end: cursor.end,
    unpack,
    mark: marked ? inner.mark : "",
    type: marked ? inner.type : inner,
  };
}

export function atomicType(cursor: Cursor): Type {
  const { start } = cursor;
  switch (cursor.kind) {
    case Token.Constructor:
    case Token.QualifiedConstructor:
    case Token.QualifiedVariable:
      return bareName(cursor);
    case Token.Variable: {
      const name = bareName(cursor);
      return name.text === "family" || name.text === "role"
        ? refuse(name, `\`${name.text}\` is reserved in types`)
        : name;
    }
    case Rule.Parens:
      return parenthesisedType(cursor);
    case Rule.Brackets:
      return bracketedType(cursor);
    case Rule.Braces:
      return recordFields(cursor);
    case Token.PrefixBang:
    case Token.PrefixTilde: {
      const mark = cursor.take() === "!" ? "!" : "~";
      const inner = atomicType(cursor);
      return { kind: "strictType", start, end: cursor.end, unpack: "", mark, type: inner };
    }
    case Token.Tick:
      return promoted(cursor);
    case Token.Underscore:
      return wildcard(cursor);
    case Token.Star:
      cursor.skip();
      return { kind: "star", start, end: cursor.end };
    case Token.Number:
      return isFractional(cursor.text) ? cursor.fail("a whole number") : literal(cursor);
    case Token.Char:
      return literal(cursor);
    case Token.String:
    case Token.MultilineString:
      return string(cursor);
    case Token.Splice:
      return splice(cursor);
    case Token.QuasiQuote:
      return quasiQuote(cursor);
    default:
      return cursor.fail("a type");
  }
}
