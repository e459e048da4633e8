/** Builds the playground into playground/dist: files that work from any folder, with or without a server. */
import { build } from "esbuild";
import { copyFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { licenceNotices } from "./notices";
import { readAssets } from "../../server/src/load-formatter";

const root = fileURLToPath(new URL("../../playground", import.meta.url));
const common = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2023",
  metafile: true,
} as const;

const { runtime, grammar, fixities } = readAssets();
const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString("base64");
const worker = await build({
  ...common,
  entryPoints: ["src/worker.ts"],
  write: false,
  // web-tree-sitter imports these only under Node, and resolves its own file's address even when given the bytes.
  external: ["fs/promises", "module"],
  define: {
    "import.meta.url": JSON.stringify("file:///"),
    WASM: JSON.stringify({ runtime: base64(runtime), grammar: base64(grammar) }),
    FIXITIES: JSON.stringify(new TextDecoder().decode(fixities)),
  },
});

const page = await build({
  ...common,
  entryPoints: ["src/main.ts"],
  outdir: "dist",
  define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles.map(({ text }) => text).join("")) },
});
for (const file of ["index.html", "style.css"]) copyFileSync(join(root, file), join(root, "dist", file));

const bundled = [worker, page].flatMap(({ metafile }) =>
  Object.keys(metafile.inputs).map((file) => resolve(root, file)),
);
const grammarPackage = fileURLToPath(import.meta.resolve("tree-sitter-haskell/package.json"));
writeFileSync(join(root, "dist", "THIRD-PARTY-NOTICES.txt"), licenceNotices([...bundled, grammarPackage]));
console.log(`Open ${join(root, "dist", "index.html")}`);
