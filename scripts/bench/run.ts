import { Command, Option } from "commander";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { checkProject, coldCommand, restyleProject, scaling } from "./command-rows";
import { describeMachine } from "./measure";
import { serverMemory, warmServer } from "./server-rows";
import { type Contender, Workload } from "./workload";
import { existingDirectory, existingPath, positiveInteger } from "../lib/arguments";
import { findRivals } from "../lib/commands";

const ROWS = {
  check: checkProject,
  restyle: restyleProject,
  "cold-small": (work) => coldCommand(work, 230),
  "cold-large": (work) => coldCommand(work, 2000),
  warm: warmServer,
  scaling,
  memory: serverMemory,
} satisfies Record<string, (work: Workload) => void | Promise<void>>;

const names = Object.keys(ROWS);
const program = new Command("npm run bench --")
  .description(
    "Times the build in dist/ and the fourmolu on PATH on a copy of a project, both with the safety check on and " +
      "free to use all cores. Needs Linux and GNU time.",
  )
  .argument("<directory>", "a Haskell project, best of 400 modules or more, one of 2,000 lines", existingDirectory)
  .addOption(new Option("--only <rows...>", "the rows to measure").choices(names).default(names, "all"))
  .option("--runs <n>", "how often to run each command; the median counts", positiveInteger, 3)
  .option("--node <file>", "also start the command with this Node, which did not build it", existingPath)
  .option("--standalone <file>", "also start this standalone file", existingPath)
  .parse();
const { only, runs, node, standalone } = program.opts<{
  only: (keyof typeof ROWS)[];
  runs: number;
  node?: string;
  standalone?: string;
}>();

const rivals = findRivals();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));
process.env.XDG_CACHE_HOME = path.join(scratch, "cache");
const [, cli = "", ...flags] = rivals.ours;
const contenders: Contender[] = [{ name: "treemolu", command: rivals.ours }];
if (node) contenders.push({ name: "other Node", command: [node, cli, ...flags] });
if (standalone) contenders.push({ name: "standalone", command: [standalone, ...flags] });
const work = new Workload(program.processedArgs[0] as string, scratch, rivals, contenders, runs);

console.log(`Against Fourmolu ${rivals.version} on ${describeMachine()}; the median of ${runs} runs`);
if (process.env.NODE_EXTRA_CA_CERTS) {
  delete process.env.NODE_EXTRA_CA_CERTS;
  console.log("NODE_EXTRA_CA_CERTS is unset for these runs. With it, every start of Node parses certificates first.");
}
for (const row of only) await ROWS[row](work);
