import { TAB_STOP } from "../source/line-index";

/** A gap, or an escape whose last backslash must not be taken for the start of one. */
const GAP_OR_ESCAPE = /\\(\s+)\\|\\\\|\\\^\\/g;

/** Cuts the text of a string literal at its gaps, or only at those that do not directly follow a backslash. */
export function splitAtGaps(text: string, afterBackslash = true): string[] {
  if (!text.includes("\\")) return [text];
  const pieces: string[] = [];
  let from = 0;
  for (const match of text.matchAll(GAP_OR_ESCAPE)) {
    if (match[1] === undefined || (!afterBackslash && text[match.index - 1] === "\\")) continue;
    pieces.push(text.slice(from, match.index));
    from = match.index + match[0].length;
  }
  pieces.push(text.slice(from));
  return pieces;
}

/** The lines of a multiline string, quotes included, without the indentation that is no part of its value. */
export function multilineStringLines(text: string, gap: string): string[] {
  const body = splitAtGaps(text.slice(3, -3)).join(gap);
  const [first = "", ...rest] = body.split(/\r\n|[\n\r\f]/).map(expandTabs);
  let margin = Infinity;
  for (const line of rest) if (line.trim() !== "") margin = Math.min(margin, line.length - line.trimStart().length);
  const lines = [`"""${first}`, ...rest.map((line) => (line.trim() === "" ? "" : line.slice(margin)))];
  lines[lines.length - 1] += '"""';
  return lines;
}

function expandTabs(line: string): string {
  return line.split("\t").reduce((done, next) => done + " ".repeat(TAB_STOP - ([...done].length % TAB_STOP)) + next);
}
