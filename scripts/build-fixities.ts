/** Writes the fixity table from the Hoogle files under some folders. docs/fixities.md says where to get them. */
import { Command } from "commander";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readHoogle } from "./fixities/hoogle";
import { encodeTable, newest } from "./fixities/library";

const { hoogle, output } = new Command("build-fixities")
  .requiredOption("--hoogle <folders...>", "folders with Hoogle files at any depth")
  .option(
    "--output <file>",
    "where to write",
    fileURLToPath(new URL("../shared/src/fixity/table.json", import.meta.url)),
  )
  .parse()
  .opts<{ hoogle: string[]; output: string }>();

function filesUnder(folders: readonly string[], suffix: string): string[] {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && entry.name.endsWith(suffix))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

const documented = newest(filesUnder(hoogle, ".txt").flatMap((path) => readHoogle(readFileSync(path, "utf8")) ?? []));
const table = encodeTable(documented);
writeFileSync(output, `${JSON.stringify(table, null, 2)}\n`);
console.log(`Wrote ${Object.keys(table).length} packages to ${output}`);
