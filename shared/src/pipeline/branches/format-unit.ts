import type { LineRange } from "../../request";
import { isBlank, joinLines, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import { type Formatted, relocated, verbatim } from "../common/formatted";
import { Rewritten } from "../common/rewrite";
import { formatIndented } from "../module";
import { formatRanges } from "../partial";
import type { Survey } from "../survey";
import { formatTangle } from "./format-tangle";
import { withWhereInBranches } from "./fourmolu";
import { withBlankEdges } from "./fragments";
import { MacroGuard } from "./macro-guard";
import type { Unit } from "./plan";
import { checkPragmas } from "./pragma-guard";

/** What the units of a file share. */
export interface Surroundings {
  readonly context: FileContext;
  readonly file: Survey;
  /** The indentation of the top level. */
  readonly margin: number;
  /** If it refuses the file anyway, there is no need to please it. */
  readonly fourmoluAccepts: () => boolean;
}

/** Tries the project's style, and then a cautious one. Offsets are those of the file. Throws a SourceError. */
export function formatUnit({ context, file, margin, fourmoluAccepts }: Surroundings, unit: Unit): Formatted {
  const text = joinLines(file.lines.slice(unit.start - 1, unit.end));
  const isCutByFourmolu = unit.isCutByFourmolu && fourmoluAccepts();
  const moved = isCutByFourmolu ? withWhereInBranches(context, text) : new Rewritten(text, []);
  const guard = new MacroGuard(moved.text, file);
  const shifted = context.request.ranges?.map(({ start, end }) => ({
    start: start - unit.start + 1,
    end: end - unit.start + 1,
  }));
  const ranges = guard.masked.rangesFor(shifted?.filter(({ end }) => end >= 1) ?? null);
  const format = (styled: FileContext): Formatted =>
    relocated(
      (offset) => file.source.lineStart(unit.start) + moved.toWritten(guard.masked.toWritten(offset)),
      () => {
        const result = unit.isTangle
          ? formatTangle(styled, guard, margin, isCutByFourmolu)
          : formatFragment(styled, guard, margin, ranges);
        checkPragmas(styled, guard.masked.text, result.text);
        return result;
      },
    );
  const inStyle = attempt(() => format(context));
  if (inStyle instanceof SourceError && inStyle.kind === "syntax")
    throw new SourceError("syntax", guard.restore(inStyle.message), inStyle.offset);
  const formatted = inStyle instanceof SourceError ? format(cautious(context)) : inStyle;
  return { ...formatted, text: guard.restore(formatted.text) };
}

function formatFragment(
  context: FileContext,
  guard: MacroGuard,
  margin: number,
  ranges: readonly LineRange[] | null,
): Formatted {
  const { text } = guard.masked;
  const lines = splitLines(text);
  if (lines.every(isBlank)) return verbatim(withBlankEdges(lines, ""));
  const formatted = ranges ? formatRanges(context, text, ranges) : formatIndented(context, text, margin);
  guard.check(context, text, formatted.text);
  return { ...formatted, text: withBlankEdges(lines, formatted.text.replace(/^\n+/, "").replace(/\n\n+$/, "\n")) };
}

/** The same style without the rules that add, drop or move words. */
function cautious(context: FileContext): FileContext {
  const style = {
    ...context.request.style,
    "single-constraint-parens": "auto",
    "single-deriving-parens": "auto",
    "sort-constraints": false,
    "sort-derived-classes": false,
    "sort-deriving-clauses": false,
  } as const;
  return { ...context, pragmaOrder: "written", request: { ...context.request, style } };
}
