import { lex } from "../../source/lexer";
import { LineIndex } from "../../source/line-index";
import { isBlank, joinLines, splitLines } from "../../source/raw-lines";
import type { FileContext } from "../common/context";
import { type Formatted, relocated } from "../common/formatted";
import { reindent } from "../common/reindent";
import { formatModule } from "./format-module";

/** Formats a module and puts it at the given margin, wherever it stood. */
export function formatIndented(context: FileContext, text: string, margin: number): Formatted {
  const formatted = formatModule(context, text, margin);
  const below = `\n${formatted.text}`;
  const whole = { start: 0, end: below.length };
  return { ...formatted, text: reindent(below, lex(below, context.extensions), whole, margin).slice(1) };
}

/** The spaces that all lines start with. A blank line has none. */
export function marginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => Math.min(least, isBlank(line) ? 0 : line.search(/[^ ]/)), Infinity);
}

/**
 * The shared indentation is taken off first and put back afterwards, as Fourmolu does.
 *
 *     ··a  = 1    →    ··a = 1
 *     ··b  = 2         ··b = 2
 */
export function formatAtMargin(context: FileContext, text: string): Formatted {
  const lines = text.startsWith(" ") ? splitLines(text) : [""];
  const margin = marginOf(lines);
  // Taking columns away would change what a tab stands for.
  if (margin === 0 || text.includes("\t"))
    return context.memory?.formatModule(context, text) ?? formatModule(context, text);
  const flush = new LineIndex(joinLines(lines.map((line) => line.slice(margin))));
  const formatted = relocated(
    (offset) => Math.min(text.length, offset + margin * flush.line(offset)),
    () => formatModule(context, flush.text, margin),
  );
  return { ...formatted, text: joinLines(splitLines(formatted.text).map((line) => " ".repeat(margin) + line)) };
}
