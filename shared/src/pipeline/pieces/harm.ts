import { parseTree } from "../../comments/parsed-module";
import type { LineRange } from "../../request";
import { blankLines, isBlank, isPreamble, joinLines, selectBranch, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import { findTreeDifference } from "../../verify/same-tree";
import type { FileContext } from "../common/context";
import { mergeOverlapping } from "../common/line-ranges";
import { marginOf } from "../module";
import type { Survey } from "../survey";
import { formatPieces, type Piece, piecesOf } from "./format-pieces";

const BRANCHES = [0, 1, 2];

export interface Harm extends LineRange {
  /** "members": those in a conditional no longer line up with the rest of their body, which GHC will report. */
  readonly kind: "members" | "meaning";
}

/**
 * Pieces cut from inside an item can each be formatted correctly, and yet no longer line up with the raw lines
 * between them. This finds the items where that happens, each together with the conditionals that it overlaps.
 *
 *     main = do         main = do
 *         warmUp            warmUp
 *     #if DIM           #if DIM
 *         dim       →       dim
 *     #endif            #endif
 *
 *         glow          glow         a splice now, and no longer a statement
 */
export function findHarm(context: FileContext, { textualCut }: Survey, items: readonly LineRange[]): Harm[] {
  const { raw } = textualCut;
  const rawPieces: LineRange[] = [];
  for (let start = raw.indexOf(true); start >= 0;) {
    const next = raw.indexOf(false, start);
    const end = next < 0 ? raw.length : next;
    if (items.some((item) => item.start <= end && item.end > start)) rawPieces.push({ start: start + 1, end });
    start = raw.indexOf(true, end);
  }
  return mergeOverlapping([...items, ...rawPieces]).flatMap((range) => {
    const pieces = piecesOf(textualCut, range);
    const kind = pieces.length > 1 ? harmOfCut(context, pieces) : null;
    return kind ? [{ ...range, kind }] : [];
  });
}

/** Compares the trees of the text as the preprocessor would leave it for each branch. */
function harmOfCut(context: FileContext, pieces: readonly Piece[]): Harm["kind"] | null {
  const before = joinLines(pieces.flatMap((piece) => piece.lines));
  const after = attempt(() => formatPieces(context, pieces));
  if (after instanceof SourceError) return "meaning";
  if (after.text === before) return null;
  let compared = false;
  let harm: Harm["kind"] | null = null;
  for (const branch of BRANCHES) {
    const input = attempt(() => parseTree(context, variantOf(context, before, branch)));
    if (input instanceof SourceError) continue;
    compared = true;
    const output = attempt(() => parseTree(context, variantOf(context, after.text, branch)));
    if (output instanceof SourceError && endsBody(pieces, after.text)) harm = "members";
    else if (output instanceof SourceError || findTreeDifference(input, output) !== null) return "meaning";
  }
  // Macros can keep every branch from parsing. Then only the certain harm is known.
  return !compared && pieces.some(losesIndentation) ? "meaning" : harm;
}

function variantOf(context: FileContext, text: string, branch: number): string {
  const lines = splitLines(context.extensions.has("CPP") ? selectBranch(text, branch) : text);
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
