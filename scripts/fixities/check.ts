/** Measures how often our table gives an operator in real code the fixity that a reference table gives. */
import { Command } from "commander";
import { readFileSync } from "node:fs";
import { Projects } from "../../server/src/project";
import { inferFixities } from "../../shared/src/fixity/inference";
import { FixityTable } from "../../shared/src/fixity/table";
import { isSameFixity, showFixity as show } from "../../shared/src/fixity/fixity";
import { editionOf } from "../../shared/src/editions/edition";
import { readListing } from "./catalogue";
import { encodeTable, TABLE_FILE } from "./table-file";
import type { Chain, Name } from "../../shared/src/syntax/tree";
import { walk } from "../../shared/src/syntax/walk";
import { filesUnder } from "./files";
import { parseSource } from "./parse-source";

const REQUIRED_PERCENT = 99.5;

const [referenceFile = "", ...folders] = new Command("check-fixities")
  .argument("<reference>", "a heading, then tab-separated rows: package, module, operator, direction, precedence")
  .argument("<folders...>", "Haskell projects")
  .parse().args;

function operatorsIn(tree: object): Name[] {
  const chains: Chain<unknown>[] = [];
  walk(tree, (node) => {
    if (node.kind === "chain") chains.push(node as Chain<unknown>);
    return true;
  });
  return chains.flatMap(({ operators }) => operators);
}

const listed = readListing(referenceFile);
const table = new FixityTable(readFileSync(TABLE_FILE));
const reference = new FixityTable(
  Buffer.from(encodeTable({ "0.12": listed, "0.13": listed, "0.16": listed, "0.18": listed, "0.20.1": listed })),
);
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
  const ours = inferFixities(table, editionOf({}), settings, { imports, implicitPrelude });
  const theirs = inferFixities(reference, editionOf({}), settings, { imports, implicitPrelude });
  for (const { qualifier, text } of operatorsIn(file.module)) {
    const [found, expected] = [ours(qualifier, text), theirs(qualifier, text)];
    totals.occurrences++;
    if (isSameFixity(found, expected)) totals.agreed++;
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
