/** How a file is read where GHC's extensions may not be Fourmolu's, and what keeps its header saying the same. */
import type { Doubts } from "../../extensions/assess";
import { isCutShort } from "../../extensions/header";
import { EXTENSION_CLUES } from "../../source/extension-clues";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import { type Formatted, verbatim } from "../common/formatted";
import { chooseReading } from "./choose-reading";
import { formatMindingPragmas } from "./pragma-order";

type Format = (context: FileContext) => Formatted;

/** Calls `format` with the context that suits the text. */
export function formatAsRead(given: FileContext, text: string, format: Format): Formatted {
  const { doubts, assumed } = given.assessment;
  const formatWith = (open: Doubts): Formatted => formatDespite(open, given, text, format);
  const first = attempt(() => formatWith(doubts));
  if (faultsOf(first) === 0) return settled(first);

  // `[x|x <- xs]` is a comprehension unless QuasiQuotes is on. Such doubts do no harm, so they wait for an error.
  const second = assumed.some((name) => EXTENSION_CLUES.get(name)?.test(text))
    ? attempt(() => formatWith(new Map([...assumed.map((name) => [name, "possible"] as const), ...doubts])))
    : first;
  return settled(faultsOf(second) < faultsOf(first) ? second : first);
}

function formatDespite(doubts: Doubts, given: FileContext, text: string, format: Format): Formatted {
  const { context, warnings, departs, untried } = chooseReading(given, text, doubts);
  let formatted = formatMindingPragmas(context, text, format);
  // That pass has reported those that are syntax errors. Any other may have been formatted with its neighbours.
  if (untried.length > 0) {
    const cautious = formatMindingPragmas({ ...context, kept: [...context.kept, ...untried] }, text, format);
    formatted = { ...cautious, skipped: formatted.skipped };
  }
  return departs ? { ...formatted, warnings: [...warnings, ...formatted.warnings], rescued: true } : formatted;
}

function faultsOf(result: Formatted | SourceError): number {
  return result instanceof SourceError ? Infinity : result.skipped.length;
}

function settled(result: Formatted | SourceError): Formatted {
  if (result instanceof SourceError) throw result;
  return result;
}

/**
 * While a syntax error keeps some pragmas from being read, no part of the file can be trusted to mean what it seems to.
 * Gives the text unchanged then, or throws, as the request asks. `formatWhole` is to find that error.
 */
export function withheldForHeader(context: FileContext, text: string, formatWhole: Format): Formatted | null {
  const { request, assessment } = context;
  if (!(request.skipBroken || request.ranges) || !isCutShort(assessment.header)) return null;
  const strict = { ...context, request: { ...request, skipBroken: false, ranges: null }, memory: null };
  const error = attempt(() => formatAsRead(strict, text, formatWhole));
  if (!(error instanceof SourceError) || error.kind !== "syntax") return null;
  if (!request.skipBroken) throw error;
  return { ...verbatim(text), skipped: [error] };
}
