/** What Fourmolu copies: the code in conditionals, and items that have a directive inside. */
import type { FormatRequest, LineRange } from "../../request";
import { attempt, SourceError } from "../../source/source-error";
import { causeOf } from "../../verify/check";
import { type FileContext, isEmbedded } from "../common/context";
import { concatenate, type Formatted, relocated, verbatim } from "../common/formatted";
import { type Edit, Rewritten } from "../common/rewrite";
import { withKeptLines } from "../pieces";
import { bodyMargin, survey, surveyFixities } from "../survey";
import { formatUnit, type Surroundings } from "./format-unit";
import { piecesParse } from "./fourmolu";
import { itemsMadeOfMacros, notesOn } from "./macro-items";
import { planUnits, type Unit } from "./plan";

export { formatAroundMacros } from "./macro-items";
export { formatAroundSplices } from "./splices";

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
  const alone = { ...context, kept: [], memory: null, fixityOf: surveyFixities(context, file) };
  const margin = bodyMargin(file);
  let accepted: boolean | undefined;
  const fourmoluAccepts = (): boolean => (accepted ??= !isEmbedded(context) && piecesParse(context, text));
  const plan = planUnits(file, itemsMadeOfMacros(context, file));
  const units = plan.units.filter((unit) => isAskedFor(context.request, unit));
  const results = units.map((unit) => formatOrKeep({ context: alone, file, margin, fourmoluAccepts }, unit));
  const edits = units.flatMap((unit, index): Edit[] => {
    const [start, end] = [file.source.lineStart(unit.start), file.source.lineStart(unit.end + 1)];
    const formatted = results[index]?.text;
    return formatted ? [{ start, end: Math.min(end, text.length), text: formatted }] : [];
  });

  const notes = notesOn(file, plan.unreadable);
  const rewritten = new Rewritten(text, edits);
  const request = { ...context.request, ranges: rewritten.rangesFor(context.request.ranges) };
  const kept = rewritten.rangesFor([...context.kept, ...plan.unreadable]) ?? [];
  const rest = relocated(rewritten.toWritten, () => formatAsFourmolu({ ...context, request, kept }, rewritten.text));
  return { ...concatenate([...results, { ...verbatim(""), notes }, rest]), text: rest.text, rescued: true };
}

function isAskedFor({ style, ranges }: FormatRequest, { start, end, isTangle, isConditional }: Unit): boolean {
  if (isConditional && style["cpp-branches"] === "keep") return false;
  // There is no formatting part of a tangle.
  const isSelected = (range: LineRange): boolean =>
    isTangle ? range.start <= start && range.end >= end : range.start <= end && range.end >= start;
  return ranges?.some(isSelected) ?? true;
}

/** A unit that cannot be formatted safely gives no text, and a note that says why. */
function formatOrKeep(surroundings: Surroundings, unit: Unit): Formatted {
  const { context, file } = surroundings;
  const keep = (cause: string, offset: number): Formatted => ({
    ...verbatim(""),
    notes: [{ message: `this ${unit.isTangle ? "item" : "branch"} stays as written: ${cause}`, offset }],
  });
  if (unit.obstacle) return keep(unit.obstacle, file.source.lineStart(unit.start));
  const formatted = attempt(() => formatUnit(surroundings, unit));
  if (!(formatted instanceof SourceError)) return formatted;

  // Where only prose interrupts an item, its syntax error is a mistake like any other.
  const { fileKind, skipBroken } = context.request;
  const isMistake = formatted.kind === "syntax" && fileKind === "literate" && !unit.isConditional;
  if (!isMistake) return keep(causeOf(formatted), formatted.offset);
  if (!skipBroken) throw formatted;
  return { ...verbatim(""), skipped: [formatted] };
}
