import type { LineRange } from "../../request";
import { type CutText, isBlank, joinLines } from "../../source/raw-lines";
import { type FileContext, isEmbedded } from "../common/context";
import { concatenate, type Formatted, relocated, verbatim } from "../common/formatted";
import { formatAtMargin, formatIndented, marginOf } from "../module";

/** As many neighbouring lines as are all raw or all not. */
export interface Piece {
  readonly raw: boolean;
  readonly lines: string[];
  readonly offset: number;
}

const BLANK_LINE = verbatim("\n");

export function piecesOf({ lines, raw, offsets }: CutText, { start, end }: LineRange): Piece[] {
  const pieces: Piece[] = [];
  for (let index = start - 1; index < end; index++) {
    const isRaw = raw[index] ?? false;
    if (pieces.at(-1)?.raw !== isRaw) pieces.push({ raw: isRaw, lines: [], offset: offsets[index] ?? 0 });
    pieces.at(-1)?.lines.push(lines[index] ?? "");
  }
  return pieces;
}

/**
 * Formats each piece as a module of its own. A blank line at its edge is kept, except at the edges of the whole.
 * With a `margin`, every piece is put there, in line with declarations that stay as they are.
 */
export function formatPieces(context: FileContext, pieces: readonly Piece[], margin = 0): Formatted {
  const parts = pieces.flatMap(({ raw, lines, offset }, index): Formatted[] => {
    if (raw) return [verbatim(joinLines(lines))];
    if (lines.every(isBlank)) return [BLANK_LINE];
    // Fourmolu lets an indented piece keep its margin, whatever becomes of the others.
    const isPlaced = margin > 0 || (isEmbedded(context) && marginOf(lines) > 0);
    const formatted = relocated(
      (inner) => offset + inner,
      () => (isPlaced ? formatIndented(context, joinLines(lines), margin) : formatAtMargin(context, joinLines(lines))),
    );
    const [blankAbove, blankBelow] = [isBlank(lines[0]), isBlank(lines.at(-1))];
    // Fourmolu refuses to put a first blank line beside a raw line, as `newlines-between-decls: 2` can make it.
    const gainsBlankEdge =
      (index > 0 && !blankAbove && formatted.text.startsWith("\n")) ||
      (index < pieces.length - 1 && !blankBelow && formatted.text.endsWith("\n\n"));
    return [
      ...(blankAbove ? [BLANK_LINE] : []),
      gainsBlankEdge ? { ...formatted, rescued: true } : formatted,
      ...(blankBelow ? [BLANK_LINE] : []),
    ];
  });
  return concatenate(parts.filter((part, index) => part !== BLANK_LINE || (index > 0 && index < parts.length - 1)));
}
