import type { Extensions } from "../../shared/src/source/extensions";
import { lexTolerantly } from "../../shared/src/source/lexer";

/** The stretch between two tokens, which may be empty or hold comments. */
export interface Gap {
  readonly start: number;
  readonly end: number;
}

/** The gaps before, between and after the tokens of a text, up to its first lexical error. */
export function gapsOf(text: string, extensions: Extensions): Gap[] {
  const { lexed, error } = lexTolerantly(text, extensions);
  const { count, starts, ends } = lexed.tokens;
  return Array.from({ length: error ? count : count + 1 }, (_, index) => ({
    start: ends[index - 1] ?? 0,
    end: index < count ? (starts[index] ?? 0) : text.length,
  }));
}

/** Ends a line with `addition` at the start of a gap. The next token keeps its column, so blocks keep their shape. */
export function breakAt(text: string, { start, end }: Gap, addition: (margin: string) => string): string {
  const lineStart = end === 0 ? 0 : text.lastIndexOf("\n", end - 1) + 1;
  const margin = text.slice(lineStart, end).replace(/[^\t]/gu, " ");
  const gap = text.slice(start, end);
  const rest = gap.includes("\n")
    ? gap
    : `\n${margin.slice(0, margin.length - gap.trimStart().length)}${gap.trimStart()}`;
  // What stood on the line is a comment of its own, not the tail of a new one.
  const separator = /^[^\S\n]*\S/.test(rest) ? "\n" : "";
  return text.slice(0, start) + addition(margin) + separator + rest + text.slice(end);
}
