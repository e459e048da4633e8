import type { Edition } from "../../../editions/edition";
import { withoutTick } from "../../../syntax/spans";
import type * as Tree from "../../../syntax/tree";
import type { Node } from "../../../syntax/walk";

/** The list of spans that is being made. */
export interface SpanList {
  readonly edition: Edition;
  /** A span starts here. -1 is ignored. */
  add(start: number): void;
  /** Those of some nodes and everything in them. */
  addAll(nodes: readonly object[]): void;
  /** The node has no span of its own where it stands, though its children have. */
  omit(node: object | null): void;
  /** The start of the first token from an offset on, or of one so many tokens later. */
  tokenAt(offset: number, later: number): number;
}

/** Notes where GHC's tree has more or fewer spans in a node than ours. False means that the children are dealt with. */
export function adjustSpans(list: SpanList, node: Node): boolean {
  const { annotationsHaveSpans, unpackBeforeComments } = list.edition;
  switch (node.kind) {
    case "name":
      if ((node as Tree.Name).ticked) list.add(withoutTick(node as Tree.Name).start);
      return false;
    case "clause": {
      const { where } = node as Tree.Clause;
      if (where?.bindings && annotationsHaveSpans) list.add(where.openBraceAt);
      else list.omit(where);
      return true;
    }
    case "let":
    case "letStatement":
      if (annotationsHaveSpans) list.add((node as Tree.Let).openBraceAt);
      return true;
    case "case":
    case "lambdaCase":
      list.add((node as Tree.Case).openBraceAt);
      return true;
    case "tuple":
      if (annotationsHaveSpans) addGaps(list, node as Tree.Tuple);
      return true;
    case "record":
      if (!annotationsHaveSpans && (node as Tree.RecordOf<unknown, unknown>).dots) list.add(list.tokenAt(node.end, -2));
      return true;
    case "binder":
      if ((node as Tree.Binder).name.kind === "wildcard") list.omit((node as Tree.Binder).name);
      return true;
    case "class":
      for (const member of (node as Tree.ClassDeclaration).members) {
        const result = member.kind === "family" && member.keyword === "type" ? member.result : null;
        if (result?.value.kind !== "binder") list.omit(result);
      }
      return true;
    case "data":
      list.omit((node as Tree.DataDeclaration).forall);
      return true;
    case "constructor":
      for (const argument of (node as Tree.Constructor).args) {
        if (argument.kind === "strictType" && unpackBeforeComments) list.omit(argument);
      }
      return true;
    case "gadtConstructor":
      list.add((node as Tree.GadtConstructor).typeAt);
      return true;
    case "derivingClause":
      list.add((node as Tree.DerivingClause).strategyAt);
      return true;
    case "rule":
    case "specialize":
      list.omit((node as Tree.Rule).binders.types);
      return true;
    case "patternSynonym": {
      const [first] = (node as Tree.PatternSynonym).builder ?? [];
      if (first) list.add(list.tokenAt(first.start, -1));
      return true;
    }
    case "warningPragma":
      return !annotationsHaveSpans;
    case "warning":
      list.addAll((node as Tree.Warning).names);
      return !annotationsHaveSpans;
    case "foreign":
      list.addAll([(node as Tree.Foreign).name, (node as Tree.Foreign).type]);
      return !annotationsHaveSpans;
    default:
      return true;
  }
}

/** A gap in a tuple section has the span of the comma after it. */
function addGaps(list: SpanList, { start, items }: Tree.Tuple): void {
  if (!items.includes(null)) return;
  let [from, later] = [start, 0];
  for (const item of items.slice(0, -1)) {
    if (item) [from, later] = [item.end, 0];
    else list.add(list.tokenAt(from, ++later));
  }
}
