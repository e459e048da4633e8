import { bundle } from "./bundle";

const ENTRIES = {
  "web-extension": "client-vscode/src/web-extension.ts",
  "web-worker": "server/src/lsp/browser-worker.ts",
};

/** Fails if the server has come to need a module of Node's. One that must, gets a twin `NAME.browser.ts`. */
export function bundleWebExtension(outdir: string): Promise<string> {
  return bundle(ENTRIES, outdir, {
    platform: "browser",
    target: "es2023",
    resolveExtensions: [".browser.ts", ".ts", ".js", ".json"],
    alias: { "node:path": "path-browserify" },
    // web-tree-sitter imports the last two only under Node, and resolves its own address even when given the bytes.
    external: ["vscode", "fs/promises", "module"],
    banner: { js: '"use strict";const bundleUrl = "file:///";' },
  });
}
