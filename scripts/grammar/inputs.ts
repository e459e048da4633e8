import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const GRAMMARS = join(ROOT, "grammars");
export const BASE = join(ROOT, "node_modules/tree-sitter-haskell");
export const HASH_FILE = join(GRAMMARS, "haskell.wasm.sha256");

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));

/** One hash of everything that haskell.wasm is built from, and of haskell.wasm itself. */
export function hashGrammar(): string {
  const hash = createHash("sha256");
  for (const file of [
    ...filesIn(GRAMMARS, /\.(cjs|c|patch|wasm)$/),
    join(ROOT, "shared/src/source/lexer/stand-ins.json"),
    join(ROOT, "scripts/grammar/build.ts"),
    join(BASE, "grammar.js"),
    ...filesIn(join(BASE, "grammar"), /\.js$/),
    join(BASE, "src/scanner.c"),
  ]) {
    hash.update(readFileSync(file));
  }
  return hash.digest("hex");
}
