import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The WebAssembly files of a checkout, for scripts that need more than a formatter. */
export function readWasm(): { runtime: Uint8Array; grammar: Uint8Array } {
  return {
    runtime: readFileSync(createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm")),
    grammar: readFileSync(new URL("../grammars/haskell.wasm", import.meta.url)),
  };
}
