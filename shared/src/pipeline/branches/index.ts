/** What Fourmolu copies: the code in conditionals, and items that have a directive inside. */
import type { FormatRequest, LineRange } from "../../request";
import { isBlank, joinLines, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import { causeOf } from "../../verify/check";
import type { FileContext } from "../common/context";
import { concatenate, type Formatted, relocated, type Remark, verbatim } from "../common/formatted";
import { type Edit, Rewritten } from "../common/rewrite";
import { formatIndented } from "../module";
import { formatRanges } from "../partial";
import { withKeptLines } from "../pieces";
import { bodyMargin, type Survey, survey, surveyFixities } from "../survey";
import { formatTangle } from "./format-tangle";
import { withBlankEdges } from "./fragments";
import { MacroGuard } from "./macro-guard";
import { planUnits, type Unit } from "./plan";
import { checkPragmas } from "./pragma-guard";

/** The prose of a literate file has become directives, and may stand inside an item whatever `cpp-branches` says. */
export function formatsBranches({ style, fileKind }: FormatRequest): boolean {
  return style["cpp-branches"] === "format" || fileKind === "literate";
}

/**
 * Formats what Fourmolu would copy, and then gives the whole text to `formatAsFourmolu`. Since that has the last word,
 * Fourmolu finds nothing left to do.
 */
export function formatWithBranches(
  context: FileContext,
  text: string,
  formatAsFourmolu: (context: FileContext, text: string) => Formatted,
): Formatted {
  const file = withKeptLines(survey(text, context), context.kept);
  const { edits, results } = formatUnits(
    { ...context, kept: [], memory: null, fixityOf: surveyFixities(context, file) },
    file,
    text,
  );
  const rewritten = new Rewritten(text, edits);
  const request = { ...context.request, ranges: rewritten.rangesFor(context.request.ranges) };
  const kept = rewritten.rangesFor(context.kept) ?? [];
  const rest = relocated(rewritten.toWritten, () => formatAsFourmolu({ ...context, request, kept }, rewritten.text));
  return { ...concatenate([...results, rest]), text: rest.text, rescued: true };
}

/** A unit that cannot be formatted safely stays as written, with a note that says why. */
function formatUnits(context: FileContext, file: Survey, text: string): { edits: Edit[]; results: Formatted[] } {
  const { style, ranges, skipBroken, fileKind } = context.request;
  const margin = bodyMargin(file);
  const lastReadable = file.lexicalError ? file.source.line(file.lexicalError.offset) - 1 : Infinity;
  const edits: Edit[] = [];
  const results: Formatted[] = [];
  const remark = (kind: "notes" | "skipped", { message, offset }: Remark): void =>
    void results.push({ ...verbatim(""), [kind]: [{ message, offset }] });

  for (const unit of planUnits(file, margin)) {
    if (
      unit.end > lastReadable ||
      (unit.isConditional && style["cpp-branches"] === "keep") ||
      !isAskedFor(unit, ranges)
    )
      continue;
    const [start, end] = [
      file.source.lineStart(unit.start),
      Math.min(text.length, file.source.lineStart(unit.end + 1)),
    ];
    const result = unit.obstacle ?? attempt(() => formatUnit(context, file, unit, margin));
    if (typeof result !== "string" && !(result instanceof SourceError)) {
      if (result.text !== text.slice(start, end)) edits.push({ start, end, text: result.text });
      results.push(result);
    } else if (
      typeof result !== "string" &&
      result.kind === "syntax" &&
      fileKind === "literate" &&
      !unit.isConditional
    ) {
      if (!skipBroken) throw result;
      remark("skipped", result);
    } else {
      const [cause, offset] = typeof result === "string" ? [result, start] : [causeOf(result), result.offset];
      remark("notes", { message: `this ${unit.isTangle ? "item" : "branch"} stays as written: ${cause}`, offset });
    }
  }
  return { edits, results };
}

/** There is no formatting part of a tangle. */
function isAskedFor({ start, end, isTangle }: Unit, ranges: readonly LineRange[] | null): boolean {
  if (!ranges) return true;
  return ranges.some((range) =>
    isTangle ? range.start <= start && range.end >= end : range.start <= end && range.end >= start,
  );
}

function formatUnit(context: FileContext, file: Survey, unit: Unit, margin: number): Formatted {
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
          ? formatTangle(styled, guard, margin)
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
