import { parseTree } from "../comments/parsed-module";
import type { LineRange } from "../request";
import { blankLines, isPreamble, joinLines, selectBranch, splitLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import { findTreeDifference } from "../verify/same-tree";
import { formatPieces, isBlank, marginOf, type Piece, piecesOf } from "./pieces";
import type { Run } from "./run";
import type { Survey } from "./survey";
import { mergeOverlapping } from "./whole-items";

const BRANCHES = [0, 1, 2];

export interface Harm extends LineRange {
  /** "members": those in a conditional no longer line up with the rest of their body, which GHC will report. */
  readonly kind: "members" | "meaning";
}

/**
 * Pieces cut from inside an item can each be formatted correctly, and yet no longer line up with the raw lines
 * between them. This finds the items where that happens, each together with the conditionals that it overlaps.
 */
export function findHarm(run: Run, { textualCut }: Survey, items: readonly LineRange[]): Harm[] {
  const { raw } = textualCut;
  const rawRuns: LineRange[] = [];
  for (let start = raw.indexOf(true); start >= 0;) {
    const next = raw.indexOf(false, start);
    const end = next < 0 ? raw.length : next;
    if (items.some((item) => item.start <= end && item.end > start)) rawRuns.push({ start: start + 1, end });
    start = raw.indexOf(true, end);
  }
  return mergeOverlapping([...items, ...rawRuns]).flatMap((range) => {
    const pieces = piecesOf(textualCut, range);
    const kind = pieces.length > 1 ? harmOfCut(run, pieces) : null;
    return kind ? [{ ...range, kind }] : [];
  });
}

/** Compares the trees of the text as the preprocessor would leave it for each branch. */
function harmOfCut(run: Run, pieces: readonly Piece[]): Harm["kind"] | null {
  const before = joinLines(pieces.flatMap((piece) => piece.lines));
  const after = attempt(() => formatPieces(run, pieces));
  if (after instanceof SourceError) return "meaning";
  if (after.text === before) return null;
  let compared = false;
  let harm: Harm["kind"] | null = null;
  for (const branch of BRANCHES) {
    const input = attempt(() => parseTree(run, variantOf(run, before, branch)));
    if (input instanceof SourceError) continue;
    compared = true;
    const output = attempt(() => parseTree(run, variantOf(run, after.text, branch)));
    if (output instanceof SourceError && endsBody(pieces, after.text)) harm = "members";
    else if (output instanceof SourceError || findTreeDifference(input, output) !== null) return "meaning";
  }
  // Macros can keep every branch from parsing. Then only the certain harm is known.
  return !compared && pieces.some(losesIndentation) ? "meaning" : harm;
}

function variantOf(run: Run, text: string, branch: number): string {
  const lines = splitLines(run.extensions.has("CPP") ? selectBranch(text, branch) : text);
  return blankLines(lines, (index) => isPreamble(lines[index] ?? ""));
}

function firstCode({ lines }: Piece): string {
  return lines.find((line) => !isBlank(line) && !/^\s*(?:--|\{-[^#])/.test(line)) ?? "";
}

/** Whether the only cut is a conditional at the end of a class or instance that has kept its `where`. */
function endsBody([body, conditional, ...rest]: readonly Piece[], formatted: string): boolean {
  if (!body || !conditional || rest.length > 0 || !firstCode(conditional).startsWith("#")) return false;
  return (
    /^(?:class|instance)\b/.test(firstCode(body)) && /\bwhere\b/.test(formatted.slice(0, formatted.indexOf("\n#")))
  );
}

function losesIndentation(piece: Piece): boolean {
  return !piece.raw && marginOf(piece.lines) < marginOf([firstCode(piece)]);
}
