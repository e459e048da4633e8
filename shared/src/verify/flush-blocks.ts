/**
 * The parser takes a `do` block in the column of the block around it, as `NondecreasingIndentation` does. The printer
 * writes none, but lines that are put together around a directive can fall into one and keep their tree.
 *
 *     #if TIMED             #if TIMED
 *     main = timed $ do     main = timed $ do
 *     #endif           →    #endif
 *
 *       run                 run                 GHC finds the block empty
 */
import type { ParsedModule } from "../comments/parsed-module";
import type * as Tree from "../syntax/tree";
import { type Node, walk } from "../syntax/walk";

type Placed = Pick<ParsedModule, "module" | "source">;

/** Where in the input a block starts that is flush only in the output, or null. The trees must be the same. */
export function findNewFlushBlock(input: Placed, output: Placed): number | null {
  const after = doBlocksOf(output);
  return doBlocksOf(input).find(({ isFlush }, index) => !isFlush && after[index]?.isFlush)?.start ?? null;
}

function doBlocksOf({ module, source }: Placed): { start: number; isFlush: boolean }[] {
  const found: { start: number; isFlush: boolean }[] = [];
  const items = new Set<Tree.Span>(module.declarations);
  let around: Tree.Span[] = [];
  walk(module.declarations, (node) => {
    if (items.has(node)) around = [...around.filter(({ end }) => end > node.start), node];
    for (const item of itemsOf(node)) items.add(item);
    const block = node.kind === "do" ? (node as Tree.Do).block : null;
    const first = block?.items[0];
    if (!block || !first) return true;
    const sharesColumn = ({ start, end }: Tree.Span) =>
      end > first.start && source.column(start) === source.column(first.start);
    const hasBraces = block.start < first.start;
    found.push({ start: first.start, isFlush: !hasBraces && around.some(sharesColumn) });
    return true;
  });
  return found;
}

/** Of a node that holds a layout block. */
function itemsOf(node: Node): readonly Tree.Span[] {
  switch (node.kind) {
    case "class":
    case "instance":
      return (node as Tree.InstanceDeclaration).members;
    case "bindings":
    case "statements":
      return (node as Tree.Bindings).items;
    case "case":
    case "lambdaCase":
      return (node as Tree.Case).alternatives;
    default:
      return [];
  }
}
