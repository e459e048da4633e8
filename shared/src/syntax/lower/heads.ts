// A head is read as a type and then taken apart, as GHC does.
import { refuse } from "../errors";
import type { Binder, Context, Forall, Head, KindArgument, Name, TupleType, Type } from "../tree";
import { builtIn, isTypeVariable, tupleConstructor } from "./names";
import { withoutParens } from "./types";

interface Qualified {
  readonly forall: Forall | null;
  readonly context: Context | null;
  readonly body: Type;
}

/** Splits `forall a. C a => body`. `what` names the thing for an error. */
export function qualified(type: Type, what: string, allowed: { forall: boolean; context: boolean }): Qualified {
  if (type.kind !== "arrows") return { forall: null, context: null, body: type };
  let forall: Forall | null = null;
  let context: Context | null = null;
  for (const part of type.parts) {
    if (part.kind === "forall" && allowed.forall && !part.visible && !forall && !context) forall = part;
    else if (part.kind === "contextPart" && allowed.context && !context) context = part.context;
    else refuse(type, `this is not a valid ${what}`);
  }
  return { forall, context, body: type.result };
}

/** The head of a family instance or equation, whose parameters are types. */
export function instanceHead(type: Type): Head & { parameters: (Type | KindArgument)[] } {
  let parameters: (Type | KindArgument)[] = [];
  for (let head = withoutParens(type); ; head = withoutParens(head.head)) {
    if (head.kind === "typeApplication") parameters = [...head.args, ...parameters];
    else if (head.kind === "kindApplication") parameters.unshift({ kind: "kindArgument", type: head.argument });
    else return namedHead(head, parameters);
  }
}

/** Where a name is declared, `(a, b)` means `(,) a b`. */
export function nameOfTuple({ start, end, form, items }: TupleType): Name {
  if (form === "ticked") refuse({ start }, "a promoted tuple cannot be declared");
  return tupleConstructor(start, end, form === "unboxed", ",".repeat(Math.max(0, items.length - 1)));
}

function namedHead(head: Type, parameters: (Type | KindArgument)[]): Head & { parameters: (Type | KindArgument)[] } {
  if (head.kind === "name" && !isTypeVariable(head)) return { name: head, infix: false, parameters };
  if (head.kind === "star")
    return { name: builtIn(head.start - 1, head.end + 1, "*", "parens"), infix: false, parameters };
  if (head.kind === "tupleType")
    return { name: nameOfTuple(head), infix: false, parameters: [...head.items, ...parameters] };
  if (head.kind === "chain") {
    // Type operators nest to the right until fixities are known.
    const [name, ...operators] = head.operators;
    const [left, ...operands] = head.operands;
    const [second] = operands;
    if (name && left && second && !isTypeVariable(name)) {
      const right: Type =
        operators.length === 0 ? second : { kind: "chain", start: second.start, end: head.end, operands, operators };
      return { name, infix: true, parameters: [left, right, ...parameters] };
    }
  }
  return refuse(head, "a declaration must start with the name of the type or class that it declares");
}

/** The head of a declaration, whose parameters are binders. */
export function declarationHead(type: Type): Head {
  const { name, infix, parameters } = instanceHead(type);
  return { name, infix, parameters: parameters.map(toBinder) };
}

function toBinder(parameter: Type | KindArgument): Binder {
  const invisible = parameter.kind === "kindArgument";
  const whole = invisible ? parameter.type : parameter;
  const inner = withoutParens(whole);
  const name = inner.kind === "kindedType" ? inner.subject : inner;
  if (name.kind !== "wildcard" && (name.kind !== "name" || !isTypeVariable(name) || name.ticked)) {
    refuse(whole, "a parameter of this declaration must be a type variable");
  }
  const annotation = inner.kind === "kindedType" ? inner.annotation : null;
  const start = invisible ? whole.start - "@".length : whole.start;
  return { kind: "binder", start, end: whole.end, invisible, inferred: false, name, annotation };
}
