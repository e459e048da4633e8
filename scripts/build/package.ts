/** Builds dist/: the command, the language server and the library, with everything that they need at run time. */
import fs from "node:fs";
import path from "node:path";
import { configJsonSchema } from "../../shared/src/options/json-schema";
import { bundle, ROOT } from "./bundle";
import { libraryDeclarations } from "./declarations";
import { buildLaunchers } from "./launchers";

const dist = path.join(ROOT, "dist");
const entries = {
  "cli-main": "server/src/cli/main.ts",
  "cli-worker": "server/src/cli/worker.ts",
  "lsp-main": "server/src/lsp/main.ts",
  "lsp-worker": "server/src/lsp/worker.ts",
  index: "server/src/index.ts",
};

fs.rmSync(dist, { recursive: true, force: true });
await buildLaunchers(dist, await bundle(entries, dist));
fs.writeFileSync(path.join(dist, "index.d.ts"), libraryDeclarations());
fs.writeFileSync(path.join(dist, "fourmolu.schema.json"), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
