import { Command } from "commander";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { existingDirectory, positiveInteger } from "../lib/arguments";
import { findRivals, formatCopy } from "../lib/commands";
import { modulesOf, readProject, type Texts } from "../lib/project-copy";
import { DEFINITION, type LongLine, longLinesOf } from "./long-lines";

const MOST_LONG_LINES = 0.1;
const MOST_LENGTH = 1.25;
const LEAST_UNCHANGED = 0.995;

const program = new Command("npm run check:width --")
  .description(
    `Formats copies of projects with line-width and with column-limit, and compares them.\n\n${DEFINITION}\n\n` +
      `Exits 1 unless line-width leaves at most ${MOST_LONG_LINES} times as many lines that could be broken, in files ` +
      `at most ${MOST_LENGTH} times as long, of which a second run changes none and the fourmolu on PATH leaves ` +
      `${100 * LEAST_UNCHANGED}% unchanged.`,
  )
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .option("--width <n>", "the width for both", positiveInteger, 80)
  .option("--every <n>", "take only every nth module", positiveInteger, 1)
  .option("--own-column-limit", "take column-limit from dist/cli.js, which gives Fourmolu's bytes much sooner")
  .option("--list", "print the lines that could be broken and were not")
  .parse();
const options = program.opts<{ width: number; every: number; ownColumnLimit?: true; list?: true }>();
const rivals = findRivals();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-width-"));

function only(texts: Texts, modules: readonly string[]): Texts {
  const wanted = new Set(modules);
  return new Map([...texts].filter(([file]) => !file.endsWith(".hs") || wanted.has(file)));
}

interface Side {
  readonly long: readonly LongLine[];
  readonly lineCount: number;
}

interface Row {
  readonly columnLimit: Side;
  readonly lineWidth: Side;
  readonly final: boolean;
  /** Fourmolu changes our settled result without the key as well. */
  readonly alsoWithoutKey: boolean;
  readonly byFourmolu: "unchanged" | "changed" | "refused" | "refused, as the original is";
}

const sideOf = (text = ""): Side => ({
  long: longLinesOf(text, options.width),
  lineCount: text.split("\n").length - 1,
});

function compare(project: string): Row[] {
  const root = (step: string): string => path.join(scratch, path.basename(project), step);
  const all = readProject(project);
  const texts = only(
    all,
    modulesOf(all).filter((_, index) => index % options.every === 0),
  );
  const limiter = options.ownColumnLimit ? rivals.ours : rivals.theirs;
  const limited = formatCopy(limiter, `column-limit: ${options.width}\n`, texts, root("column-limit"));
  const key = `line-width: ${options.width}\n`;
  const fitted = formatCopy(rivals.ours, key, only(texts, modulesOf(limited)), root("line-width"));
  const again = formatCopy(rivals.ours, key, fitted, root("again"));
  const checked = formatCopy(rivals.theirs, "{}\n", fitted, root("fourmolu"));
  const refused = modulesOf(fitted).filter((file) => !checked.has(file));
  const originals = formatCopy(rivals.theirs, "{}\n", only(texts, refused), root("originals"));
  const changed = modulesOf(checked).filter((file) => checked.get(file) !== fitted.get(file));
  const plain = formatCopy([...rivals.ours, "--settle"], "{}\n", only(texts, changed), root("plain"));
  const plainChecked = formatCopy(rivals.theirs, "{}\n", plain, root("plain-fourmolu"));

  return modulesOf(limited).map((file) => {
    const result = fitted.get(file);
    const final = result !== undefined && again.get(file) === result;
    const diff = (step: string): string => `diff ${path.join(root("line-width"), file)} ${path.join(root(step), file)}`;
    let byFourmolu: Row["byFourmolu"] = checked.get(file) === result ? "unchanged" : "changed";
    if (!checked.has(file)) byFourmolu = originals.has(file) || !result ? "refused" : "refused, as the original is";
    if (!final) console.log(`not final: ${diff("again")}`);
    if (byFourmolu === "changed" || byFourmolu === "refused") console.log(`${byFourmolu}: ${diff("fourmolu")}`);
    const lineWidth = sideOf(result ?? texts.get(file));
    const listed = options.list && byFourmolu !== "refused, as the original is";
    for (const { kind, text } of listed ? lineWidth.long : []) if (kind === "breakable") console.log(text);
    const alsoWithoutKey = plainChecked.get(file) !== plain.get(file);
    return { columnLimit: sideOf(limited.get(file)), lineWidth, final, alsoWithoutKey, byFourmolu };
  });
}

/** Prints the figures, and tells whether they meet the targets. Files that Fourmolu cannot format do not count. */
function report(title: string, all: readonly Row[]): boolean {
  const rows = all.filter(({ byFourmolu }) => byFourmolu !== "refused, as the original is");
  const ratio = (name: string, measure: (side: Side) => number): number => {
    const ours = rows.reduce((sum, row) => sum + measure(row.lineWidth), 0);
    const theirs = rows.reduce((sum, row) => sum + measure(row.columnLimit), 0);
    const share = ours === 0 ? 0 : ours / theirs;
    console.log(`  ${name}: ${ours} against ${theirs} with column-limit (${share.toFixed(3)})`);
    return share;
  };
  const count = (kind: LongLine["kind"]) => (side: Side) => side.long.filter((line) => line.kind === kind).length;

  console.log(`${title}, ${rows.length} files at ${options.width} columns:`);
  const long = ratio("long lines that could be broken", count("breakable"));
  ratio("long lines that could not", count("unbreakable"));
  ratio("long lines that are copied", count("copied"));
  const length = ratio("all lines", (side) => side.lineCount);
  const final = rows.filter((row) => row.final).length;
  const unchanged = rows.filter((row) => row.byFourmolu === "unchanged").length;
  console.log(`  unchanged by a second run: ${final}`);
  console.log(
    `  unchanged by Fourmolu ${rivals.version}: ${unchanged} (${((100 * unchanged) / rows.length).toFixed(2)}%)`,
  );
  console.log(`  changed by it, with the key or without: ${rows.filter((row) => row.alsoWithoutKey).length}`);
  return (
    long <= MOST_LONG_LINES &&
    length <= MOST_LENGTH &&
    final === rows.length &&
    unchanged / rows.length >= LEAST_UNCHANGED
  );
}

const rows = (program.processedArgs[0] as string[]).flatMap(compare);
if (!report("All projects", rows)) process.exitCode = 1;
// The copies stay for the `diff` commands, if any were printed.
if (rows.every(({ final, byFourmolu }) => final && !/^(changed|refused)$/.test(byFourmolu)))
  fs.rmSync(scratch, { recursive: true });
