import { build, type BuildOptions, type Plugin } from "esbuild";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { licenceNotices, NOTICES } from "./notices";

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

/** What the bundles read at run time, from beside them. */
export const ASSETS = [
  require.resolve("web-tree-sitter/web-tree-sitter.wasm"),
  path.join(ROOT, "grammars/haskell.wasm"),
  path.join(ROOT, "fixities/fixities.txt"),
];

/** Stands where the build's id belongs until the bundles exist, since the id is their hash. */
const ID_PLACEHOLDER = "BUILD_ID_PLACEHOLDER";

function quickToLoad(code: string): string {
  return (
    code
      // esbuild names each lazy module's function by its path, and V8 would make a hidden class for each name.
      .replace(/(?<=__(?:esm|commonJS)\(\{)"[^"]+"/g, "load")
      // It leaves regular expressions unescaped, and one wide character doubles the size of the source in memory.
      .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
  );
}

/**
 * Makes `outdir` self-contained: a bundle `NAME.js` for each entry (a path from the project's root), the assets and the
 * licences of what is bundled. The bundles are CommonJS, which Node starts faster than ES modules. Gives the build's id.
 */
export async function bundle(
  entries: Record<string, string>,
  outdir: string,
  changes: BuildOptions = {},
): Promise<string> {
  const { metafile, outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: entries,
    outdir,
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
    define: { BUNDLED: "true", BUILD_ID: JSON.stringify(ID_PLACEHOLDER), "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict";const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    plugins: [dropUnusedImports],
    ...changes,
    metafile: true,
    write: false,
  });
  const hash = createHash("sha256");
  for (const { contents } of outputFiles) hash.update(contents);
  for (const file of ASSETS) hash.update(fs.readFileSync(file));
  const id = hash.digest("hex").slice(0, 20);

  fs.mkdirSync(outdir, { recursive: true });
  for (const output of outputFiles)
    fs.writeFileSync(output.path, quickToLoad(output.text).replaceAll(ID_PLACEHOLDER, id));
  for (const file of ASSETS) fs.copyFileSync(file, path.join(outdir, path.basename(file)));
  fs.writeFileSync(path.join(outdir, "package.json"), '{ "type": "commonjs" }\n');

  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const grammar = require.resolve("tree-sitter-haskell/package.json");
  const notices = licenceNotices([...bundled.map((file) => path.resolve(ROOT, file)), grammar]);
  fs.writeFileSync(path.join(outdir, NOTICES), notices);
  return id;
}
