import { isLevel, type Level } from "../../fixity/regroup";
import { hasHangingForm } from "../../print/constructs/hanging";
import type { Writer } from "../../print/writer/writer";
import { cover, itemAt } from "../../syntax/spans";
import type {
  Clause,
  Expression,
  If,
  RecordField,
  RightHandSide,
  Span,
  Statement,
  Statements,
  TypeApplied,
} from "../../syntax/tree";
import { beforeBody, hang, isBareKeyword } from "./bodies";
import { apart, at, type Move, together } from "./move";

/** Chains and records of patterns and types have the shape of these, and never end in anything that hangs. */
export type ExpressionNode =
  Statement | Statements | Clause | RightHandSide | Level<Expression> | RecordField<Expression>;

/** Null for a node of another kind. */
export function expressionMoves(w: Writer, node: ExpressionNode): Move[] | null {
  switch (node.kind) {
    case "application":
      return [...hang(w, node), apart([node.head, ...node.args])];
    case "level":
      return levelMoves(w, node);
    case "clause":
      return clauseMoves(w, node);
    case "side":
      return node.guards.length === 0 ? [] : [apart(node.guards), ...beforeBody(w, node.guards.at(-1), node.body)];
    case "bind":
      return beforeBody(w, node.pattern, node.expression);
    case "recordField":
      return node.value ? beforeBody(w, node.path.at(-1), node.value) : [];
    case "record":
      return [apart([node.head, ...node.fields])];
    case "tuple":
    case "list":
    case "statements":
      return [apart(node.items)];
    case "range":
      return [apart([node.from, node.next, node.limit])];
    case "comprehension":
      return [apart([node.result, ...node.branches.flat()])];
    case "do":
    case "case":
    case "lambdaCase":
      return hang(w, node);
    case "if":
      return ifMoves(w, node);
    case "multiWayIf":
      return [apart([at(node.start), ...node.branches])];
    case "let":
      return [apart([node.bindings, node.body])];
    case "section":
      return [apart(node.side === "left" ? [node.operand, node.operator] : [node.operator, node.operand])];
    case "typeApplied":
      return [apart(typeApplicationParts(node))];
    case "annotated":
      return [apart([node.expression, node.type])];
    case "static":
    case "costCentre":
      return [apart([at(node.start), node.expression])];
    case "quote":
      return [apart([at(node.start), ...[node.body].flat()])];
    case "proc":
      return beforeBody(w, node.pattern, node.command);
    case "arrowTail":
      return [apart([node.left, node.right])];
    case "banana":
      return [apart([node.operator, ...node.commands])];
    default:
      return null;
  }
}

/** `f @a @b` is nested in the tree, but reads as one application. */
function typeApplicationParts(node: TypeApplied): Span[] {
  const types: Span[] = [];
  let head: Expression = node;
  for (; head.kind === "typeApplied"; head = head.head) types.push(head.type);
  return [head, ...types.reverse()];
}

/** A last operand that can hang stays with its operator for as long as the other operators can be broken instead. */
function levelMoves(w: Writer, { operands }: Level<Expression>): Move[] {
  const last = itemAt(operands, -1);
  if (isLevel(last) || !hasHangingForm(w, last)) return [operandsApart(w, operands)];
  const beforeLast = isBareKeyword(last) ? [] : [apart(operands.slice(-2))];
  return [...hang(w, last), operandsApart(w, operands.slice(0, -1)), ...beforeLast];
}

/**
 * A block before an operator loses its braces once the chain is broken. So it is broken too, or the operator would seem
 * to continue its last item.
 */
function operandsApart(w: Writer, operands: Level<Expression>["operands"]): Move {
  const blocks = operands.slice(0, -1).flatMap((operand) => {
    const hasItems = operand.kind === "case" || operand.kind === "lambdaCase" || operand.kind === "do";
    return hasItems ? hang(w, operand) : [];
  });
  return together([apart(operands), ...blocks]);
}

function clauseMoves(w: Writer, { name, infix, patterns, sides, where }: Clause): Move[] {
  const head = infix ? patterns : [name, ...patterns];
  const headEnd = patterns.at(-1) ?? name ?? undefined;
  const { guards, body } = itemAt(sides, 0);
  const toSides = guards.length > 0 ? [apart([headEnd, ...sides])] : beforeBody(w, headEnd, body);
  return [apart([cover(sides), where]), ...toSides, apart(head)];
}

function ifMoves(w: Writer, { condition, thenAt, whenTrue, elseAt, whenFalse }: If): Move[] {
  const branch = (keywordAt: number, body: Expression): Move[] =>
    hasHangingForm(w, body) ? hang(w, body) : [apart([at(keywordAt), body])];
  const branches = apart([condition, { start: thenAt, end: whenTrue.end }, at(elseAt)]);
  return [branches, ...branch(thenAt, whenTrue), ...branch(elseAt, whenFalse)];
}
