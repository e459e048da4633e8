import type { LineIndex } from "../source/line-index";
import type { Import, Span } from "../syntax/tree";

/** Splits imports wherever a line between two of them is not covered by one of these comments. */
export function splitIntoBlocks(imports: readonly Import[], comments: readonly Span[], source: LineIndex): Import[][] {
  const blocks: Import[][] = [];
  let next = 0;
  let coveredTo = -Infinity;
  for (const declaration of imports) {
    for (let comment = comments[next]; comment && comment.start < declaration.start; comment = comments[++next]) {
      if (source.line(comment.start) <= coveredTo + 1) coveredTo = Math.max(coveredTo, source.line(comment.end));
    }
    if (source.line(declaration.start) > coveredTo + 1) blocks.push([]);
    blocks.at(-1)?.push(declaration);
    coveredTo = source.line(declaration.end);
  }
  return blocks;
}
