import { Command } from "commander";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { existingDirectory, existingPath, positiveInteger } from "../lib/arguments";
import { findRivals, formatInPlace } from "../lib/commands";
import { modulesOf, readProject, readText, writeProject, type Texts } from "../lib/project-copy";

type Verdict = "identical" | "different" | "refused" | "formatted only by us" | "refused by both";

const program = new Command("npm run parity --")
  .description(
    "Formats copies of projects with dist/cli.js and with the fourmolu on PATH, and compares them file by file. " +
      "Exits 1 unless every file that Fourmolu accepts comes out identical.",
  )
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .option("--config <file>", "the fourmolu.yaml to use instead of the defaults", existingPath)
  .option("--ormolu", "compare with the ormolu on PATH instead")
  .option("--every <n>", "take only every nth module", positiveInteger, 1)
  .parse();
const options = program.opts<{ config?: string; ormolu?: true; every: number }>();
const config = options.config ? readText(options.config) : "{}";
const rivals = findRivals(options.ormolu && "ormolu");
const rivalName = options.ormolu ? "Ormolu" : "Fourmolu";
const cache = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"), "treemolu", "parity");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-parity-"));

/** Fourmolu takes minutes on a large project, so its results are kept. */
function reference(name: string, texts: Texts, modules: string[]): { root: string; refused: Set<string> } {
  const key = createHash("sha1").update(JSON.stringify([rivals.version, config, modules, [...texts]]));
  const root = path.join(cache, `${name}-${key.digest("hex").slice(0, 10)}`);
  const record = path.join(root, "refused.json");
  if (!fs.existsSync(record)) {
    writeProject(root, texts, config);
    fs.writeFileSync(record, JSON.stringify(formatInPlace(rivals.theirs, root, modules)));
  }
  return { root, refused: new Set(JSON.parse(readText(record)) as string[]) };
}

function compare(project: string): Verdict[] {
  const name = path.basename(project);
  const texts = readProject(project);
  const modules = modulesOf(texts).filter((_, index) => index % options.every === 0);
  if (modules.length === 0) return [];
  const theirs = reference(name, texts, modules);
  const ours = path.join(scratch, path.basename(theirs.root));
  writeProject(ours, texts, config);
  const refused = new Set(formatInPlace(rivals.ours, ours, modules));

  return modules.map((file) => {
    if (theirs.refused.has(file)) return refused.has(file) ? "refused by both" : "formatted only by us";
    if (!refused.has(file) && readText(ours, file) === readText(theirs.root, file)) return "identical";
    const verdict = refused.has(file) ? "refused" : "different";
    console.log(`${verdict}: diff ${path.join(theirs.root, file)} ${path.join(ours, file)}`);
    return verdict;
  });
}

/** Prints the figures, and tells whether they are perfect. */
function report(title: string, verdicts: readonly Verdict[]): boolean {
  const count = (verdict: Verdict) => verdicts.filter((other) => other === verdict).length;
  const accepted = count("identical") + count("different") + count("refused");
  const share = accepted > 0 ? `${((100 * count("identical")) / accepted).toFixed(2)}%` : "none";
  const details = [...new Set(verdicts)].sort().map((verdict) => `${count(verdict)} ${verdict}`);
  console.log(
    `${title}: ${share} identical of the ${accepted} files that ${rivalName} accepts (${details.join(", ")})`,
  );
  return accepted > 0 && count("identical") === accepted;
}

const verdicts = (program.processedArgs[0] as string[]).flatMap((project) => {
  const own = compare(project);
  report(path.basename(project), own);
  return own;
});
// The copies stay for the `diff` commands, if any were printed.
if (report(`Against ${rivalName} ${rivals.version}`, verdicts)) fs.rmSync(scratch, { recursive: true });
else process.exitCode = 1;
