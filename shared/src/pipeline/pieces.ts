import type { LineRange } from "../request";
import { lex } from "../source/lexer";
import { LineIndex } from "../source/line-index";
import { type CutText, joinLines, splitLines } from "../source/raw-lines";
import { formatModule } from "./format-module";
import { reindent } from "./reindent";
import { concatenate, type Formatted, relocated, type Run, verbatim } from "./run";
import { formatByStretches } from "./stretches";

/** A maximal run of lines that are all raw or all not. */
export interface Piece {
  readonly raw: boolean;
  readonly lines: string[];
  readonly offset: number;
}

const BLANK_LINE = verbatim("\n");

export function isBlank(line: string | undefined): boolean {
  return line?.trim() === "";
}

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
export function formatPieces(run: Run, pieces: readonly Piece[], margin = 0): Formatted {
  const parts = pieces.flatMap(({ raw, lines, offset }): Formatted[] => {
    if (raw) return [verbatim(joinLines(lines))];
    if (lines.every(isBlank)) return [BLANK_LINE];
    const formatted = relocated(
      (inner) => offset + inner,
      () => (margin > 0 ? formatIndented(run, joinLines(lines), margin) : formatAtMargin(run, joinLines(lines))),
    );
    return [...(isBlank(lines[0]) ? [BLANK_LINE] : []), formatted, ...(isBlank(lines.at(-1)) ? [BLANK_LINE] : [])];
  });
  return concatenate(parts.filter((part, index) => part !== BLANK_LINE || (index > 0 && index < parts.length - 1)));
}

function formatIndented(run: Run, text: string, margin: number): Formatted {
  const formatted = formatModule(run, text);
  const below = `\n${formatted.text}`;
  const whole = { start: 0, end: below.length };
  return { ...formatted, text: reindent(below, lex(below, run.extensions), whole, margin).slice(1) };
}

/** The spaces that all lines start with. A blank line has none. */
export function marginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => Math.min(least, isBlank(line) ? 0 : line.search(/[^ ]/)), Infinity);
}

/** The shared indentation is taken off first and put back afterwards. */
export function formatAtMargin(run: Run, text: string): Formatted {
  const lines = text.startsWith(" ") ? splitLines(text) : [""];
  const margin = marginOf(lines);
  // Taking columns away would change what a tab stands for.
  if (margin === 0 || text.includes("\t")) return formatByStretches(run, text) ?? formatModule(run, text);
  const flush = new LineIndex(joinLines(lines.map((line) => line.slice(margin))));
  const formatted = relocated(
    (offset) => Math.min(text.length, offset + margin * flush.line(offset)),
    () => formatModule(run, flush.text),
  );
  return { ...formatted, text: joinLines(splitLines(formatted.text).map((line) => " ".repeat(margin) + line)) };
}
