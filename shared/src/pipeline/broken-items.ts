import { parseTree } from "../comments/parsed-module";
import type { LineRange } from "../request";
import { attempt, SourceError } from "../source/source-error";
import type { Remark, Run } from "./run";
import type { Survey } from "./survey";

export interface BrokenItem extends LineRange {
  readonly cause: Remark;
}

/** The top-level items among these lines that do not parse. A lexical error takes the rest of the file with it. */
export function findBrokenItems(run: Run, survey: Survey, ranges: readonly LineRange[]): BrokenItem[] {
  const { source, lexicalError, lines, items } = survey;
  const broken: BrokenItem[] = [];
  let readableLines = lines.length;
  if (lexicalError) {
    const line = source.line(lexicalError.offset);
    const last = items.at(-1);
    const continuesLast = last && (last.lastLine >= line || /^\s/.test(source.lineText(line)));
    readableLines =
      Math.min(continuesLast ? last.firstLine : line, ranges.find(({ end }) => end >= line)?.start ?? line) - 1;
    broken.push({ start: readableLines + 1, end: lines.length, cause: lexicalError });
  }
  for (const { start, end } of ranges) {
    if (end > readableLines) break;
    const offset = source.lineStart(start);
    const error = attempt(() => parseTree(run, source.text.slice(offset, source.lineEnd(end))));
    if (error instanceof SourceError && error.kind === "syntax") {
      broken.push({ start, end, cause: { message: error.message, offset: offset + error.offset } });
    }
  }
  return broken.sort((left, right) => left.start - right.start);
}
