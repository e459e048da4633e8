import { parseTree } from "../comments/parsed-module";
import { blankLines, isPreamble, selectBranch, splitLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import { findTreeDifference } from "../verify/same-tree";
import { isBlank, marginOf, type Piece } from "./pieces";
import type { Run } from "./run";

const BRANCHES = [0, 1, 2];

/**
 * Pieces cut from inside a declaration can each be formatted correctly, and yet no longer line up with the raw
 * lines between them. So the whole text is compared, as the preprocessor would leave it for each branch.
 */
export function cutDidHarm(run: Run, pieces: readonly Piece[], before: string, after: string): boolean {
  if (before === after) return false;
  const variantOf = (text: string, branch: number): string => {
    const lines = splitLines(run.extensions.has("CPP") ? selectBranch(text, branch) : text);
    return blankLines(lines, (index) => isPreamble(lines[index] ?? ""));
  };
  const compared = new Set<string>();
  for (const branch of BRANCHES) {
    const variant = variantOf(before, branch);
    if (compared.has(variant)) continue;
    const input = attempt(() => parseTree(run, variant));
    if (input instanceof SourceError) continue;
    compared.add(variant);
    const output = attempt(() => parseTree(run, variantOf(after, branch)));
    if (output instanceof SourceError || findTreeDifference(input, output) !== null) return true;
  }
  // Macros can keep every branch from parsing. Then only the certain harm is known.
  return compared.size === 0 && pieces.some(losesIndentation);
}

function losesIndentation({ raw, lines }: Piece): boolean {
  return !raw && marginOf(lines) < marginOf(lines.filter((line) => !isBlank(line) && !/^\s*--/.test(line)).slice(0, 1)) && !lines.every(isBlank);
}
