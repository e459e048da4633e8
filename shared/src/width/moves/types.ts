import { spanOfPart } from "../../syntax/spans";
import type { Arrows, Binder, Context, FieldDeclaration, Forall, Pattern, Type } from "../../syntax/tree";
import { apart, type Move } from "./move";

export type TypeNode = Type | Forall | Binder | Context | FieldDeclaration | Pattern;

/** For types and patterns. Null for a node of another kind. */
export function typeMoves(node: TypeNode): Move[] | null {
  switch (node.kind) {
    case "arrows":
      return arrowMoves(node);
    case "typeApplication":
      return [apart([node.head, ...node.args])];
    case "kindApplication":
      return [apart([node.head, node.argument])];
    case "tupleType":
    case "promotedList":
    case "tuplePattern":
    case "listPattern":
      return [apart(node.items)];
    case "sumType":
      return [apart(node.alternatives)];
    case "kindedType":
      return [apart([node.subject, node.annotation])];
    case "context":
      return [apart(node.constraints)];
    case "forall":
      return [apart(node.binders)];
    case "binder":
      return [apart([node.name, node.annotation])];
    case "recordFields":
      return [apart(node.fields)];
    case "fieldDeclaration":
      return [apart([node.names.at(-1), node.type]), apart(node.names)];
    case "constructorPattern":
      return [apart([node.name, ...node.args])];
    case "viewPattern":
      return [apart([node.view, node.pattern])];
    case "signaturePattern":
      return [apart([node.pattern, node.type])];
    case "orPattern":
      return [apart(node.branches)];
    default:
      return null;
  }
}

/**
 * Quantifiers and contexts go first, since the arguments can stay on one line below them:
 *
 *     forall a.
 *     (Eq a) =>
 *     a -> a -> Bool
 */
function arrowMoves({ parts, result }: Arrows<Type>): Move[] {
  const spans = [...parts.map(spanOfPart), result];
  const firstArgument = parts.findLastIndex(({ kind }) => kind !== "argumentPart") + 1;
  return [apart(spans.slice(0, firstArgument + 1)), apart(spans.slice(firstArgument))];
}
