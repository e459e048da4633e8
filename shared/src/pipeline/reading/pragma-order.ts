/** Fourmolu sorts the pragmas of a file and lifts late ones to the top, but GHC reads them in order and only there. */
import { assessExtensions } from "../../extensions/assess";
import { headerOf } from "../../extensions/header";
import { findHeaderChanges } from "../../extensions/header-changes";
import { parseFilePragma } from "../../comments/file-pragmas";
import type { LineRange } from "../../request";
import { joinLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import { indivisibleRanges, survey } from "../survey";
import { contestedTokens, haveSameTree } from "./same-reading";
import { switched } from "./trial";

/** Syntax that our parser takes whether or not its extension is on, although GHC's does not. */
const ALWAYS_PARSED = new Map([
  ["BinaryLiterals", /\b0b[01]/i],
  ["CApiFFI", /\bcapi\b/],
  ["CPP", /^#\s*[a-z]/m],
  ["HexFloatLiterals", /\b0x[\da-f_]+[.p]/i],
  ["NumericUnderscores", /\b\d\w*_/],
  ["PackageImports", /^import\b.*"/m],
  ["QualifiedDo", /\w\.m?do\b/],
]);

/** Where the new order changes how the code is read, the written one stays. Any other effect gets a warning. */
export function formatMindingPragmas(
  context: FileContext,
  text: string,
  format: (context: FileContext) => Formatted,
): Formatted {
  const sorted = format(context);
  if (sorted.text === text || hasSameOptions(context, sorted.text)) return sorted;
  const { request, assessment } = context;
  const after = attempt(() => assessExtensions(sorted.text, request));
  if (after instanceof SourceError || !readsAlike(context, sorted.text, after)) {
    const kept = [...context.kept, ...latePragmas(context, text)];
    return { ...format({ ...context, pragmaOrder: "written", kept, memory: null }), rescued: true };
  }
  const warnings = findHeaderChanges(text, assessment, after.header);
  return { ...sorted, warnings: [...warnings, ...sorted.warnings] };
}

function hasSameOptions({ assessment }: FileContext, output: string): boolean {
  const before = assessment.header.options;
  const after = attempt(() => headerOf(output).options);
  if (after instanceof SourceError) return false;
  return after.length === before.length && after.every(({ text }, index) => text === before[index]?.text);
}

/** Whether the output reads under its own header as it did when it was checked. */
function readsAlike(context: FileContext, output: string, after: FileContext["assessment"]): boolean {
  const { assessment: before, extensions: checked } = context;
  const changed = [...new Set([...before.extensions, ...after.extensions])].filter(
    (name) => before.extensions.has(name) !== after.extensions.has(name),
  );
  const isMoved = (name: string) => before.extensions.has(name) !== checked.has(name);
  // An extension that was only possible, and that the file turned out to need, must not become sure by accident.
  if (changed.some((name) => isMoved(name) || ALWAYS_PARSED.get(name)?.test(output))) return false;
  if (changed.length === 0) return true;
  const own = switched(checked, changed);
  const file = survey(output, context);
  return indivisibleRanges(file).every(({ start, end }) => {
    const item = joinLines(file.lines.slice(start - 1, end));
    const outcome = haveSameTree(context, [item, checked], [item, own]);
    return outcome instanceof SourceError ? contestedTokens([item, checked], own).length === 0 : outcome;
  });
}

/** The lines of the pragmas that stand after the first token, where GHC passes over them. */
function latePragmas(context: FileContext, text: string): LineRange[] {
  const { lexed, source } = survey(text, context);
  return lexed.comments
    .filter(
      ({ start, end }) => start >= context.assessment.header.end && parseFilePragma(text.slice(start, end)) !== null,
    )
    .map(({ start, end }) => ({ start: source.line(start), end: source.line(end) }));
}
