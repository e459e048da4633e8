import type { LineRange } from "../request";
import { type CutText, joinLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import { findBrokenItems } from "./broken-items";
import { findHarm } from "./harm";
import { formatPieces, piecesOf } from "./pieces";
import { type Formatted, type Run, verbatim } from "./run";
import type { Survey } from "./survey";
import { indivisibleRanges, withRaw } from "./whole-items";

const MISALIGNED =
  "the members in this CPP conditional are left as they are, as Fourmolu does, and no longer line up with the rest: indent them to match";

/**
 * Formats whole top-level items, around the raw lines among them. Each way is tried only if the one before fails:
 * cut where Fourmolu does; leave every item with a raw line as it is; leave the broken items as well.
 */
export function formatLines(run: Run, file: Survey, range: LineRange): Formatted {
  const written = joinLines(file.lines.slice(range.start - 1, range.end));
  const { lexicalError } = file;
  // These lines may well be the inside of a comment or a quote that is still open.
  if (lexicalError && file.source.line(lexicalError.offset) < range.start) {
    if (!run.request.skipBroken) throw lexicalError;
    return { ...verbatim(written), skipped: [lexicalError] };
  }
  const format = (cut: CutText): Formatted => formatPieces(run, piecesOf(cut, range), marginToKeep(file, cut, range));
  const asFourmolu = attempt(() => format(file.textualCut));
  if (!(asFourmolu instanceof SourceError) && asFourmolu.text === written) return asFourmolu;
  const items = indivisibleRanges(file).filter(({ start, end }) => start >= range.start && end <= range.end);
  if (!(asFourmolu instanceof SourceError)) return withoutHarm(run, file, items, asFourmolu, format);

  const { raw } = file.informedCut;
  const cutItems = items.filter(({ start, end }) => {
    const lines = raw.slice(start - 1, end);
    return lines.includes(true) && lines.includes(false);
  });
  const widenedCut = withRaw(file.informedCut, cutItems, file);
  const widened =
    raw.includes(true) || file.textualCut.raw.includes(true) ? attempt(() => format(widenedCut)) : asFourmolu;
  if (!(widened instanceof SourceError)) return widened;
  if (!run.request.skipBroken || widened.kind !== "syntax") throw widened;

  const formattable = items.filter(({ start }) => !widenedCut.raw[start - 1]);
  const broken = findBrokenItems(run, file, formattable).filter(({ start }) => start <= range.end);
  return { ...format(withRaw(widenedCut, broken, file)), skipped: broken.map(({ cause }) => cause) };
}

/** The indentation of the top level, if some items are going to stay there while others are formatted. */
function marginToKeep({ items, source }: Survey, { raw }: CutText, { start, end }: LineRange): number {
  const body = items.filter(({ kind }) => kind !== "header");
  const staying = body.filter(({ firstLine }) => raw[firstLine - 1] === true || firstLine < start || firstLine > end);
  if (staying.length === 0 || staying.length === body.length) return 0;
  return body.reduce((least, item) => Math.min(least, source.column(item.start) - 1), Infinity);
}

function withoutHarm(
  run: Run,
  file: Survey,
  items: readonly LineRange[],
  asFourmolu: Formatted,
  format: (cut: CutText) => Formatted,
): Formatted {
  const harm = findHarm(run, file, items);
  const damaged = harm.filter(({ kind }) => kind === "meaning");
  const result = damaged.length > 0 ? format(withRaw(file.textualCut, damaged, file)) : asFourmolu;
  const misaligned = harm
    .filter(({ kind }) => kind === "members")
    .map(({ start }) => ({
      message: MISALIGNED,
      offset: file.source.lineStart(file.textualCut.raw.indexOf(true, start) + 1),
    }));
  return { ...result, warnings: [...result.warnings, ...misaligned] };
}
