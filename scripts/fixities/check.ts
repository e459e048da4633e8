/** Measures how close each of our sets is to a reference: entry by entry, and on the operators of real code. */
import { Command } from "commander";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { readAssets } from "../../server/src/load-formatter";
import { Projects } from "../../server/src/project";
import { POPULAR } from "../../shared/src/fixity/by-popularity";
import { isSameFixity, readFixity, showFixity } from "../../shared/src/fixity/fixity";
import type { FixitySet } from "../../shared/src/fixity/settings";
import { createFormatter } from "../../shared/src/formatter";
import { Catalogue, type Entry, groupsOf, merged, readRows } from "./catalogue";
import { filesUnder } from "./files";
import { decodeSet, encodeTable, SETS, type Sets, TABLE_FILE } from "./table-file";

const REQUIRED_PERCENT = 99.5;

const command = new Command("check-fixities")
  .argument("<references>", "a folder of tab-separated files, each named SET-*.tsv")
  .argument("[projects...]", "folders of Haskell code")
  .option("--set <name...>", "the sets to measure", SETS)
  .option("--misses", "list the operators of the projects that get another fixity")
  .parse();
const [references = "", ...folders] = command.args;
const options = command.opts<{ set: FixitySet[]; misses?: true }>();

const share = (part: number, whole: number) => `${part} of ${whole} (${((100 * part) / whole).toFixed(3)}%)`;

/** 0.12 has no modules. Its rows give a range, and those that hold for every project give a tier for a package. */
function readReference(set: FixitySet): Catalogue {
  const files = filesUnder([references], ".tsv").filter((path) => basename(path).startsWith(`${set}-`));
  return new Catalogue(
    files.flatMap(readRows).map(({ tier, operator = "", direction = "", precedence, lowest, highest, ...row }) => ({
      packageName: row.package ?? POPULAR,
      module: row.module ?? tier?.replace("rest", "vote") ?? "*",
      operator,
      fixity: readFixity(direction, precedence ?? `${lowest}-${highest}`),
    })),
  );
}

function withoutModules(set: Catalogue): Entry[] {
  const entries = groupsOf(set, ({ packageName, operator }) => `${packageName} ${operator}`).map(merged);
  return entries.map((entry) => (entry.packageName === POPULAR ? entry : { ...entry, module: "*" }));
}

function compareEntries(set: FixitySet, reference: Catalogue): void {
  const own = decodeSet(readFileSync(TABLE_FILE, "utf8"), set);
  const [ours, theirs] = [set === "0.12" ? withoutModules(own) : [...own], [...reference]];
  const found = ours.flatMap(({ packageName, module, operator, fixity }) => {
    const expected = reference.operatorsOf(packageName, module).get(operator);
    return expected ? [isSameFixity(fixity, expected)] : [];
  });
  const same = found.filter(Boolean).length;
  const rest = `${found.length - same} differ, ${theirs.length - found.length} missing, ${ours.length - found.length} extra`;
  console.log(`${set}: entries ${share(same, theirs.length)}; ${rest}`);
}

async function compareUses(set: FixitySet, reference: Catalogue): Promise<void> {
  const fixities = Buffer.from(encodeTable(Object.fromEntries(SETS.map((name) => [name, reference])) as Sets));
  const [ours, theirs] = [await createFormatter(readAssets()), await createFormatter({ ...readAssets(), fixities })];
  const projects = new Projects();
  const misses: string[] = [];
  let uses = 0;
  for (const path of filesUnder(folders, ".hs")) {
    // Without the project's own config, whose fixities would hide faults of the table.
    const resolved = projects.resolve(path, { configFile: null, options: { "fourmolu-version": set } });
    if (!resolved.ok) continue;
    const text = readFileSync(path, "utf8");
    const expected = theirs.operatorsIn(text, resolved.request);
    for (const [index, { operator, fixity }] of ours.operatorsIn(text, resolved.request).entries()) {
      const right = expected[index]?.fixity ?? fixity;
      uses++;
      if (!isSameFixity(fixity, right))
        misses.push(`${operator} is ${showFixity(fixity)}, not ${showFixity(right)}: ${path}`);
    }
  }
  if (options.misses) for (const miss of new Set(misses.sort())) console.log(`  ${miss}`);
  console.log(`${set}: uses ${share(uses - misses.length, uses)}`);
  if (100 * (uses - misses.length) < REQUIRED_PERCENT * uses) process.exitCode = 1;
}

for (const set of options.set.toSorted()) {
  const reference = readReference(set);
  compareEntries(set, reference);
  if (folders.length > 0) await compareUses(set, reference);
}
