import { Command } from "commander";
import fc from "fast-check";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { stringify } from "yaml";
import { arrivalOfKey, knowsValue } from "../../shared/src/editions/known-keys";
import { FOURMOLU_RELEASES, releaseOf } from "../../shared/src/editions/releases";
import { anyStyle } from "../fuzz/styles";
import { existingDirectory, positiveInteger } from "../lib/arguments";
import { fail, findOurCommand, formatInPlace } from "../lib/commands";
import { modulesOf, readProject, readText, writeProject } from "../lib/project-copy";

const program = new Command("npm run check:init --")
  .description(
    "Formats copies of projects, taken in turn, in random styles and editions. Then runs --init on each, with its " +
      "config but no release, and with no config, and counts the files that a real run leaves unchanged.",
  )
  .argument("<directory...>", "a Haskell project", (word, all: string[] = []) => [...all, existingDirectory(word)])
  .option("--styles <n>", "how many styles to try", positiveInteger, 10)
  .option("--seed <n>", "chooses the styles", positiveInteger, 1)
  .option("--configs", "print each style, and what --init wrote without it")
  .parse();
const { styles, seed, configs } = program.opts<{ styles: number; seed: number; configs?: true }>();
const projects = program.processedArgs[0] as string[];
const ours = findOurCommand();
const root = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-init-"));
process.on("exit", () => fs.rmSync(root, { recursive: true }));
const configFile = path.join(root, "fourmolu.yaml");

function changedAmong(modules: readonly string[], ...flags: string[]): string[] {
  const check = spawnSync(ours[0], [...ours.slice(1), ...flags, "--no-cache", "--mode", "check", ...modules], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  return modules.filter((file) => `\n${check.stderr}`.includes(`\n${file}\n@@ `));
}

function shareUnchangedAfterInit(modules: readonly string[]): string {
  const start = performance.now();
  const run = spawnSync(ours[0], [...ours.slice(1), "--init"], { cwd: root, encoding: "utf8" });
  if (run.status !== 0) fail(run.stderr);
  const seconds = (performance.now() - start) / 1000;
  const changed = changedAmong(modules).length;
  const release = /-version: "(.*)"/.exec(readText(configFile))?.[1];
  const share = (100 * (1 - changed / modules.length)).toFixed(2);
  return `${share}% unchanged (${changed} change) as ${release}, in ${seconds.toFixed(0)} s`;
}

const samples = fc.sample(fc.tuple(anyStyle, fc.constantFrom(...FOURMOLU_RELEASES)), {
  numRuns: styles,
  seed,
  unbiased: true,
});
samples.forEach(([anyOptions, version], index) => {
  const release = releaseOf({ "fourmolu-version": version });
  const style = Object.entries(anyOptions).filter(
    ([key, value]) => arrivalOfKey(key) && knowsValue(release, key, value),
  );
  const config = stringify(Object.fromEntries(style));
  const project = projects[index % projects.length] ?? "";
  const texts = readProject(project);
  writeProject(root, texts, config);
  const refused = formatInPlace([...ours, "--fourmolu-version", version, "--settle"], root, modulesOf(texts));
  // A team's files pass its check. Those that no number of passes settles would fail under the true config too.
  const unsettled = changedAmong(modulesOf(texts), "--fourmolu-version", version);
  const leftOut = [...refused, ...unsettled];
  for (const file of leftOut) fs.rmSync(path.join(root, file));
  const modules = modulesOf(texts).filter((file) => !leftOut.includes(file));
  console.log(`${path.basename(project)}, ${modules.length} files, Fourmolu ${version}, ${style.length} options`);
  console.log(`  left out:        ${refused.length} refused, ${unsettled.length} that never settle`);
  console.log(`  with the config: ${shareUnchangedAfterInit(modules)}`);
  fs.rmSync(configFile);
  console.log(`  without:         ${shareUnchangedAfterInit(modules)}`);
  if (configs) console.log(`The style:\n${config}What --init wrote:\n${readText(configFile)}`);
});
