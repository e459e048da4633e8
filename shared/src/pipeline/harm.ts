import { parseTree } from "../comments/parsed-module";
import { blankLines, isPreamble, selectBranch, splitLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import { findTreeDifference } from "../verify/same-tree";
import { isBlank, marginOf, type Piece } from "./pieces";
import type { Run } from "./run";

const BRANCHES = [0, 1, 2];

/** "members": methods in a conditional no longer line up with the rest of their body, which GHC will report. */
export type Harm = "none" | "members" | "meaning";

/**
 * Pieces cut from inside a declaration can each be formatted correctly, and yet no longer line up with the raw
 * lines between them. So the whole text is compared, as the preprocessor would leave it for each branch.
 */
export function harmOfCut(run: Run, pieces: readonly Piece[], before: string, after: string): Harm {
  if (before === after) return "none";
  const variantOf = (text: string, branch: number): string => {
    const lines = splitLines(run.extensions.has("CPP") ? selectBranch(text, branch) : text);
    return blankLines(lines, (index) => isPreamble(lines[index] ?? ""));
  };
  const compared = new Set<string>();
  let harm: Harm = "none";
  for (const branch of BRANCHES) {
    const variant = variantOf(before, branch);
    if (compared.has(variant)) continue;
    const input = attempt(() => parseTree(run, variant));
    if (input instanceof SourceError) continue;
    compared.add(variant);
    const formatted = variantOf(after, branch);
    const output = attempt(() => parseTree(run, formatted));
    if (!(output instanceof SourceError)) {
      if (findTreeDifference(input, output) !== null) return "meaning";
    } else if (endsOnlyBodies(pieces) && countWheres(variant) === countWheres(formatted)) harm = "members";
    else return "meaning";
  }
  // Macros can keep every branch from parsing. Then only the certain harm is known.
  return compared.size === 0 && pieces.some(losesIndentation) ? "meaning" : harm;
}

function countWheres(text: string): number {
  return text.split(/\bwhere\b/).length;
}

/** Whether all indented code in conditionals comes at the end of a class or instance. */
function endsOnlyBodies(pieces: readonly Piece[]): boolean {
  return pieces.every((piece, index) => {
    if (!/^\s/.test(firstCode(piece) ?? "")) return true;
    const opener = pieces[index - 1]?.lines.findLast((line) => /^\w/.test(line));
    return piece.raw && piece.lines[0]?.startsWith("#") && /^(?:class|instance)\b/.test(opener ?? "");
  });
}

function firstCode({ lines }: Piece): string | undefined {
  return lines.find((line) => !isBlank(line) && !/^#|^\s*(?:--|\{-[^#])/.test(line));
}

function losesIndentation(piece: Piece): boolean {
  return !piece.raw && marginOf(piece.lines) < marginOf([firstCode(piece) ?? ""]);
}
