import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Assets, createFormatter, type Formatter } from "../../shared/src/formatter";
import { ASSET_FILES } from "./asset-files";

/** Set by the build, which puts the assets beside the bundles. */
declare const BUNDLED: true | undefined;

export function readAssets(): Assets {
  const [runtime, grammar, fixities] =
    typeof BUNDLED === "undefined"
      ? [
          createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm"),
          new URL("../../grammars/haskell.wasm", import.meta.url),
          new URL("../../fixities/fixities.txt", import.meta.url),
        ]
      : [
          new URL(ASSET_FILES.runtime, import.meta.url),
          new URL(ASSET_FILES.grammar, import.meta.url),
          new URL(ASSET_FILES.fixities, import.meta.url),
        ];
  return { runtime: readFileSync(runtime), grammar: readFileSync(grammar), fixities: readFileSync(fixities) };
}

export function loadFormatter(): Promise<Formatter> {
  return createFormatter(readAssets());
}
