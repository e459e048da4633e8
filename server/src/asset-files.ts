import type { Assets } from "../../shared/src/formatter";

/** What the build puts beside the bundles. */
export const ASSET_FILES: Record<keyof Assets, string> = {
  runtime: "web-tree-sitter.wasm",
  grammar: "haskell.wasm",
  fixities: "fixities.txt",
};
