import { Command } from "commander";
import fc from "fast-check";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { editionOf } from "../../shared/src/editions/edition";
import { DEFAULT_OPTIONS } from "../../shared/src/options/presets";
import { compareWithGhc } from "../ghc/compare";
import { findGhc } from "../ghc/ghc";
import { existingDirectory, positiveInteger } from "../lib/arguments";
import { findRivals } from "../lib/commands";
import { modulesOf } from "../lib/project-copy";
import { tally } from "../lib/tally";
import { anyConditionals } from "./conditionals";
import { FAULTS, formatRound, type Results, type Verdict, verdictOn } from "./judge";
import { anyEdits, hazards, mutantsOf, type Round } from "./rounds";
import { anyPinnedStyle, anyStyleOfFourmolu } from "./styles";

const ROUND_SIZE = 50;
/** Every so many rounds are in the edition of the Fourmolu on PATH, and are compared with it too. */
const FOURMOLU_EVERY = 3;

const program = new Command("npm run fuzz --")
  .description(
    "Formats mutants of real modules under random options and editions, with the ghc and fourmolu on PATH as judges. " +
      "Exits 1 if dist/cli.js refuses what GHC parses, if GHC reads an output differently, " +
      "or if a second pass changes what Fourmolu refuses.",
  )
  .argument(
    "[directory...]",
    "a Haskell project; with none, declarations that depend on their braces and spaces are generated",
    (word, all: string[] = []) => [...all, existingDirectory(word)],
  )
  .option("--mutants <n>", "how many to try", positiveInteger, 1000)
  .option("--seed <n>", "the same seed and projects give the same mutants", positiveInteger, 1)
  .option("--conditionals", "put lines of the projects' modules into CPP conditionals, and make no other edits", false)
  .parse();
const { mutants, seed, conditionals } = program.opts<{ mutants: number; seed: number; conditionals: boolean }>();
const directories = (program.processedArgs[0] ?? []) as string[];
const supply = directories.length > 0 ? mutantsOf(directories, conditionals ? anyConditionals : anyEdits) : hazards;
const anyOwnStyle = conditionals
  ? anyPinnedStyle.map((style) => ({ ...style, "cpp-branches": "format" as const }))
  : anyPinnedStyle;
const rivals = findRivals();
const ghc = findGhc();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-fuzz-"));

const played: { round: Round; root: string; results: Results }[] = [];
for (let left = mutants; left > 0;) {
  const withFourmolu = played.length % FOURMOLU_EVERY === 0;
  const anyRound = fc.tuple(
    withFourmolu ? anyStyleOfFourmolu(rivals.edition) : anyOwnStyle,
    supply(Math.min(ROUND_SIZE, left)),
  );
  for (const [style, modules] of fc.sample(anyRound, {
    seed: seed * 1e5 + played.length,
    numRuns: 1,
    unbiased: true,
  })) {
    const [round, root] = [{ ...modules, style }, path.join(scratch, String(played.length))];
    played.push({ round, root, results: formatRound(round, root, withFourmolu ? rivals.theirs : null) });
    left -= modulesOf(round.texts).length;
  }
}

const trials = played.map(({ round: { texts, style, project, ghcFlags }, results: { ours } }) => {
  const outputs = new Map(modulesOf(texts).map((file) => [file, ours.get(file) ?? texts.get(file) ?? ""]));
  // The older editions follow an older GHC in what a Haddock documents.
  const docs = editionOf({ ...DEFAULT_OPTIONS, ...style }).exportsTakeDocsAfter ? [] : ["-no-haddock"];
  return { project, ghcFlags: [...ghcFlags, ...docs], inputs: texts, outputs, options: JSON.stringify(style) };
});
const findings = compareWithGhc(ghc, trials);

const isFault = (verdict: Verdict): boolean => FAULTS.some((fault) => fault === verdict);
const verdicts = played.flatMap(({ round, root, results }, index) => {
  let named = false;
  const own = [...(findings[index] ?? [])].map(([file, finding]) => {
    const verdict = verdictOn(file, finding, round, root, results);
    if (!isFault(verdict) && verdict !== "alike, but not with Fourmolu's bytes") return verdict;
    console.log(`${verdict}: ${path.join(root, "*", file)} ${finding.detail}`);
    named = true;
    return verdict;
  });
  if (!named) fs.rmSync(root, { recursive: true });
  return own;
});

const judges = `GHC ${ghc.version} and Fourmolu ${rivals.version}`;
console.log(`${verdicts.length} mutants from seed ${seed}, judged by ${judges}: ${tally(verdicts)}`);
// The copies stay if any were named.
if (fs.readdirSync(scratch).length === 0) fs.rmdirSync(scratch);
if (verdicts.some(isFault)) process.exitCode = 1;
