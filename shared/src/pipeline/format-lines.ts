import type { LineRange } from "../request";
import { type CutText, joinLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import { findBrokenItems } from "./broken-items";
import { harmOfCut } from "./harm";
import { formatPieces, piecesOf } from "./pieces";
import { type Formatted, relocated, type Run } from "./run";
import type { Survey } from "./survey";
import { indivisibleRanges, keepCommentsAbove, widenRaw } from "./whole-items";

const MISALIGNED =
  "members in a CPP conditional are left as they are, as Fourmolu does, and no longer line up with the rest of their body: indent them to match";

/**
 * Formats whole top-level items, around the raw lines among them. Each way is tried only if the one before fails:
 * cut where Fourmolu does; leave every item with a raw line as it is; leave the broken items as well.
 */
export function formatLines(run: Run, survey: Survey, { start, end }: LineRange): Formatted {
  const { lines, source, textualCut, informedCut } = survey;
  const written = lines.slice(start - 1, end);
  const base = source.lineStart(start);
  const ranges = indivisibleRanges(survey).filter((range) => range.start >= start && range.end <= end);
  const piecesFor = (cut: CutText) => piecesOf({ lines: cut.lines.slice(start - 1, end), raw: cut.raw.slice(start - 1, end) }, written);
  const format = (cut: CutText): Formatted =>
    relocated(
      (offset) => base + offset,
      () => formatPieces(run, piecesFor(cut)),
    );

  const asFourmolu = attempt(() => format(textualCut));
  if (!(asFourmolu instanceof SourceError)) {
    const widened = widenRaw(textualCut.raw, ranges);
    const cutLine = widened.findIndex((raw, index) => raw !== textualCut.raw[index]) + 1;
    const harm = cutLine === 0 ? "none" : harmOfCut(run, piecesFor(textualCut), joinLines(written), asFourmolu.text);
    if (harm === "none") return asFourmolu;
    if (harm === "members") {
      return { ...asFourmolu, warnings: [...asFourmolu.warnings, { message: MISALIGNED, offset: source.lineStart(cutLine) }] };
    }
  }

  const raw = widenRaw(informedCut.raw, ranges);
  keepCommentsAbove(raw, survey, ranges);
  // A marker inside an item that stays as it is keeps its place too.
  const kept = informedCut.lines.map((line, index) => (raw[index - 1] && raw[index + 1] ? (lines[index] ?? line) : line));
  const widened = attempt(() => format({ lines: kept, raw }));
  if (!(widened instanceof SourceError)) return widened;
  if (!run.request.skipBroken || widened.kind !== "syntax") throw widened;

  const formattable = ranges.filter((range) => !raw[range.start - 1]);
  const broken = findBrokenItems(run, survey, formattable).filter((item) => item.start <= end);
  for (const item of broken) raw.fill(true, item.start - 1, item.end);
  keepCommentsAbove(raw, survey, ranges);
  const unlexed = survey.lexicalError ? (broken.at(-1)?.start ?? Infinity) - 1 : Infinity;
  const untouched = kept.map((line, index) => (index >= unlexed ? (lines[index] ?? line) : line));
  return { ...format({ lines: untouched, raw }), skipped: broken.map(({ cause }) => cause) };
}
