import { type ParsedModule, parseModule } from "../../comments/parsed-module";
import type { Directives } from "../../source/conditionals";
import { lex } from "../../source/lexer";
import { blankLines, directiveWords, isBlank, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import { type Variant, variantsOf } from "../../source/variants";
import { firstFrom } from "../../syntax/spans";
import { checkOutput } from "../../verify/check";
import { findNewFlushBlock } from "../../verify/flush-blocks";
import type { FileContext } from "../common/context";
import { type Formatted, type Remark, verbatim } from "../common/formatted";
import { Rewritten } from "../common/rewrite";
import { formatIndented } from "../module";
import { atomsOf, divide, LINE_BREAK_COSTS } from "./divide";
import { linesOf } from "./fragment-lines";
import { piecesParse } from "./fourmolu";
import { type Fragment, fragmentsOf, withBlankEdges } from "./fragments";
import type { MacroGuard } from "./macro-guard";

/** A variant that parses. Blank lines stand for what it leaves out, so offsets are those of the tangle. */
interface Reading {
  readonly fragments: readonly Fragment[];
  readonly parsed: ParsedModule;
}

/**
 * Formats as many variants as it takes to reach every fragment, and puts the directives back between the fragments.
 * Then every variant of the result has to pass the safety check. Throws a SourceError.
 */
export function formatTangle(
  context: FileContext,
  guard: MacroGuard,
  margin: number,
  isCutByFourmolu: boolean,
): Formatted {
  const { text } = guard.masked;
  const lines = splitLines(text);
  const directives = directiveWords(lines);
  const accepted = (formatted: Formatted): Formatted => {
    if (!isCutByFourmolu || piecesParse(context, formatted.text)) return formatted;
    throw new SourceError("output-syntax", "Fourmolu would refuse the result", 0);
  };
  const inStyle = attempt(() =>
    accepted(formatVariants(context, guard, directives, margin)(LINE_BREAK_COSTS.movingPunctuation)),
  );
  if (!(inStyle instanceof SourceError)) return inStyle;
  if (inStyle.kind === "syntax") throw inStyle;
  const assemble = formatVariants(context, guard, withCommentsPinned(lines, directives), margin);
  const pinned = attempt(() => accepted(assemble(LINE_BREAK_COSTS.movingPunctuation)));
  return pinned instanceof SourceError ? accepted(assemble(LINE_BREAK_COSTS.keepingPunctuation)) : pinned;
}

/** Gives a function that assembles and checks the result, for a cost of breaking a line. */
function formatVariants(
  context: FileContext,
  guard: MacroGuard,
  directives: Directives,
  margin: number,
): (lineBreakCost: number) => Formatted {
  const { text } = guard.masked;
  const lines = splitLines(text);
  const fragments = fragmentsOf(lines, directives);
  const readings = readVariants(context, lines, directives, fragments);

  const warnings = new Map<number, Remark>();
  const reached = new Set<Fragment>();
  const fenced = { ...context, fences: fragments.map(({ offset }) => offset) };
  const formatted = readings.flatMap((reading) => {
    if (reading.fragments.every((fragment) => reached.has(fragment))) return [];
    for (const fragment of reading.fragments) reached.add(fragment);
    const result = formatIndented(fenced, reading.parsed.source.text, margin);
    for (const warning of result.warnings) warnings.set(warning.offset, warning);
    return [{ ...reading, output: result.text }];
  });

  return (lineBreakCost) => {
    // A fragment that several variants share is taken from the first, which is the fullest.
    const texts = new Map(formatted.toReversed().flatMap((variant) => fragmentTexts(context, variant, lineBreakCost)));
    const textOf = (fragment: Fragment): string => withBlankEdges(fragment.lines, texts.get(fragment) ?? "");
    for (const { fragments: present, parsed } of readings) {
      const output = present.map(textOf).join("\n");
      const verdict = checkOutput(context, parsed, output);
      if (verdict instanceof SourceError) throw verdict;
      const flushAt = findNewFlushBlock(parsed, verdict);
      if (flushAt !== null) throw new SourceError("output-changed", "a `do` block would lose its indentation", flushAt);
      guard.check(context, parsed.source.text, output);
    }
    const edits = fragments.map((fragment) => ({ start: fragment.offset, end: fragment.end, text: textOf(fragment) }));
    return { ...verbatim(new Rewritten(text, edits).text), warnings: [...warnings.values()] };
  };
}

/**
 * The printer would take a comment past the comma that follows it, and so into the branch. This makes the comments
 * directly above a directive stay as written, as if they were part of it.
 *
 *       [ first
 *     -- since 4.18
 *     #if NEW
 *       , second
 */
function withCommentsPinned(lines: readonly string[], directives: Directives): Directives {
  const pinned = [...directives];
  directives.forEach((word, index) => {
    let start = index;
    while (word && !directives[start - 1] && /^\s*--(?:[\s-]|$)/.test(lines[start - 1] ?? "")) start--;
    const isHaddock = lines.slice(Math.max(0, start - 1), index).some((line) => /-- ?[|^*$]/.test(line));
    if (!isHaddock) pinned.fill("comment", start, index);
  });
  return pinned;
}

/** Some variants are never built, so one may fail to parse, as long as each fragment is in one that does. */
function readVariants(
  context: FileContext,
  lines: readonly string[],
  directives: Directives,
  all: readonly Fragment[],
): Reading[] {
  const readings: Reading[] = [];
  const errors = new Map<Fragment, SourceError | null>();
  const fragmentsIn = (variant: Variant) => all.filter(({ index, lines }) => variant[index] && !lines.every(isBlank));
  for (const variant of variantsOf(directives)) {
    const fragments = fragmentsIn(variant);
    const parsed = attempt(() =>
      parseModule(
        context,
        blankLines(lines, (index) => !variant[index]),
      ),
    );
    if (!(parsed instanceof SourceError)) readings.push({ fragments, parsed });
    for (const fragment of fragments) {
      if (!(parsed instanceof SourceError)) errors.set(fragment, null);
      else if (!errors.has(fragment)) errors.set(fragment, parsed);
    }
  }
  for (const error of errors.values()) if (error) throw error;
  return readings;
}

function fragmentTexts(
  { extensions, request }: FileContext,
  { fragments, parsed, output }: Reading & { readonly output: string },
  lineBreakCost: number,
): [Fragment, string][] {
  const written = atomsOf(parsed.source.text, parsed.lexed);
  const atoms = fragments.map(({ offset, end }) => written.slice(firstFrom(written, offset), firstFrom(written, end)));
  const parts = divide(output, atomsOf(output, lex(output, extensions)), atoms, lineBreakCost);
  return fragments.map((fragment, index) => [fragment, linesOf(output, parts[index], request.style.indentation)]);
}
