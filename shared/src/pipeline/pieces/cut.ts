import type { LineRange } from "../../request";
import type { CutText } from "../../source/raw-lines";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import { mergeOverlapping } from "../common/line-ranges";
import { marginOf } from "../module";
import { bodyMargin, findTangles, indivisibleRanges, type Survey, withCommentsAbove } from "../survey";
import { formatPieces, type Piece, piecesOf } from "./format-pieces";

export function formatCut(context: FileContext, file: Survey, cut: CutText, range: LineRange): Formatted {
  const pieces = piecesOf(cut, range);
  const staysPut = hasItemsStaying(file, cut, range) || wouldDriftApart(file, pieces);
  return formatPieces(context, pieces, staysPut ? bodyMargin(file) : 0);
}

/** Some items are going to stay at the indentation of the top level, while others are formatted. */
function hasItemsStaying(file: Survey, { raw }: CutText, { start, end }: LineRange): boolean {
  const body = file.items.filter(({ kind }) => kind !== "header");
  const staying = body.filter(({ firstLine }) => raw[firstLine - 1] === true || firstLine < start || firstLine > end);
  return staying.length > 0 && staying.length < body.length;
}

/**
 * Fourmolu takes the margin off an indented piece only if it has a blank line.
 *
 *       a = 1          a = 1
 *
 *     #define B   →    #define B
 *       c = 3            c = 3      part of `a` now
 */
function wouldDriftApart(file: Survey, pieces: readonly Piece[]): boolean {
  if (pieces.length < 3 || bodyMargin(file) === 0) return false;
  const body = file.items.filter(({ kind }) => kind !== "header");
  const holdsItem = ({ offset }: Piece, index: number): boolean =>
    body.some(({ start }) => start >= offset && start < (pieces[index + 1]?.offset ?? Infinity));
  const margins = pieces
    .filter((piece, index) => !piece.raw && holdsItem(piece, index))
    .map(({ lines }) => marginOf(lines));
  return new Set(margins).size > 1;
}

/** The items, Haddocks and block comments that lie wholly in the range. */
export function itemsIn(file: Survey, range: LineRange): LineRange[] {
  return indivisibleRanges(file).filter(({ start, end }) => start >= range.start && end <= range.end);
}

/**
 * As `itemsIn`, but items that the preprocessor may join count as one.
 *
 *     instance Semigroup T where
 *       (<>) = append
 *     #if SPLIT
 *     instance Monoid T where
 *     #endif
 *       mempty = none               a member of either
 */
export function joinedItemsIn(file: Survey, range: LineRange): LineRange[] {
  const tangles = findTangles(file).filter(({ start, end }) => start >= range.start && end <= range.end);
  return mergeOverlapping([...itemsIn(file, range), ...tangles]);
}

/**
 * A cut that goes through no item: one that holds a raw line is raw throughout.
 *
 *     sizes  = [ 1      raw, for the sake of the next three lines
 *     #if BIG           raw
 *       , 2             raw
 *     #endif            raw
 *       ]               raw
 *     unit  = 1         formatted
 */
export function cutBetweenItems(file: Survey, range: LineRange): CutText {
  const mixed = joinedItemsIn(file, range).filter(({ start, end }) => {
    const raw = file.informedCut.raw.slice(start - 1, end);
    return raw.includes(true) && raw.includes(false);
  });
  return withRaw(file.informedCut, mixed, file);
}

/** Leaves more lines exactly as written, with the comments directly above. */
export function withRaw(cut: CutText, ranges: readonly LineRange[], file: Survey): CutText {
  const raw = [...cut.raw];
  const lines = [...cut.lines];
  for (const { start, end } of withCommentsAbove(file, ranges, (line) => cut.raw[line - 1] === true)) {
    raw.fill(true, start - 1, end);
    for (let index = start - 1; index < end; index++) lines[index] = file.lines[index] ?? "";
  }
  return { ...cut, lines, raw };
}

/** Makes these lines raw however the file is cut. */
export function withKeptLines(file: Survey, kept: readonly LineRange[]): Survey {
  if (kept.length === 0) return file;
  return {
    ...file,
    textualCut: withRaw(file.textualCut, kept, file),
    informedCut: withRaw(file.informedCut, kept, file),
    untouchable: withRaw({ ...file.informedCut, raw: file.untouchable }, kept, file).raw,
  };
}
