import type { LineRange } from "../../request";
import { isBlank, joinLines, splitLines } from "../../source/raw-lines";
import type { FileContext } from "../common/context";
import { type Formatted, type Remark, verbatim } from "../common/formatted";
import { mergeOverlapping } from "../common/line-ranges";
import { settle } from "../common/settle";
import { formatPieces, withKeptLines } from "../pieces";
import { indivisibleRanges, type Survey, survey, surveyFixities } from "../survey";
import { formatSoundItems } from "./broken-items";
import { spliceRange } from "./splice";

/** New text for some lines. */
interface Replacement extends LineRange, Formatted {
  /** No line before this one has changed. */
  readonly firstChanged: number;
}

/** Works from the last range to the first, so that the lines of those still to come keep their numbers. */
export function formatRanges(fileContext: FileContext, text: string, ranges: readonly LineRange[]): Formatted {
  const surveyOf = (whole: string) => withKeptLines(survey(whole, fileContext), fileContext.kept);
  let current = surveyOf(text);
  const context = { ...fileContext, fixityOf: surveyFixities(fileContext, current) };
  const warnings: Remark[] = [];
  const skipped: Remark[] = [];
  let lastUntouched = current.lines.length;
  const valid = ranges
    .map(({ start, end }) => ({ start: Math.max(start, 1), end }))
    .filter(({ start, end }) => start <= end);
  const parts = mergeOverlapping(valid, 1).flatMap((range) => apartFromCommentsBelow(current, range));
  for (const { start, end } of parts.reverse()) {
    if (start > lastUntouched) continue;
    const replacement = formatRange(context, current, { start, end: Math.min(end, lastUntouched) });
    const { source } = current;
    const tail = text.slice(source.lineStart(replacement.end + 1));
    const changed = text.slice(0, source.lineStart(replacement.start)) + replacement.text + tail;
    if (changed !== text) current = surveyOf((text = changed));
    lastUntouched = replacement.firstChanged - 1;
    warnings.unshift(...replacement.warnings);
    skipped.unshift(...replacement.skipped);
  }
  return { text, warnings, skipped };
}

/**
 * Comments below the end of an item are no reason to format all of that item.
 *
 *     main = do
 *         one   1
 *         two   2    selected: only this statement changes
 *     -- the end     selected
 */
function apartFromCommentsBelow({ items }: Survey, range: LineRange): LineRange[] {
  const last = items.findLast((item) => item.firstLine <= range.end);
  if (!last || last.firstLine >= range.start || last.lastLine < range.start || last.lastLine >= range.end)
    return [range];
  return [
    { start: range.start, end: last.lastLine },
    { start: last.lastLine + 1, end: range.end },
  ];
}

function formatRange(fileContext: FileContext, file: Survey, range: LineRange): Replacement {
  const touched = indivisibleRanges(file).filter(({ start, end }) => start <= range.end && end >= range.start);
  const { start, end } = withoutCommentsOfNextItem(file, {
    start: Math.min(range.start, touched[0]?.start ?? Infinity),
    end: Math.max(range.end, touched.at(-1)?.end ?? 0),
  });
  const written = joinLines(file.lines.slice(start - 1, end));
  const context = contextOfRange(fileContext, file, { start, end });
  const isPartial = touched.length === 1 && start < range.start && end >= range.end;
  const selected = file.lines.slice(range.start - 1, range.end);
  if (isPartial && selected.every(isBlank)) return { ...verbatim(written), start, end, firstChanged: range.start };

  let formatted = formatSoundItems(context, file, { start, end });
  const hasRawLines = [file.textualCut, file.informedCut].some(({ raw }) => raw.slice(start - 1, end).includes(true));
  const isPlain = formatted.skipped.length === 0 && !hasRawLines;
  if (isPlain && context.request.settle) {
    const margin = Math.max(0, formatted.text.replace(/^\n+/, "").search(/[^ ]/));
    const formatAgain = (text: string) =>
      formatPieces(context, [{ raw: false, lines: splitLines(text), offset: 0 }], margin);
    formatted = settle(written, formatted, formatAgain);
  }
  const whole = {
    ...formatted,
    text: withBlankEdges(context, file, { start, end }, formatted.text),
    start,
    end,
    firstChanged: start,
  };
  if (!isPartial || whole.text === written) return whole;
  // Without a tree of the item there is no telling which of its lines belong together.
  if (!isPlain) return { ...whole, text: written };
  const spliced = spliceRange(context, written, formatted.text, {
    start: range.start - start + 1,
    end: range.end - start + 1,
  });
  return spliced ? { ...whole, text: spliced.text, firstChanged: start + spliced.firstLine - 1 } : whole;
}

