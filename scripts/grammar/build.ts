// Builds grammars/haskell.wasm. Needs `tree-sitter` and a `clang` that targets WebAssembly on PATH.
import { applyPatch } from "diff";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import view from "../../shared/src/source/lexer/stand-ins.json";
import { BASE, GRAMMARS, HASH_FILE, hashGrammar } from "./inputs";

const BUILD = join(GRAMMARS, "build");

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function run(command: string, ...args: string[]): void {
  const { error, status } = spawnSync(command, args, { cwd: BUILD, stdio: "inherit" });
  if (error) fail(`Cannot run ${command}: ${error.message}. See docs/grammar.md.`);
  if (status !== 0) fail(`${command} failed.`);
}

function patchedScanner(): string {
  const scanner = readFileSync(join(BASE, "src/scanner.c"), "utf8");
  const patched = applyPatch(scanner, readFileSync(join(GRAMMARS, "scanner.patch"), "utf8"));
  return patched === false ? fail("grammars/scanner.patch does not fit the installed tree-sitter-haskell.") : patched;
}

function standInHeader(): string {
  const constants = [
    `FIRST_STAND_IN = ${view.firstStandIn}`,
    `FIRST_COLUMN_MARK = ${view.firstColumnMark}`,
    `LAST_COLUMN = ${view.lastColumn}`,
    ...Object.keys(view.spellings).map((name, index) => `STAND_IN_${name} = ${view.firstStandIn + index}`),
  ];
  return `enum {\n  ${constants.join(",\n  ")}\n};\n`;
}

rmSync(BUILD, { recursive: true, force: true });
mkdirSync(BUILD);
writeFileSync(join(BUILD, "package.json"), '{ "type": "commonjs" }\n');
writeFileSync(join(BUILD, "grammar.js"), 'module.exports = require("../grammar.cjs");\n');
run("tree-sitter", "generate", "--abi", "14");
writeFileSync(join(BUILD, "src/scanner.c"), patchedScanner());
writeFileSync(join(BUILD, "src/stand-ins.h"), standInHeader());
run(
  "clang",
  ...["--target=wasm32-unknown-wasi", "-fPIC", "-shared", "-O2", "-fno-strict-aliasing", "-nostdlib", "-DNDEBUG"],
  ...["-fvisibility=hidden", "-Wl,--export=tree_sitter_haskell,--allow-undefined,--no-entry,--strip-debug"],
  ...["-I", "src", "-I", GRAMMARS, "-I", join(BASE, "src")],
  ...["-o", join(GRAMMARS, "haskell.wasm"), "src/parser.c", "src/scanner.c"],
);
writeFileSync(HASH_FILE, `${hashGrammar()}\n`);
