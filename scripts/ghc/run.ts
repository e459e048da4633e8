import { Command as Program } from "commander";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { existingDirectory, existingPath, positiveInteger } from "../lib/arguments";
import { type Command, findOurCommand, formatInPlace, warnsAbout } from "../lib/commands";
import { modulesOf, readProject, readText, writeProject } from "../lib/project-copy";
import { tally } from "../lib/tally";
import { compareWithGhc } from "./compare";
import { findGhc } from "./ghc";

type Verdict = "unchanged" | "alike" | "different" | "different, with a warning" | "not parsed by GHC" | Refusal;
type Refusal = "refused, though GHC parses it" | "refused by both";

const words = (text: string): string[] => text.split(/\s+/).filter((word) => word !== "");

const program = new Program("npm run judge --")
  .description(
    "Formats copies of projects with dist/cli.js, and has the ghc on PATH parse each input and output, " +
      "with the CPP symbols unset and set. Exits 1 if GHC reads any output differently, but for flags or imports with a warning.",
  )
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .option("--config <file>", "the fourmolu.yaml to use instead of the defaults", existingPath)
  .option("--flags <flags>", "more flags for Treemolu, separated by spaces", words, [])
  .option(
    "--ghc-flags <flags>",
    "more flags for GHC, such as the extensions of a project without a .cabal file",
    words,
    [],
  )
  .option("--every <n>", "take only every nth module", positiveInteger, 1)
  .parse();
const { flags, ghcFlags, every, ...given } = program.opts<{
  config?: string;
  flags: string[];
  ghcFlags: string[];
  every: number;
}>();
const config = given.config ? readText(given.config) : "{}";
const ours: Command = [...findOurCommand(), ...flags];
const ghc = findGhc();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-judge-"));

function judge(project: string, position: number): Verdict[] {
  const inputs = readProject(project, /\.(?:hs|cabal)$|(?<!fourmolu)\.yaml$/);
  const modules = modulesOf(inputs).filter((_, index) => index % every === 0);
  if (modules.length === 0) return [];
  const copy = path.join(scratch, `${position}-${path.basename(project)}`);
  writeProject(copy, inputs, config);
  const refused = new Set(formatInPlace(ours, copy, modules));
  const results = modules.map((file) => [file, readText(copy, file)] as const);
  const outputs = new Map(results.filter(([file, text]) => refused.has(file) || text !== inputs.get(file)));
  const [findings] = compareWithGhc(ghc, [
    { project, inputs, outputs, options: [config, ...flags].join(" "), ghcFlags },
  ]);

  const verdicts = modules.map((file): Verdict => {
    const finding = findings?.get(file);
    if (!finding) return "unchanged";
    if (finding.kind === "unparsed") return refused.has(file) ? "refused by both" : "not parsed by GHC";
    if (finding.kind !== "alike") {
      const warned = finding.kind === "reordered" && warnsAbout(ours, copy, file, inputs);
      const verdict = warned ? "different, with a warning" : "different";
      console.log(`${verdict}: ${finding.detail}`);
      console.log(`  diff ${path.join(project, file)} ${path.join(copy, file)}`);
      return verdict;
    }
    if (refused.has(file)) console.log(`refused, though GHC parses it: ${path.join(project, file)}`);
    return refused.has(file) ? "refused, though GHC parses it" : "alike";
  });
  console.log(`${path.basename(project)}: ${tally(verdicts)}`);
  return verdicts;
}

const verdicts = (program.processedArgs[0] as string[]).flatMap(judge);
console.log(`${verdicts.length} files, judged by GHC ${ghc.version}: ${tally(verdicts)}`);
// The copies stay for the `diff` commands, if any were printed.
if (!verdicts.some((verdict) => verdict.startsWith("different"))) fs.rmSync(scratch, { recursive: true });
if (verdicts.includes("different")) process.exitCode = 1;