/** A `LANGUAGE` or `OPTIONS` pragma may be a mere comment in the whole, and must not become more at the top of a range. */
function contextOfRange(context: FileContext, { items, lines, textualCut }: Survey, range: LineRange): FileContext {
  const above = items.findLast(({ kind, firstLine }) => kind !== "header" && firstLine < range.start);
  if (!above || textualCut.raw.slice(above.firstLine, range.end).includes(true)) return context;
  const hasPragma = lines.slice(range.start - 1, range.end).some((line) => /\{-#\s*(?:LANGUAGE|OPTIONS_)/i.test(line));
  // What is remembered of a text does not depend on where it stands.
  return hasPragma ? { ...context, belowCode: true, memory: null } : context;
}

/**
 * Comments that run from one item straight into the next would be set apart if the range ended among them.
 *
 *     a  = 1        selected
 *     -- about b    selected, but left out: alone with `a`, it would get a blank line above
 *     b  = 2
 */
function withoutCommentsOfNextItem(file: Survey, { start, end }: LineRange): LineRange {
  const { lines } = file;
  const items = [...filePragmasOf(file), ...file.items];
  const index = items.findLastIndex((item) => item.lastLine <= end);
  const [last, next] = [items[index], items[index + 1]];
  const runsOn = last && next && last.lastLine >= start && !lines.slice(last.lastLine, next.firstLine).some(isBlank);
  return { start, end: runsOn ? last.lastLine : end };
}

/** They take the comments above them along, as items do. */
function filePragmasOf({ lexed, source }: Survey): { firstLine: number; lastLine: number }[] {
  const codeStart = lexed.tokens.count > 0 ? (lexed.tokens.starts[0] ?? 0) : Infinity;
  return lexed.comments
    .filter(({ start }) => start < codeStart && source.text.startsWith("{-#", start))
    .map(({ start, end }) => ({ firstLine: source.line(start), lastLine: source.line(end) }));
}

/** Blank lines at the edges of a range stay, up to the number that is allowed between declarations. */
function withBlankEdges(
  context: FileContext,
  { lines, textualCut }: Survey,
  { start, end }: LineRange,
  formatted: string,
): string {
  const selected = lines.slice(start - 1, end);
  const raw = textualCut.raw.slice(start - 1, end);
  if ((raw[0] && isBlank(selected[0])) || (raw.at(-1) && isBlank(selected.at(-1)))) return formatted;
  const allowed = Math.max(1, context.request.style["newlines-between-decls"]);
  const blanks = (count: number, atFileEdge: boolean): string => "\n".repeat(atFileEdge ? 0 : Math.min(count, allowed));
  const first = selected.findIndex((line) => !isBlank(line));
  if (first < 0) return blanks(selected.length, start === 1 || end === lines.length);
  const last = selected.findLastIndex((line) => !isBlank(line));
  if (start === 1 && end === lines.length) return formatted;
  const body = formatted.replace(/^\n+/, "").replace(/\n\n+$/, "\n");
  return blanks(first, start === 1) + body + blanks(selected.length - 1 - last, end === lines.length);
}
