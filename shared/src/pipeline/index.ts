import type { FormatRequest } from "../request";
import { mayHaveRawLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import { formatAroundMacros, formatAroundSplices, formatsBranches, formatWithBranches } from "./branches";
import { contextFor, type FileContext, type Memory, type Resources } from "./common/context";
import { type Formatted, verbatim } from "./common/formatted";
import { assertIdempotent, settle } from "./common/settle";
import { withRelevantWarnings } from "./common/warnings";
import { formatHaskellIn } from "./embedded";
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
  // 1. Take the Haskell out of a .hsc or .lhs file, and put it back afterwards.
  const pass = (current: string): Formatted =>
    formatHaskellIn(current, request, (haskell, inner) =>
      formatHaskell(contextFor(resources, haskell, inner, memory), haskell),
    );
  if (request.ranges) return pass(text);

  memory?.age();
  const first = pass(text);
  // `line-width` promises a final result. It settles each module, but not how pieces are joined.
  // Where Fourmolu has no first pass to match, there is no reason to stop at an unstable one.
  const settles = request.settle || first.rescued || (hasLineWidth(request) && mayHaveRawLines(text));
  const result = settles ? settle(text, first, pass) : first;
  if (request.checkIdempotence && result.text !== text) assertIdempotent(result.text, pass(result.text).text);
  return result;
}

/** 2. Choose the extensions to read it with. */
function formatHaskell(given: FileContext, text: string): Formatted {
  return (
    withheldForHeader(given, text, (context) => formatAsFourmolu(context, text)) ??
    formatAsRead(given, text, (context) => withRelevantWarnings(context, text, formatEverywhere(context, text)))
  );
}

/** 3. If asked, start with what Fourmolu would copy. Keep what needs the preprocessor, or would upset it. */
function formatEverywhere(context: FileContext, text: string): Formatted {
  const hasBranches = formatsBranches(context.request) && mayHaveRawLines(text);
  const format = hasBranches ? formatWithBranches : formatAroundMacros;
  return formatAroundSplices(context, text, (guarded) => format(guarded, text, formatAsFourmolu));
}

/** 4. Format the ranges, or one whole module, or the pieces between raw lines and broken items. */
function formatAsFourmolu(context: FileContext, text: string): Formatted {
  const { request, extensions, kept } = context;
  if (request.ranges) return formatRanges(context, text, request.ranges);
  if (!/\S/.test(text)) return verbatim("");

  if (!mayHaveRawLines(text, extensions.has("CPP")) && kept.length === 0) {
    const formatted = attempt(() => formatAtMargin(context, text));
    if (!(formatted instanceof SourceError)) return formatted;
    if (!request.skipBroken) throw formatted;
  }

  const file = withKeptLines(survey(text, context), kept);
  const fixityOf = surveyFixities(context, file);
  return formatSoundItems({ ...context, fixityOf }, file, { start: 1, end: file.lines.length });
}

/** The operators of a text with LF line ends, with the fixities that formatting gives them. Throws a SourceError. */
export function operatorsOfFile(resources: Resources, text: string, request: FormatRequest): OperatorUse[] {
  // Taking the code out would move it.
  if (request.fileKind === "literate") return [];
  return operatorUses(contextFor(resources, text, request, null), text);
}
