import { editionOf } from "../editions/edition";
import type { FormatRequest } from "../request";
import { settleExtensions } from "../source/extensions";
import { blankLines, fourmoluCppLines, hasHashLine, mayHaveRawLines, splitLines } from "../source/raw-lines";
import { attempt, SourceError } from "../source/source-error";
import type { HaskellParser } from "../syntax/parser";
import { formatLines } from "./format-lines";
import { formatRanges } from "./format-ranges";
import { formatAtMargin } from "./pieces";
import { type Formatted, type Run, verbatim } from "./run";
import { assertIdempotent, settle } from "./settle";
import { survey, surveyFixities } from "./survey";

/** Formats a text with LF line ends. Throws a SourceError. */
export function formatFile(
  parser: HaskellParser,
  text: string,
  request: FormatRequest,
  memory: Run["memory"],
): Formatted {
  if (!request.ranges) memory?.age();
  const format = (current: string): Formatted => formatWhole(startRun(parser, current, request, memory), current);
  if (request.ranges) return formatRanges(startRun(parser, text, request, memory), text, request.ranges);
  const first = format(text);
  const result = request.settle ? settle(text, first, format) : first;
  if (request.checkIdempotence && result.text !== text) assertIdempotent(result.text, format(result.text).text);
  return result;
}

function startRun(parser: HaskellParser, text: string, request: FormatRequest, memory: Run["memory"]): Run {
  const lines = hasHashLine(text) ? splitLines(text) : null;
  const directives = lines && fourmoluCppLines(lines);
  const header = lines ? blankLines(lines, (index) => directives?.[index]) : text;
  const extensions = settleExtensions(header, request.ghcOptions, request.packageExtensions);
  // The package that will list the module may well allow `qualified` after the name.
  const reading = request.unlisted ? new Set([...extensions, "ImportQualifiedPost"]) : extensions;
  const edition = editionOf(request.style);
  return { parser, request, edition, extensions: reading, sourceType: request.sourceType, fixityOf: null, memory };
}

function formatWhole(run: Run, text: string): Formatted {
  if (!/\S/.test(text)) return verbatim("");
  if (!mayHaveRawLines(text)) {
    const formatted = attempt(() => formatAtMargin(run, text));
    if (!(formatted instanceof SourceError)) return formatted;
    if (!run.request.skipBroken) throw formatted;
  }
  const file = survey(text, run.extensions);
  return formatLines({ ...run, fixityOf: surveyFixities(run, file) }, file, { start: 1, end: file.lines.length });
}
