import { parseTree } from "../../comments/parsed-module";
import type { LineRange } from "../../request";
import { joinLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import { type Formatted, type Remark, verbatim } from "../common/formatted";
import { cutBetweenItems, formatAroundRawLines, formatCut, itemsIn, withRaw } from "../pieces";
import type { Survey } from "../survey";

interface BrokenItem extends LineRange {
  readonly cause: Remark;
}

/** Formats whole items. If the request allows it, those that do not parse are left as raw lines. */
export function formatSoundItems(context: FileContext, file: Survey, range: LineRange): Formatted {
  const { skipBroken } = context.request;
  const { lexicalError } = file;
  // These lines may well be the inside of a comment or a quote that is still open.
  if (lexicalError && file.source.line(lexicalError.offset) < range.start) {
    if (!skipBroken) throw lexicalError;
    return { ...verbatim(joinLines(file.lines.slice(range.start - 1, range.end))), skipped: [lexicalError] };
  }
  const formatted = attempt(() => formatAroundRawLines(context, file, range));
  if (!(formatted instanceof SourceError)) return formatted;
  if (!skipBroken || formatted.kind !== "syntax") throw formatted;

  const cut = cutBetweenItems(file, range);
  const formattable = itemsIn(file, range).filter(({ start }) => !cut.raw[start - 1]);
  const broken = findBrokenItems(context, file, formattable).filter(({ start }) => start <= range.end);
  return { ...formatCut(context, file, withRaw(cut, broken, file), range), skipped: broken.map(({ cause }) => cause) };
}

/** The top-level items among these lines that do not parse. A lexical error takes the rest of the file with it. */
function findBrokenItems(context: FileContext, survey: Survey, ranges: readonly LineRange[]): BrokenItem[] {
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
    const error = attempt(() => parseTree(context, source.text.slice(offset, source.lineEnd(end))));
    if (error instanceof SourceError && error.kind === "syntax") {
      broken.push({ start, end, cause: { message: error.message, offset: offset + error.offset } });
    }
  }
  return broken.sort((left, right) => left.start - right.start);
}
