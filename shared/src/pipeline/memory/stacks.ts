import type { ParsedModule } from "../../comments/parsed-module";
import { groupDeclarations } from "../../print/constructs/declaration-groups";
import type { LineIndex } from "../../source/line-index";
import { itemAt } from "../../syntax/spans";
import type * as Tree from "../../syntax/tree";
import { type Node, walk } from "../../syntax/walk";

/** Items that stand one below the other, and whose layouts do not depend on each other: members, statements, fields. */
export interface Stack {
  /** What holds the items. */
  readonly kind: string;
  /** What precedes each item on its line: indentation, and perhaps a comma or a bar. */
  readonly lead: string;
  /** The start of each item's line, but for the first item, which often shares its line. */
  readonly starts: readonly number[];
}

const LEAD = /^ *(?:[,|] )?$/;

export function stacksOf({ module, source }: ParsedModule): Stack[] {
  const stacks: Stack[] = [];
  walk(module.declarations, (node) => {
    const items = itemsOf(node, source);
    if (items.length < 3) return true;
    const lineStartOf = ({ start }: Tree.Span) => source.lineStart(source.line(start));
    const leadOf = (item: Tree.Span) => source.text.slice(lineStartOf(item), item.start);
    const lead = leadOf(itemAt(items, -1));
    if (!LEAD.test(lead)) return true;
    const starts = items.filter((item, index) => index > 0 && leadOf(item) === lead).map(lineStartOf);
    stacks.push({ kind: node.kind, lead, starts });
    return true;
  });
  return stacks;
}

function itemsOf(node: Node, source: LineIndex): readonly Tree.Span[] {
  switch (node.kind) {
    case "class":
    case "instance": {
      // Blank lines are put around a whole group.
      const groups = groupDeclarations((node as Tree.InstanceDeclaration).members, source, false);
      return groups.map(({ members }) => itemAt(members, 0));
    }
    case "function":
      return (node as Tree.FunctionBinding).clauses;
    case "bindings":
    case "statements":
    case "list":
      return (node as Tree.Bindings).items;
    case "case":
    case "lambdaCase":
      return (node as Tree.Case).alternatives;
    case "record":
    case "recordFields":
      return (node as Tree.RecordFields).fields;
    default:
      return [];
  }
}
