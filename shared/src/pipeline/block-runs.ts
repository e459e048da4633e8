import type { Declaration, Module, Span } from "../syntax/tree";
import type { Bindings, Case, ClassDeclaration, Statements } from "../syntax/tree";
import { walk } from "../syntax/walk";

/** The same run of neighbouring block items in a text and in its formatted form. */
export interface BlockRun {
  readonly before: Span;
  readonly after: Span;
}

function equationsApart(declarations: readonly Declaration[]): Span[] {
  return declarations.flatMap((declaration): readonly Span[] =>
    declaration.kind === "function" ? declaration.clauses : [declaration],
  );
}

/** The items of every block of statements, alternatives, bindings or members, in the order of the tree. */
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

/** Every run that covers the selection, smallest first. The two trees are equal, so their blocks pair up. */
export function coveringRuns(before: Module, after: Module, selection: Span): BlockRun[] {
  const formattedBlocks = blocksOf(after);
  const runs = blocksOf(before).flatMap((items, index): BlockRun[] => {
    const first = items.findLastIndex((item) => item.start <= selection.start);
    const last = items.findIndex((item) => item.end >= selection.end);
    const spanOf = (block: readonly Span[] | undefined): Span | null => {
      const [start, end] = [block?.[first]?.start, block?.[last]?.end];
      return start === undefined || end === undefined ? null : { start, end };
    };
    const [run, formattedRun] = [spanOf(items), spanOf(formattedBlocks[index])];
    return run && formattedRun && first <= last ? [{ before: run, after: formattedRun }] : [];
  });
  return runs.sort((left, right) => left.before.end - left.before.start - (right.before.end - right.before.start));
}
