import { parseTree } from "../../comments/parsed-module";
import type { LineRange } from "../../request";
import { LineIndex } from "../../source/line-index";
import { blankLines, type CutText, directiveWords, isPreamble, joinLines, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import { type Variant, variantsOf } from "../../source/variants";
import { findNewFlushBlock } from "../../verify/flush-blocks";
import { findTreeDifference } from "../../verify/same-tree";
import type { FileContext } from "../common/context";
import { mergeOverlapping } from "../common/line-ranges";
import { formatModule, marginOf } from "../module";
import { countDefinitions, expandsAlike, type Survey } from "../survey";
import { formatPieces, type Piece, piecesOf } from "./format-pieces";
import { firstCode, memberDrift } from "./members";

/** The items that the cut goes through, each together with the raw pieces that it overlaps. */
export function cutRanges(cut: CutText, items: readonly LineRange[]): LineRange[] {
  const { raw } = cut;
  const rawPieces: LineRange[] = [];
  for (let start = raw.indexOf(true); start >= 0;) {
    const next = raw.indexOf(false, start);
    const end = next < 0 ? raw.length : next;
    if (items.some((item) => item.start <= end && item.end > start)) rawPieces.push({ start: start + 1, end });
    start = raw.indexOf(true, end);
  }
  return mergeOverlapping([...items, ...rawPieces]).filter((range) => piecesOf(cut, range).length > 1);
}

/**
 * Pieces cut from inside an item can each be formatted correctly, and yet no longer line up with the raw lines
 * between them. So this compares the trees of the variants.
 *
 *     main = do         main = do
 *         warmUp            warmUp
 *     #if DIM           #if DIM
 *         dim       →       dim
 *     #endif            #endif
 *
 *         glow          glow         a splice now, and no longer a statement
 */
export function doesHarm(context: FileContext, file: Survey, cut: CutText, cutRange: LineRange): boolean {
  const range = withRestOfPiece(file, cut, cutRange);
  const before = piecesOf(file.textualCut, range).flatMap(({ lines }) => lines);
  const pieces = piecesOf(cut, range);
  const formatted = attempt(() => formatPieces(context, pieces));
  if (formatted instanceof SourceError) return true;
  if (formatted.text === joinLines(before)) return false;
  const after = splitLines(formatted.text);

  const directivesOf = (lines: readonly string[]) =>
    context.extensions.has("CPP") ? directiveWords(lines) : lines.map(() => null);
  const parse = (lines: readonly string[], variant: Variant = []) =>
    attempt(() => {
      const text = blankLines(lines, (index) => !variant[index] || isPreamble(lines[index] ?? ""));
      return { module: parseTree(context, text), source: new LineIndex(text) };
    });
  // The directives are the same in both, and so is the order of the variants.
  const outputs = variantsOf(directivesOf(after));
  const parses: boolean[] = [];
  for (const variant of variantsOf(directivesOf(before))) {
    const [input, outputVariant] = [parse(before, variant), outputs.next().value as Variant | undefined];
    parses.push(!(input instanceof SourceError));
    if (input instanceof SourceError) continue;
    const output = parse(after, outputVariant);
    if (output instanceof SourceError) return true;
    if ((findTreeDifference(input.module, output.module) ?? findNewFlushBlock(input, output)) !== null) return true;
  }
  // Macros can keep a variant from parsing. Then only the certain harm is known.
  if (parses.includes(false) && memberDrift(context, before) !== memberDrift(context, after)) return true;
  return !parses.includes(true) && pieces.some(losesIndentation);
}

/** Blank lines and comments after the item belong to its last piece, and can take that piece's margin away. */
function withRestOfPiece({ items, lines }: Survey, { raw }: CutText, range: LineRange): LineRange {
  const nextRaw = raw.indexOf(true, range.end - 1);
  const end = nextRaw < 0 ? lines.length : nextRaw;
  const holdsAnotherItem = items.some(({ firstLine }) => firstLine > range.end && firstLine <= end);
  return end < range.end || holdsAnotherItem ? range : { start: range.start, end };
}

function losesIndentation({ raw, lines }: Piece): boolean {
  return !raw && marginOf(lines) < marginOf([firstCode(lines)]);
}

/** Whether formatting an item changes what the file's own macros expand to in it. */
export function breaksMacros(
  context: FileContext,
  { macros }: Survey,
  { lines, raw }: CutText,
  { start, end }: LineRange,
): boolean {
  if (macros.size === 0 || raw.slice(start - 1, end).includes(true)) return false;
  const text = joinLines(lines.slice(start - 1, end));
  if (countDefinitions(text, macros) === 0) return false;
  const formatted = attempt(() => formatModule(context, text));
  return !(formatted instanceof SourceError) && !expandsAlike(context, macros, text, formatted.text);
}
