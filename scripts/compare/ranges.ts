import { Command } from "commander";
import { diffArrays } from "diff";
import fc from "fast-check";
import path from "node:path";
import { loadFormatter, readAssets } from "../../server/src/load-formatter";
import { Projects } from "../../server/src/project";
import { type ParsedModule, parseModule } from "../../shared/src/comments/parsed-module";
import { editionOf } from "../../shared/src/editions/edition";
import { coveringSiblings } from "../../shared/src/pipeline/partial/siblings";
import { tokensCovering } from "../../shared/src/pipeline/partial/splice";
import type { LineRange } from "../../shared/src/request";
import { settleExtensions } from "../../shared/src/source/extensions";
import { mayHaveRawLines } from "../../shared/src/source/raw-lines";
import { attempt, SourceError } from "../../shared/src/source/source-error";
import { loadParser } from "../../shared/src/syntax/parser";
import type { Span } from "../../shared/src/syntax/tree";
import { checkOutput } from "../../shared/src/verify/check";
import { existingDirectory, positiveInteger } from "../lib/arguments";
import { modulesOf, readProject } from "../lib/project-copy";

const LONGEST_RANGE = 12;

const program = new Command("npm run check:ranges --")
  .description("Formats random ranges of real files, and checks the tree and the lines that changed.")
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .option("--ranges <n>", "how many ranges to format", positiveInteger, 2000)
  .option("--seed <n>", "chooses the files and the ranges", positiveInteger, 1)
  .parse();
const { ranges: wanted, seed } = program.opts<{ ranges: number; seed: number }>();
const formatter = await loadFormatter();
const parser = await loadParser(readAssets());
const projects = new Projects({});

// Only a file without raw lines has one tree to compare.
const modules = (program.processedArgs[0] as string[]).flatMap((root) => {
  const texts = readProject(root);
  return modulesOf(texts)
    .map((file) => ({ file: path.join(root, file), text: texts.get(file) ?? "" }))
    .filter(({ text }) => text.endsWith("\n") && !text.includes("\r") && !mayHaveRawLines(text));
});

/** The lines of the input that were replaced, or next to which some were added. */
function changedLines(before: string, after: string): LineRange | null {
  let line = 1;
  let changed: LineRange | null = null;
  for (const { added, removed, count } of diffArrays(before.split("\n"), after.split("\n"))) {
    if (added || removed)
      changed = { start: changed ? changed.start : line, end: removed ? line + count - 1 : line - 1 };
    if (!added) line += count;
  }
  return changed;
}

/** The selected lines, with the smallest run of block items that covers them, and with the top-level items. */
function allowedLines(parsed: ParsedModule, range: LineRange): { smallest: LineRange; topLevel: LineRange } {
  const { source, module, lexed } = parsed;
  const lines = { start: source.lineStart(range.start), end: source.lineEnd(range.end) };
  const header = module.header && { start: module.header.keywordAt, end: module.header.whereAt };
  const touches = (span: Span | null): span is Span =>
    span !== null && span.start <= lines.end && span.end >= lines.start;
  const withSpans = (spans: readonly Span[]): LineRange => {
    let start = Math.min(range.start, ...spans.map((span) => source.line(span.start)));
    let end = Math.max(range.end, ...spans.map((span) => source.line(span.end)));
    // Comments that run on from those lines belong to them.
    for (const comment of lexed.comments.toReversed())
      if (source.line(comment.end) >= start - 1) start = Math.min(start, source.line(comment.start));
    for (const comment of lexed.comments)
      if (source.line(comment.start) <= end + 2) end = Math.max(end, source.line(comment.end));
    return { start, end };
  };
  const items = [header, ...module.imports, ...module.declarations].filter(touches);
  const [run] = coveringSiblings(module, module, tokensCovering(parsed, lines));
  return { smallest: withSpans(run && items.length === 1 ? [run.before] : items), topLevel: withSpans(items) };
}

const counts = {
  ranges: 0,
  failed: 0,
  "changed the tree": 0,
  "changed other items": 0,
  widened: 0,
  "moved a formatted file": 0,
};
const draws = fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.nat(LONGEST_RANGE - 1)), {
  seed,
  numRuns: wanted * 2,
  unbiased: true,
});
for (const [moduleDraw, startDraw, extraLines] of draws) {
  const { file, text } = modules[moduleDraw % modules.length] ?? { file: "", text: "" };
  const resolved = projects.resolve(file, {});
  if (!resolved.ok || counts.ranges === wanted) continue;
  const { request } = resolved;
  const whole = formatter.format(text, { ...request, settle: true });
  if (!whole.ok) continue;
  const extensions = settleExtensions(text, [], [...request.packageExtensions, "ImportQualifiedPost"]);
  const reader = { parser, extensions, edition: editionOf(request.style), sourceType: request.sourceType };
  const parsed = attempt(() => parseModule(reader, text));
  if (parsed instanceof SourceError) continue;

  const start = 1 + (startDraw % parsed.source.count);
  const range = { start, end: start + extraLines };
  const note = (outcome: keyof typeof counts): void => {
    counts[outcome]++;
    console.log(`${outcome}: ${file} --start-line ${range.start} --end-line ${range.end}`);
  };
  counts.ranges++;
  const again = formatter.format(whole.text, { ...request, ranges: [range] });
  if (!again.ok || again.text !== whole.text) note("moved a formatted file");
  const result = formatter.format(text, { ...request, ranges: [range] });
  if (!result.ok) note("failed");
  else if (checkOutput(reader, parsed, result.text) instanceof SourceError) note("changed the tree");
  else {
    const changed = changedLines(text, result.text);
    const { smallest, topLevel } = allowedLines(parsed, range);
    // A diff may place a change anywhere in a run of blank lines.
    const exceeds = ({ start, end }: LineRange): boolean =>
      changed !== null && (hasText(parsed, changed.start, start - 1) || hasText(parsed, end + 1, changed.end));
    if (exceeds(topLevel)) note("changed other items");
    else if (exceeds(smallest)) note("widened");
  }
}

function hasText({ source }: ParsedModule, first: number, last: number): boolean {
  return first <= last && /\S/.test(source.text.slice(source.lineStart(first), source.lineEnd(last)));
}

console.log(
  Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(", "),
);
if (counts.failed + counts["changed the tree"] + counts["changed other items"] > 0) process.exitCode = 1;
