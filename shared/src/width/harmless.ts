import { type ParsedModule, parseModule } from "../comments/parsed-module";
import type { Mending } from "../print/mending";
import { attempt, SourceError } from "../source/source-error";
import { firstFrom } from "../syntax/spans";
import { checkOutput } from "../verify/check";
import { type Fitting, type LineBreaks, withBreaks } from "./fitting";

/** Bounds the checks of one declaration, however many long lines it has. */
const MAX_HALVINGS = 4;

/**
 * A few of Fourmolu's multi-line layouts change the meaning of code. Mending them would give a text that Fourmolu
 * does not accept, so those lines stay long. They are found by checking each declaration on its own.
 */
export function harmlessBreaks(
  fitting: Fitting,
  { module, source }: ParsedModule,
  lines: readonly LineBreaks[],
  mending: Mending,
): LineBreaks[] {
  // The first piece is the header with the imports.
  const pieces = [0, ...module.declarations.map(({ start }) => start)].map((start, index) => ({
    start,
    end: source.lineEnd(source.line(module.declarations[index - 1]?.end ?? 0)),
    lines: [] as LineBreaks[],
  }));
  for (const breaks of lines) pieces[firstFrom(pieces, (breaks[0] ?? 0) + 1) - 1]?.lines.push(breaks);

  return pieces.flatMap(({ start, end, lines }, index) => {
    if (lines.length === 0) return [];
    const text = source.text.slice(start, index === 0 ? pieces[1]?.start : end);
    const alone = attempt(() => parseModule(fitting.reader, text));
    if (alone instanceof SourceError) return [];
    const passes = (some: readonly LineBreaks[]): boolean => {
      const moved = some.map((breaks) => breaks.map((offset) => offset - start));
      const output = fitting.print(withBreaks(alone, moved), mending);
      return !(checkOutput(fitting.reader, alone, output) instanceof SourceError);
    };
    return passing(lines, passes, MAX_HALVINGS);
  });
}

function passing<T>(items: readonly T[], passes: (some: readonly T[]) => boolean, halvings: number): T[] {
  if (passes(items)) return [...items];
  if (items.length === 1 || halvings === 0) return [];
  const half = items.length >> 1;
  return [items.slice(0, half), items.slice(half)].flatMap((part) => passing(part, passes, halvings - 1));
}
