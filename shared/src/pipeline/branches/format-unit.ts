import type { LineRange } from "../../request";
import { isBlank, joinLines, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import { type FileContext, isEmbedded } from "../common/context";
import { type Formatted, relocated, verbatim } from "../common/formatted";
import { formatIndented } from "../module";
import { formatRanges } from "../partial";
import type { Survey } from "../survey";
import { formatTangle } from "./format-tangle";
import { withBlankEdges } from "./fragments";
import { MacroGuard } from "./macro-guard";
import type { Unit } from "./plan";
import { checkPragmas } from "./pragma-guard";

/** Tries the project's style, and then a cautious one. Offsets are those of the file. Throws a SourceError. */
export function formatUnit(context: FileContext, file: Survey, unit: Unit, margin: number): Formatted {
  const text = joinLines(file.lines.slice(unit.start - 1, unit.end));
  const guard = new MacroGuard(text, file);
  const shifted = context.request.ranges?.map(({ start, end }) => ({
    start: start - unit.start + 1,
    end: end - unit.start + 1,
  }));
  const ranges = guard.masked.rangesFor(shifted?.filter(({ end }) => end >= 1) ?? null);
  const format = (styled: FileContext): Formatted =>
    relocated(
      (offset) => file.source.lineStart(unit.start) + guard.masked.toWritten(offset),
      () => {
        const result = unit.isTangle
          ? formatTangle(styled, guard, margin, unit.isCutByFourmolu && !isEmbedded(context))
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
