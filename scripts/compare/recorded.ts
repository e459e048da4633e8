import { Command } from "commander";
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { existingDirectory } from "../lib/arguments";
import { fail, findOurCommand } from "../lib/commands";

const COUNTS_FILE = new URL("../../.ci/recorded-counts.json", import.meta.url);
/** The other sets need checkouts of the corpus. */
const SELF_CONTAINED_SET = /^(.*-(?:inputs|comments|upstream))\.json\.gz$/;

const program = new Command("npm run check:recorded --")
  .description(
    "Runs dist/cli.js on the recorded results of each Fourmolu release. " +
      "Exits 1 if it matches fewer of some set than .ci/recorded-counts.json requires.",
  )
  .argument("<directory>", "the reference material, with answers/ and tools/", existingDirectory)
  .option("--raise", "require from now on every count that has risen")
  .parse();
const reference = program.processedArgs[0] as string;
const required = JSON.parse(fs.readFileSync(COUNTS_FILE, "utf8")) as Record<string, number>;

async function countMatches(set: string): Promise<number> {
  const [tool, results] = [path.join(reference, "tools/answers.mjs"), path.join(reference, `answers/${set}.json.gz`)];
  const args = [tool, "--show", "0", results, "--", ...findOurCommand()];
  const report = await text(spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] }).stdout);
  const [line, matched] = /^\S+: (\d+) of \d+ \(.*/m.exec(report) ?? fail(`${set} gave no count.`);
  console.log(line);
  return Number(matched);
}

const onDisk = fs
  .readdirSync(path.join(reference, "answers"))
  .flatMap((name) => SELF_CONTAINED_SET.exec(name)?.[1] ?? []);
const sets = [...new Set([...Object.keys(required), ...onDisk])].sort();
const waiting = [...sets];
const counts = new Map<string, number>();
await Promise.all(
  Array.from({ length: os.availableParallelism() }, async () => {
    for (let set = waiting.shift(); set !== undefined; set = waiting.shift()) counts.set(set, await countMatches(set));
  }),
);

const rows = sets.map((set) => ({ set, matched: counts.get(set) ?? 0, least: required[set] ?? 0 }));
for (const { set, matched, least } of rows.filter((row) => row.matched < row.least)) {
  console.error(`Only ${matched} results of ${set} are matched; ${least} must be.`);
  process.exitCode = 1;
}
if (program.opts<{ raise?: true }>().raise) {
  const raised = rows.map(({ set, matched, least }) => [set, Math.max(matched, least)]);
  fs.writeFileSync(COUNTS_FILE, `${JSON.stringify(Object.fromEntries(raised), null, 2)}\n`);
} else if (rows.some((row) => row.matched > row.least)) {
  console.log("Some counts have risen. Run this again with --raise to hold them.");
}
