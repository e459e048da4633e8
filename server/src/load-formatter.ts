import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Assets, createFormatter, type Formatter } from "../../shared/src/formatter";

/** Set by the build, which puts the assets beside the bundles. */
declare const BUNDLED: true | undefined;

export function readWasm(): Assets {
  const [runtime, grammar, fixities] =
    typeof BUNDLED === "undefined"
      ? [
          createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm"),
          new URL("../../grammars/haskell.wasm", import.meta.url),
          new URL("../../fixities/fixities.txt", import.meta.url),
        ]
      : [
          new URL("web-tree-sitter.wasm", import.meta.url),
          new URL("haskell.wasm", import.meta.url),
          new URL("fixities.txt", import.meta.url),
        ];
  return { runtime: readFileSync(runtime), grammar: readFileSync(grammar), fixities: readFileSync(fixities) };
}

export function loadFormatter(): Promise<Formatter> {
  return createFormatter(readWasm());
}
