import { Command } from "commander";
import fc from "fast-check";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { settleExtensions } from "../../shared/src/source/extensions";
import { FAULTS, judge, type Verdict } from "./judge";
import { anyMutations, mutate } from "./mutations";
import { anyStyle } from "./styles";
import { existingDirectory, positiveInteger } from "../lib/arguments";
import { fail, findRivals } from "../lib/commands";
import { modulesOf, readProject, type Texts } from "../lib/project-copy";

/** One round is one project under one style, so that each tool starts once for many files. */
const ROUND_SIZE = 50;
/** A few edits are lost in a longer module, and Fourmolu's time goes by length. */
const MAX_LENGTH = 8000;
/** Only for finding gaps. A module that needs others may get a few edits inside tokens, which is fair. */
const EXTENSIONS = settleExtensions("", [], ["TemplateHaskell", "MagicHash"]);

const program = new Command("npm run fuzz --")
  .description(
    "Mutates modules of real projects and formats them under random options, with the fourmolu on PATH as judge. " +
      "Exits 1 if dist/cli.js refuses a mutant that Fourmolu parses, or gives output that Fourmolu does not parse.",
  )
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .option("--mutants <n>", "how many to try", positiveInteger, 1000)
  .option("--seed <n>", "the same seed and projects give the same mutants", positiveInteger, 1)
  .parse();
const { mutants, seed } = program.opts<{ mutants: number; seed: number }>();
const rivals = findRivals();

const projects = (program.processedArgs[0] as string[])
  .map((directory): Texts => {
    return new Map(
      [...readProject(directory)].filter(([file, text]) => !file.endsWith(".hs") || text.length <= MAX_LENGTH),
    );
  })
  .filter((texts) => modulesOf(texts).length > 0);
if (projects.length === 0) fail(`There is no module of at most ${MAX_LENGTH} characters to mutate.`);

/** A project's .cabal files, and mutants in place of some of its modules. */
function anyMutantsOf(project: Texts, limit: number): fc.Arbitrary<Texts> {
  const modules = modulesOf(project);
  const packages = [...project].filter(([file]) => !file.endsWith(".hs"));
  const size = Math.min(limit, modules.length);
  const exactly = { minLength: size, maxLength: size };
  return fc.tuple(fc.subarray(modules, exactly), fc.array(anyMutations, exactly)).map(([files, mutations]) => {
    const mutated = files.map(
      (file, index) => [file, mutate(project.get(file) ?? "", EXTENSIONS, mutations[index] ?? [])] as const,
    );
    return new Map([...packages, ...mutated]);
  });
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-fuzz-"));
const isFault = (verdict: Verdict): boolean => FAULTS.some((fault) => fault === verdict);
const verdicts: Verdict[] = [];
for (let round = 0; verdicts.length < mutants; round++) {
  const limit = Math.min(ROUND_SIZE, mutants - verdicts.length);
  const anyRound = fc.tuple(
    anyStyle,
    fc.constantFrom(...projects).chain((project) => anyMutantsOf(project, limit)),
  );
  for (const [style, texts] of fc.sample(anyRound, { seed: seed * 1e5 + round, numRuns: 1, unbiased: true })) {
    const root = path.join(scratch, String(round));
    const own = judge(rivals, root, texts, JSON.stringify(style));
    const notable = [...own].filter(([, verdict]) => isFault(verdict) || verdict === "different");
    for (const [file, verdict] of notable)
      console.log(`${verdict}: ${path.join(root, "{input,fourmolu,treemolu}", file)}`);
    if (notable.length === 0) fs.rmSync(root, { recursive: true });
    verdicts.push(...own.values());
  }
}

const counts = [...new Set(verdicts)]
  .sort()
  .map((verdict) => `${verdicts.filter((other) => other === verdict).length} ${verdict}`);
console.log(`${verdicts.length} mutants from seed ${seed}, judged by Fourmolu ${rivals.version}: ${counts.join(", ")}`);
// The copies stay if any were named.
if (fs.readdirSync(scratch).length === 0) fs.rmdirSync(scratch);
if (verdicts.some(isFault)) process.exitCode = 1;
