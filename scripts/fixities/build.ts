/** Writes the fixity table from Hoogle files and package sources. docs/fixities.md says where to get them. */
import { Command } from "commander";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { FixityTable } from "../../shared/src/fixity/table";
import { words } from "../../shared/src/source/words";
import { filesUnder } from "./files";
import { Haddock } from "./haddock";
import { readHoogle } from "./hoogle";
import { encodeTable, newest, sortedObject } from "./library";
import { readSourcePackage } from "./source-package";

const TABLE = fileURLToPath(new URL("../../shared/src/fixity/table.json", import.meta.url));

/**
 * Fourmolu knows the documentation on Hackage, where that of these packages is missing or too old to state fixities.
 * Knowing more than it does would change the layout.
 */
const UNKNOWN_TO_FOURMOLU = words(`
  Boolean IfElse List ReadArgs annotated-wl-pprint barbies categories filemanip ghc-toolchain gi-gtk-hs hOpenPGP html
  ieee754 lambdabot-trusted lazysmallcheck monad-loops natural-transformation ogma-language-xmlspec prelude-extras
  regex-pcre2`);

const { hoogle, source, add, output } = new Command("build-fixities")
  .requiredOption("--hoogle <folders...>", "folders with Hoogle files at any depth")
  .option("--source <cabal-files...>", "unpacked packages; each replaces a Hoogle file of its name", [])
  .option("--add", "write only the --source packages, and keep the others that the output has")
  .option("--output <file>", "where to write", TABLE)
  .parse()
  .opts<{ hoogle: string[]; source: string[]; add?: true; output: string }>();

const documented = newest(filesUnder(hoogle, ".txt").flatMap((path) => readHoogle(readFileSync(path, "utf8")) ?? []));
const sources = new Map(source.map(readSourcePackage).map((unpacked) => [unpacked.name, unpacked]));
const haddock = new Haddock(sources, documented);
const others = add
  ? (JSON.parse(readFileSync(output, "utf8")) as FixityTable)
  : encodeTable([...documented.values()].filter(({ name }) => !UNKNOWN_TO_FOURMOLU.includes(name)));
const table = sortedObject([
  ...Object.entries(others).filter(([name]) => !sources.has(name)),
  ...Object.entries(encodeTable([...sources.values()].map((unpacked) => haddock.document(unpacked)))),
]);
writeFileSync(output, `${JSON.stringify(table, null, 2)}\n`);
console.log(`Wrote ${Object.keys(table).length} packages to ${output}`);
