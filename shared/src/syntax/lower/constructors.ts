import { refuse } from "../errors";
import type { ArrowPart, Constructor, GadtConstructor, Name, Type } from "../tree";
import type { Cursor } from "./cursor";
import { nameOfTuple, qualified } from "./heads";
import { declaredConstructor, isConstructor } from "./names";
import { annotation, namesBeforeAnnotation } from "./type-brackets";
import { type, withoutParens } from "./types";

const INVALID = "this is not a valid constructor";

function constructorName(head: Type | undefined, whole: Type): Name {
  if (head?.kind === "name" && isConstructor(head) && !head.ticked) return head;
  return head?.kind === "tupleType" && head === whole ? nameOfTuple(head) : refuse(whole, INVALID);
}

/** A constructor after `=` or `|` is read as a type and then taken apart, as GHC does. */
export function dataConstructor(term: Cursor): Constructor {
  const whole = type(term);
  const { start, end } = whole;
  const { forall, context, body } = qualified(whole, "constructor", { forall: true, context: true });
  const infix = body.kind === "chain";
  if (infix && body.operands.length > 2) refuse(body, INVALID);
  const applied = body.kind === "typeApplication";
  const name = constructorName(infix ? body.operators[0] : applied ? body.head : body, body);
  const args = infix ? [...body.operands] : applied ? [...body.args] : body.kind === "tupleType" ? [...body.items] : [];
  const record = args.length === 1 && args[0]?.kind === "recordFields" ? args[0] : null;
  return { kind: "constructor", start, end, forall, context, name, infix, args: record ? [] : args, record, doc: null };
}

export function gadtConstructor(cursor: Cursor): GadtConstructor {
  const { start } = cursor;
  const inside = cursor.enter();
  const names: Name[] = [];
  const signature = annotation(namesBeforeAnnotation(inside, names, declaredConstructor));
  inside.finish();
  return {
    kind: "gadtConstructor",
    start,
    end: cursor.end,
    names,
    typeAt: signature.start,
    type: flatChain(signature),
    doc: null,
  };
}

/** In `K :: (forall a. T a)` the `forall` is part of the result. Without the parentheses it would be the constructor's. */
function withoutIdleParens(wrapped: Type, before: readonly ArrowPart<Type>[]): Type {
  const bare = withoutParens(wrapped);
  const first = bare.kind === "arrows" ? bare.parts[0] : undefined;
  const isOuterForall = (part?: ArrowPart<Type>): boolean => part?.kind === "forall" && !part.visible;
  const wouldQuantify =
    first?.kind === "contextPart"
      ? before.length <= 1 && before.every(isOuterForall)
      : before.length === 0 && isOuterForall(first);
  return wouldQuantify || bare.kind === "kindedType" ? wrapped : bare;
}

function flatChain(signature: Type): Type {
  const outer = withoutIdleParens(signature, []);
  if (outer.kind !== "arrows") return outer;
  let parts: readonly ArrowPart<Type>[] = [];
  let result: Type = outer;
  for (; result.kind === "arrows"; result = withoutIdleParens(result.result, parts)) parts = parts.concat(result.parts);
  return { kind: "arrows", start: outer.start, end: outer.end, parts, result };
}
