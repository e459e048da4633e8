import { build, type Plugin } from "esbuild";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { licenceNotices } from "./notices";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const require = createRequire(import.meta.url);

/** Imports of our dependencies that serve features we do not use. Each would cost time on every start. */
const UNUSED_IMPORTS = [
  // Subcommands that are separate executables.
  { importer: /[\\/]commander[\\/]/, name: "node:child_process" },
  // The loaders that execute JavaScript and TypeScript. Without them, no bundle can run a workspace's code.
  { importer: /[\\/]cosmiconfig[\\/]/, name: "./loaders" },
];

const dropUnusedImports: Plugin = {
  name: "drop-unused-imports",
  setup(builder) {
    builder.onResolve({ filter: /child_process$|loaders$/ }, ({ path: name, importer }) =>
      UNUSED_IMPORTS.some((unused) => unused.name === name && unused.importer.test(importer))
        ? { path: name, namespace: "unused" }
        : undefined,
    );
    builder.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

/**
 * Makes `outdir` self-contained: a bundle `NAME.js` for each entry (a path from the project's root), the WebAssembly
 * files and the licences of what is bundled. The bundles are CommonJS, which Node starts faster than ES modules.
 */
export async function bundle(entries: Record<string, string>, outdir: string, external: string[] = []): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: entries,
    outdir,
    external,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    // Names stay, for readable stack traces and profiles.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    supported: { "dynamic-import": false },
    alias: {
      // Its ES module build lets esbuild drop what we do not use.
      yaml: path.join(path.dirname(require.resolve("yaml/package.json")), "browser/index.js"),
      // Its ES module build shadows `require`, which breaks once it is turned into CommonJS.
      "web-tree-sitter": require.resolve("web-tree-sitter"),
    },
    define: { BUNDLED: "true", "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict";const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    plugins: [dropUnusedImports],
    metafile: true,
  });
  const wasm = [require.resolve("web-tree-sitter/web-tree-sitter.wasm"), path.join(ROOT, "grammars/haskell.wasm")];
  for (const file of wasm) fs.copyFileSync(file, path.join(outdir, path.basename(file)));
  fs.writeFileSync(path.join(outdir, "package.json"), '{ "type": "commonjs" }\n');

  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const grammar = require.resolve("tree-sitter-haskell/package.json");
  const notices = licenceNotices([...bundled.map((file) => path.resolve(ROOT, file)), grammar]);
  fs.writeFileSync(path.join(outdir, "THIRD-PARTY-NOTICES.txt"), notices);
}
