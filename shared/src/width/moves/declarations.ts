import { headSpan } from "../../print/constructs/heads";
import { cover } from "../../syntax/spans";
import type * as Tree from "../../syntax/tree";
import { apart, at, type Move } from "./move";

export type DeclarationNode =
  | Tree.Declaration
  | Tree.Bindings
  | Tree.Constructor
  | Tree.GadtConstructor
  | Tree.DerivingClause
  | Tree.DerivedClasses
  | Tree.Equation
  | Tree.Import
  | Tree.ExportList
  | Tree.Entity
  | Tree.Junction
  | Tree.Rule
  | Tree.Warning
  | Tree.WarningPragma;

/** For declarations, their parts, imports and exports. Null for a node of another kind. */
export function declarationMoves(node: DeclarationNode): Move[] | null {
  switch (node.kind) {
    case "function":
      return [apart(node.clauses)];
    case "bindings":
      return [apart(node.items)];
    case "implicitBinding":
      return [apart([at(node.start), node.expression])];
    case "signature":
    case "gadtConstructor":
      return [apart([...node.names, node.type])];
    case "data":
      return dataMoves(node);
    case "constructor":
      return constructorMoves(node);
    case "derivingClause":
      return [apart([at(node.start), node.classes, node.via])];
    case "derivedClasses":
      return [apart(node.items)];
    case "typeSynonym":
    case "equation":
      return [apart([headSpan(node.head), node.type]), headMove(node.head)];
    case "family":
      return [apart([headSpan(node.head), node.result?.value]), headMove(node.head)];
    case "class":
      return classMoves(node);
    case "instance":
      return [apart([node.type, ...node.members]), ...instanceMoves(node)];
    case "standaloneDeriving":
      return [apart([at(node.start), node.via, node.type])];
    case "patternSynonym":
      return [apart([cover([node.name, ...node.parameters]), node.pattern]), apart(node.parameters)];
    case "foreign":
      return [apart([node.entity ?? node.convention, node.name]), apart([node.name, node.type])];
    case "fixity":
      return [apart(node.operators)];
    case "import":
      return [apart([node.alias ?? node.module, ...(node.list?.entities ?? [])])];
    case "exportList":
      return [apart([at(node.start), ...node.entries])];
    case "entity":
      return [apart([node.name, ...(node.members ?? []).filter((member) => member !== "..")])];
    case "specialize":
      return [apart([node.subject, ...node.types])];
    case "specializeInstance":
      return [apart([at(node.start), node.type])];
    case "junction":
      return [apart(node.operands)];
    case "complete":
      return [apart(node.names)];
    case "rule":
      return [apart([node.name, node.left, node.right])];
    case "warning":
      return [apart([...node.names, ...node.messages])];
    case "warningPragma":
      return [apart([at(node.start), ...node.messages])];
    case "ann":
      return [apart([at(node.start), node.expression])];
    default:
      return null;
  }
}

function headMove({ name, infix, parameters }: Tree.Head): Move {
  const spans = parameters.map((parameter) => (parameter.kind === "kindArgument" ? parameter.type : parameter));
  return apart(infix ? spans : [name, ...spans]);
}

function dataMoves({ context, head, annotation, constructors, deriving }: Tree.DataDeclaration): Move[] {
  const header = cover([headSpan(head), annotation]);
  const [first] = constructors;
  // `data T = T` is best kept together above its fields.
  const isLoneRecord = constructors.length === 1 && first?.kind === "constructor" && first.record !== null;
  return [
    apart([constructors.at(-1) ?? header, ...deriving]),
    ...(isLoneRecord && !first.forall && !first.context ? constructorMoves(first) : []),
    apart([header, ...constructors]),
    apart([context, headSpan(head), annotation]),
    headMove(head),
  ];
}

function constructorMoves({ forall, context, name, infix, args, record }: Tree.Constructor): Move[] {
  const rest = infix ? args : [name, ...args];
  const fields = record ? [{ start: record.start, end: record.fields[0]?.end ?? 0 }, ...record.fields.slice(1)] : [];
  return [apart(infix ? [] : [forall, context, name]), apart([...rest, ...fields])];
}

/** Any break in the head of a class or instance puts all of that head below the keyword. */
function belowKeyword(keywordAt: number, move: Move): Move {
  return { ...move, gaps: move.gaps.map((gap, index) => (index === 0 ? { start: keywordAt, end: gap.end } : gap)) };
}

function classMoves({ start, context, head, dependencies, members }: Tree.ClassDeclaration): Move[] {
  const parts = [context, headSpan(head), ...dependencies];
  return [apart([cover(parts), ...members]), belowKeyword(start, apart(parts)), headMove(head)];
}

function instanceMoves({ start, type }: Tree.InstanceDeclaration): Move[] {
  if (type.kind !== "arrows") return [];
  return [apart([at(start), type.result])];
}
