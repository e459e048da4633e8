import { Command } from "commander";
import fc from "fast-check";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Projects } from "../../server/src/project";
import { settleExtensions } from "../../shared/src/source/extensions";
import { lexTolerantly, TokenKind, type Tokens } from "../../shared/src/source/lexer";
import { SourceError } from "../../shared/src/source/source-error";
import { existingDirectory, positiveInteger } from "../lib/arguments";
import { findRivals, formatInPlace, type Command as Formatter } from "../lib/commands";
import { modulesOf, readProject, readText, writeProject } from "../lib/project-copy";

const GOAL = 0.97;
/** Spare files, for those that Fourmolu refuses even before they are broken. */
const SPARE = 1.15;
/** A formatter may drop these words, and any keyword or punctuation. */
const OPTIONAL_WORDS = ["family"];

const program = new Command("npm run check:refusals --")
  .description(
    "Deletes or doubles one token in each of a sample of files, and compares what dist/cli.js and the fourmolu on " +
      "PATH refuse. Both run without their safety checks, so only the parsers refuse.",
  )
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .option("--files <n>", "how many files to break", positiveInteger, 500)
  .option("--seed <n>", "chooses the files and the tokens", positiveInteger, 1)
  .parse();
const { files: wanted, seed } = program.opts<{ files: number; seed: number }>();
const rivals = findRivals();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-refusals-"));
const projects = new Projects({});

const texts = new Map(
  (program.processedArgs[0] as string[]).flatMap((project) =>
    [...readProject(project)].map(([file, text]) => [path.join(path.basename(project), file), text] as const),
  ),
);

/** Formats some files in a copy of all the projects, and gives those that were refused. */
function refusedBy(formatter: Formatter, copy: string, modules: ReadonlyMap<string, string>): Set<string> {
  const packageFiles = [...texts].filter(([file]) => file.endsWith(".cabal"));
  writeProject(path.join(scratch, copy), new Map([...packageFiles, ...modules]), "{}");
  return new Set(formatInPlace([...formatter, "--unsafe"], path.join(scratch, copy), [...modules.keys()]));
}

/** Under the extensions of the unbroken file. */
function tokensOf(file: string, text: string): Tokens {
  const resolved = projects.resolve(path.join(scratch, "whole", file), {});
  const header = (texts.get(file) ?? "").replace(/^#.*/gm, "");
  const extensions = settleExtensions(header, [], resolved.ok ? resolved.request.packageExtensions : []);
  return lexTolerantly(text, extensions).lexed.tokens;
}

function hasTokens(file: string, text: string): boolean {
  try {
    return tokensOf(file, text).count > 0;
  } catch (error) {
    // An unknown GHC option. Fourmolu refuses the file too, but without naming it.
    if (error instanceof SourceError) return false;
    throw error;
  }
}

function breakOneToken(file: string, text: string, draw: number): string {
  const { count, starts, ends } = tokensOf(file, text);
  const token = (draw >> 1) % count;
  const [start, end] = [starts[token], ends[token]];
  const replacement = draw % 2 === 0 ? "" : `${text.slice(start, end)} ${text.slice(start, end)}`;
  return text.slice(0, start) + replacement + text.slice(end);
}

/** Names, operators and literals, without the gaps of strings. A set, since imports are merged. */
function wordsOf(file: string, text: string): Set<string> {
  const { count, kinds, starts, ends } = tokensOf(file, text);
  const words = new Set(OPTIONAL_WORDS);
  for (let token = 0; token < count; token++) {
    const kind: TokenKind = kinds[token] ?? 0;
    if (kind === TokenKind.Keyword || kind === TokenKind.Punctuation || kind === TokenKind.PragmaBracket) continue;
    words.add(text.slice(starts[token], ends[token]).replace(/[\s\\]/g, ""));
  }
  return words;
}

const all = modulesOf(texts);
const size = Math.min(all.length, Math.ceil(wanted * SPARE));
const [sample = []] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), {
  seed,
  numRuns: 1,
  unbiased: true,
});
const draws = fc.sample(fc.nat(), { seed, numRuns: size, unbiased: true });
const whole = new Map(sample.map((file) => [file, texts.get(file) ?? ""]));
const alreadyRefused = refusedBy(rivals.theirs, "whole", whole);
const broken = new Map(
  [...whole]
    .filter(([file, text]) => !alreadyRefused.has(file) && hasTokens(file, text))
    .slice(0, wanted)
    .map(([file, text], index) => [file, breakOneToken(file, text, draws[index] ?? 0)]),
);
const theirs = refusedBy(rivals.theirs, "theirs", broken);
const ours = refusedBy(rivals.ours, "ours", broken);

const missed = [...theirs].filter((file) => !ours.has(file));
const onlyOurs = [...ours].filter((file) => !theirs.has(file));
const lossy = [...broken].filter(([file, text]) => {
  const kept = wordsOf(file, readText(scratch, "ours", file));
  return [...wordsOf(file, text)].some((word) => !kept.has(word));
});
for (const file of missed) console.log(`refused only by Fourmolu: ${path.join(scratch, "theirs", file)}`);
for (const file of onlyOurs) console.log(`refused only by us: ${path.join(scratch, "ours", file)}`);
for (const [file] of lossy) console.log(`lost a token: ${path.join(scratch, "ours", file)}`);

const share = 1 - missed.length / Math.max(1, theirs.size);
console.log(
  `Of ${broken.size} broken files, Fourmolu ${rivals.version} refuses ${theirs.size}, and we refuse ` +
    `${theirs.size - missed.length} of those (${(100 * share).toFixed(1)}%) and ${onlyOurs.length} others. ` +
    `${lossy.length} lost a token.`,
);
// The copies stay if a path was printed.
if (missed.length + onlyOurs.length + lossy.length === 0) fs.rmSync(scratch, { recursive: true });
if (share < GOAL || lossy.length > 0) process.exitCode = 1;
