import type { LineRange } from "../../request";
import type { CutText } from "../../source/raw-lines";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import { bodyMargin, indivisibleRanges, type Survey, withCommentsAbove } from "../survey";
import { formatPieces, piecesOf } from "./format-pieces";

export function formatCut(context: FileContext, file: Survey, cut: CutText, range: LineRange): Formatted {
  return formatPieces(context, piecesOf(cut, range), marginToKeep(file, cut, range));
}

/** The indentation of the top level, if some items are going to stay there while others are formatted. */
function marginToKeep(file: Survey, { raw }: CutText, { start, end }: LineRange): number {
  const body = file.items.filter(({ kind }) => kind !== "header");
  const staying = body.filter(({ firstLine }) => raw[firstLine - 1] === true || firstLine < start || firstLine > end);
  return staying.length === 0 || staying.length === body.length ? 0 : bodyMargin(file);
}

/** The items, Haddocks and block comments that lie wholly in the range. */
export function itemsIn(file: Survey, range: LineRange): LineRange[] {
  return indivisibleRanges(file).filter(({ start, end }) => start >= range.start && end <= range.end);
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
  const mixed = itemsIn(file, range).filter(({ start, end }) => {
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
