import type { Declaration, Module, Span } from "../../syntax/tree";
import type { Bindings, Case, ClassDeclaration, Statements } from "../../syntax/tree";
import { walk } from "../../syntax/walk";

/** The same neighbouring entries of one block, in a text and in its formatted form. */
export interface Siblings {
  readonly before: Span;
  readonly after: Span;
}

function equationsApart(declarations: readonly Declaration[]): Span[] {
  return declarations.flatMap((declaration): readonly Span[] =>
    declaration.kind === "function" ? declaration.clauses : [declaration],
  );
}

/** The entries of every block of statements, alternatives, bindings or members, in the order of the tree. */
function blocksOf(module: Module): (readonly Span[])[] {
  const blocks: (readonly Span[])[] = [];
  walk(module.declarations, (node) => {
    if (node.kind === "statements") blocks.push((node as Statements).items);
    else if (node.kind === "bindings") blocks.push(equationsApart((node as Bindings).items));
    else if (node.kind === "case" || node.kind === "lambdaCase") blocks.push((node as Case).alternatives);
    else if (node.kind === "class" || node.kind === "instance")
      blocks.push(equationsApart((node as ClassDeclaration).members));
    return true;
  });
  return blocks;
}

/** All siblings that cover the selection, fewest first. The two trees are equal, so their blocks pair up. */
export function coveringSiblings(before: Module, after: Module, selection: Span): Siblings[] {
  const formattedBlocks = blocksOf(after);
  const found = blocksOf(before).flatMap((items, index): Siblings[] => {
    const first = items.findLastIndex((item) => item.start <= selection.start);
    const last = items.findIndex((item) => item.end >= selection.end);
    const spanOf = (block: readonly Span[] | undefined): Span | null => {
      const [start, end] = [block?.[first]?.start, block?.[last]?.end];
      return start === undefined || end === undefined ? null : { start, end };
    };
    const [written, formatted] = [spanOf(items), spanOf(formattedBlocks[index])];
    return written && formatted && first <= last ? [{ before: written, after: formatted }] : [];
  });
  return found.sort((left, right) => left.before.end - left.before.start - (right.before.end - right.before.start));
}
