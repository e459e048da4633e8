import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createFormatter, type Formatter } from "../../shared/src/formatter";

/** Set by the build, which puts the WebAssembly files beside the bundles. */
declare const BUNDLED: true | undefined;

export function readWasm(): { runtime: Uint8Array; grammar: Uint8Array } {
  const [runtime, grammar] =
    typeof BUNDLED === "undefined"
      ? [
          createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm"),
          new URL("../../grammars/haskell.wasm", import.meta.url),
        ]
      : [new URL("web-tree-sitter.wasm", import.meta.url), new URL("haskell.wasm", import.meta.url)];
  return { runtime: readFileSync(runtime), grammar: readFileSync(grammar) };
}

export function loadFormatter(): Promise<Formatter> {
  return createFormatter(readWasm());
}
