/** Measures how often our table gives an operator in real code the fixity that a reference table gives. */
import { Command } from "commander";
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { Projects } from "../../server/src/project";
import { inferFixities } from "../../shared/src/fixity/inference";
import type { Direction, Fixity } from "../../shared/src/fixity/settings";
import type { Chain, Name } from "../../shared/src/syntax/tree";
import { walk } from "../../shared/src/syntax/walk";
import { filesUnder } from "./files";
import { parseSource } from "./parse-source";

const REQUIRED_PERCENT = 99.5;

const [referenceFile = "", ...folders] = new Command("check-fixities")
  .argument("<reference>", "a heading, then tab-separated rows: package, module, operator, direction, precedence")
  .argument("<folders...>", "Haskell projects")
  .parse().args;

function readReference(path: string): (packageName: string, module: string) => ReadonlyMap<string, Fixity> {
  const modules = new Map<string, Map<string, Fixity>>();
  for (const row of readFileSync(path, "utf8").trim().split("\n").slice(1)) {
    const [packageName, module, operator = "", direction, precedence] = row.split("\t");
    const fixity = { direction: direction as Direction, lowest: Number(precedence), highest: Number(precedence) };
    const key = `${packageName} ${module}`;
    modules.set(key, (modules.get(key) ?? new Map<string, Fixity>()).set(operator, fixity));
  }
  return (packageName, module) => modules.get(`${packageName} ${module}`) ?? new Map();
}

function operatorsIn(tree: object): Name[] {
  const chains: Chain<unknown>[] = [];
  walk(tree, (node) => {
    if (node.kind === "chain") chains.push(node as Chain<unknown>);
    return true;
  });
  return chains.flatMap(({ operators }) => operators);
}

const show = ({ direction, lowest, highest }: Fixity) =>
  `${direction ?? "either"} ${lowest}${highest > lowest ? `-${highest}` : ""}`;

const reference = readReference(referenceFile);
const projects = new Projects();
const misses = new Map<string, { count: number; example: string }>();
const totals = { files: 0, skipped: 0, occurrences: 0, agreed: 0 };

for (const path of filesUnder(folders, ".hs")) {
  const resolved = projects.resolve(path);
  const file = resolved.ok ? parseSource(readFileSync(path, "utf8"), resolved.request.packageExtensions) : null;
  totals[file ? "files" : "skipped"]++;
  if (!resolved.ok || !file) continue;
  const { header, imports } = file.module;
  const implicitPrelude = file.extensions.has("ImplicitPrelude") && header?.name.text !== "Prelude";
  // Without the project's overrides, which would hide faults of the table.
  const settings = { ...resolved.request.fixity, overrides: [] };
  const ours = inferFixities(settings, imports, implicitPrelude);
  const theirs = inferFixities(settings, imports, implicitPrelude, reference);
  for (const { qualifier, text } of operatorsIn(file.module)) {
    const [found, expected] = [ours(qualifier, text), theirs(qualifier, text)];
    totals.occurrences++;
    if (isDeepStrictEqual(found, expected)) totals.agreed++;
    else {
      const miss = `${text} is ${show(found)}, not ${show(expected)}`;
      misses.set(miss, { count: (misses.get(miss)?.count ?? 0) + 1, example: path });
    }
  }
}

for (const [miss, { count, example }] of [...misses].sort(([, a], [, b]) => b.count - a.count)) {
  console.log(`${String(count).padStart(6)}  ${miss}  (${example})`);
}
const percent = (100 * totals.agreed) / totals.occurrences;
console.log(`${totals.agreed} of ${totals.occurrences} occurrences agree (${percent.toFixed(3)}%)`);
console.log(`${totals.files} files were read; ${totals.skipped} do not parse or have a bad package file`);
process.exitCode = percent >= REQUIRED_PERCENT ? 0 : 1;
