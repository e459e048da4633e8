import { Command } from "commander";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { existingDirectory } from "../lib/arguments";
import { findRivals, formatCopy } from "../lib/commands";
import { readProject, type Texts } from "../lib/project-copy";
import { addStraySpaces, linesWithStraySpaces } from "./stray-spaces";

const LEAST_REACHED = 0.95;
const LEAST_AGREED = 0.97;
const KEY = "cpp-branches: format\n";

const program = new Command("npm run check:branches --")
  .description(
    "Formats copies of the modules that have CPP conditionals with `cpp-branches: format`, and of all .hsc and .lhs " +
      `files.\n\nExits 1 unless ${100 * LEAST_REACHED}% of the declarations lose the stray spaces that were added to ` +
      `them, the fourmolu on PATH leaves ${100 * LEAST_AGREED}% of the results unchanged or refuses them as it ` +
      "refuses their input, and a second run changes nothing. `npm run judge` compares the meanings.",
  )
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .parse();
const { ours, theirs, version } = findRivals();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-branches-"));

const totals = new Map<string, { good: number; all: number }>();
function tally(name: string, good: number | boolean, all = 1): void {
  const sum = totals.get(name) ?? { good: 0, all: 0 };
  totals.set(name, { good: sum.good + Number(good), all: sum.all + all });
}

const isSource = (file: string): boolean => !file.endsWith(".cabal");
const sourcesOf = (texts: Texts): string[] => [...texts.keys()].filter(isSource);
const only = (texts: Texts, wanted: (file: string, text: string) => boolean): Texts =>
  new Map([...texts].filter(([file, text]) => !isSource(file) || wanted(file, text)));

function measureReach(texts: Texts, root: string): void {
  const spaced = new Map([...texts].map(([file, text]) => [file, isSource(file) ? addStraySpaces(text) : text]));
  for (const value of ["keep", "format"]) {
    const results = formatCopy(ours, `cpp-branches: ${value}\n`, spaced, path.join(root, `reach-${value}`));
    for (const file of sourcesOf(spaced)) {
      // A file that is refused keeps all its stray spaces.
      const [added = [], left = added] = [spaced, results].map((side) =>
        side.has(file) ? linesWithStraySpaces(side.get(file) ?? "") : undefined,
      );
      const [addedAtTop = 0, leftAtTop = 0] = [added, left].map(
        (lines) => lines.filter((line) => /^\S/.test(line)).length,
      );
      tally(`top-level declarations reached with ${value}`, addedAtTop - leftAtTop, addedAtTop);
      tally(`declarations and fields at any depth reached with ${value}`, added.length - left.length, added.length);
    }
  }
}

/** Gives the results. */
function measureSettling(title: string, texts: Texts, root: string): Texts {
  const results = formatCopy(ours, KEY, texts, path.join(root, "results"));
  const again = formatCopy(ours, KEY, results, path.join(root, "again"));
  for (const file of sourcesOf(texts)) {
    tally(`${title} formatted`, results.has(file));
    if (!results.has(file)) console.log(`refused: ${path.join(root, "results", file)}`);
    else tally(`${title} unchanged by a second run`, isSame(root, "again", file, results, again));
  }
  return results;
}

function measureAgreement(texts: Texts, results: Texts, root: string): void {
  const checked = formatCopy(theirs, KEY, results, path.join(root, "fourmolu"));
  const originals = formatCopy(
    theirs,
    KEY,
    only(texts, (file) => !checked.has(file)),
    path.join(root, "originals"),
  );
  for (const file of sourcesOf(results)) {
    const refusedAsBefore = !checked.has(file) && !originals.has(file);
    tally(
      "results that Fourmolu leaves unchanged or refuses as before",
      refusedAsBefore || isSame(root, "fourmolu", file, results, checked),
    );
  }
}

function isSame(root: string, step: string, file: string, results: Texts, others: Texts): boolean {
  if (results.get(file) === others.get(file)) return true;
  const verdict = others.has(file) ? "changed" : "refused";
  console.log(`${verdict}: diff ${path.join(root, "results", file)} ${path.join(root, step, file)}`);
  return false;
}

for (const project of program.processedArgs[0] as string[]) {
  const root = path.join(scratch, path.basename(project));
  const conditional = only(readProject(project), (_, text) => /^#\s*if/m.test(text));
  measureReach(conditional, root);
  measureAgreement(conditional, measureSettling("modules", conditional, root), root);
  for (const kind of ["hsc", "lhs"]) {
    const texts = readProject(project, new RegExp(`\\.(${kind}|cabal)$`), /^(\..*|dist.*)$/);
    measureSettling(`.${kind} files`, texts, path.join(root, kind));
  }
}

console.log(`Against Fourmolu ${version}:`);
for (const [name, { good, all }] of totals) {
  console.log(`  ${name}: ${good} of ${all} (${((100 * good) / all).toFixed(1)}%)`);
  const least = /with format$/.test(name)
    ? LEAST_REACHED
    : /Fourmolu/.test(name)
      ? LEAST_AGREED
      : Number(/second/.test(name));
  if (good < least * all) process.exitCode = 1;
}
console.log(`The copies are in ${scratch}.`);
