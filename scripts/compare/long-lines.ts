import { settleExtensions } from "../../shared/src/source/extensions";
import { lexTolerantly } from "../../shared/src/source/lexer";
import { LineIndex } from "../../shared/src/source/line-index";
import { blankLines, cppLines, cutText, directiveWords, splitLines } from "../../shared/src/source/raw-lines";

export const DEFINITION = `A line is long if its code, without a comment at its end, passes the width.
It could be broken if it has several tokens, and each would fit on a line of its own, one step deeper than the line.
Lines that both tools must copy (CPP conditionals, disabled regions) are counted apart.`;

const STEP = 4;

export interface LongLine {
  readonly text: string;
  readonly kind: "breakable" | "unbreakable" | "copied";
}

const widthOf = (text: string): number => [...text].length;

/** By tokens alone, so that it knows nothing of what either tool is able to break. */
export function longLinesOf(text: string, width: number): LongLine[] {
  const lines = splitLines(text);
  const words = directiveWords(lines);
  const { raw } = cutText(lines, cppLines(words));
  const source = new LineIndex(blankLines(lines, (index) => Boolean(words[index])));
  const { tokens } = lexTolerantly(source.text, settleExtensions(source.text, [], [])).lexed;

  const tokensByLine = new Map<number, { start: number; end: number }[]>();
  for (let index = 0; index < tokens.count; index++) {
    const start = tokens.starts[index] ?? 0;
    const line = source.line(start);
    const end = Math.min(tokens.ends[index] ?? 0, source.lineEnd(line));
    tokensByLine.set(line, [...(tokensByLine.get(line) ?? []), { start, end }]);
  }

  return [...tokensByLine].flatMap(([line, own]): LongLine[] => {
    const code = source.text.slice(source.lineStart(line), own.at(-1)?.end);
    if (widthOf(code) <= width) return [];
    const room = width - code.search(/\S/) - STEP;
    const breakable = own.length > 1 && own.every(({ start, end }) => widthOf(source.text.slice(start, end)) <= room);
    return [{ text: code, kind: raw[line - 1] ? "copied" : breakable ? "breakable" : "unbreakable" }];
  });
}
