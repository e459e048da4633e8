import type { FormatRequest } from "../request";
import { mayHaveRawLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import { contextFor, type FileContext, type Memory, type Resources } from "./common/context";
import { type Formatted, verbatim } from "./common/formatted";
import { assertIdempotent, settle } from "./common/settle";
import { withRelevantWarnings } from "./common/warnings";
import { formatAtMargin, hasLineWidth } from "./module";
import { type OperatorUse, operatorUses } from "./operator-uses";
import { formatRanges, formatSoundItems } from "./partial";
import { withKeptLines } from "./pieces";
import { formatAsRead, withheldForHeader } from "./reading";
import { survey, surveyFixities } from "./survey";

export type { Memory, OperatorUse, Resources };
export type { Remark } from "./common/formatted";
export { createMemory } from "./memory";

/** Formats a text with LF line ends. Throws a SourceError. docs/architecture.md defines the words of this folder. */
export function formatFile(
  resources: Resources,
  text: string,
  request: FormatRequest,
  memory: Memory | null,
): Formatted {
  const contextOf = (current: string): FileContext => contextFor(resources, current, request, memory);
  const given = contextOf(text);
  const withheld = withheldForHeader(given, text, (context) => formatOnce(context, text));
  if (withheld) return withheld;
  const { ranges } = request;
  if (ranges) {
    return formatAsRead(given, text, (context) =>
      withRelevantWarnings(context, text, formatRanges(context, text, ranges)),
    );
  }

  memory?.age();
  const pass = (current: string): Formatted =>
    formatAsRead(current === text ? given : contextOf(current), current, (context) =>
      withRelevantWarnings(context, current, formatOnce(context, current)),
    );
  const first = pass(text);
  // `line-width` promises a final result. It settles each module, but not how pieces are joined.
  // Where Fourmolu has no first pass to match, there is no reason to stop at an unstable one.
  const settles = request.settle || first.rescued || (hasLineWidth(request) && mayHaveRawLines(text));
  const result = settles ? settle(text, first, pass) : first;
  if (request.checkIdempotence && result.text !== text) assertIdempotent(result.text, pass(result.text).text);
  return result;
}

/** The operators of a text with LF line ends, with the fixities that formatting gives them. Throws a SourceError. */
export function operatorsOfFile(resources: Resources, text: string, request: FormatRequest): OperatorUse[] {
  return operatorUses(contextFor(resources, text, request, null), text);
}

function formatOnce(context: FileContext, text: string): Formatted {
  if (!/\S/.test(text)) return verbatim("");

  // Most files are one module from top to bottom.
  if (!mayHaveRawLines(text) && context.kept.length === 0) {
    const formatted = attempt(() => formatAtMargin(context, text));
    if (!(formatted instanceof SourceError)) return formatted;
    if (!context.request.skipBroken) throw formatted;
  }

  // The others are surveyed, and formatted in pieces around their raw lines and broken items.
  const file = withKeptLines(survey(text, context), context.kept);
  const fixityOf = surveyFixities(context, file);
  return formatSoundItems({ ...context, fixityOf }, file, { start: 1, end: file.lines.length });
}
