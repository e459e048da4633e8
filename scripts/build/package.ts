/** Builds dist/: the command, the language server and the library, with everything that they need at run time. */
import fs from "node:fs";
import path from "node:path";
import { configJsonSchema } from "../../shared/src/options/json-schema";
import { bundle, ROOT } from "./bundle";
import { writeCodeCache } from "./code-cache";
import { libraryDeclarations } from "./declarations";

const dist = path.join(ROOT, "dist");
const entries = {
  cli: "server/src/cli/launch.ts",
  "cli-main": "server/src/cli/main.ts",
  "cli-worker": "server/src/cli/worker.ts",
  lsp: "server/src/lsp/main.ts",
  "lsp-worker": "server/src/lsp/worker.ts",
  index: "server/src/index.ts",
};

fs.rmSync(dist, { recursive: true, force: true });
await bundle(entries, dist);
for (const command of ["cli.js", "lsp.js"]) {
  const file = path.join(dist, command);
  fs.writeFileSync(file, `#!/usr/bin/env node\n${fs.readFileSync(file, "utf8")}`);
  fs.chmodSync(file, 0o755);
}
fs.writeFileSync(path.join(dist, "index.d.ts"), libraryDeclarations());
fs.writeFileSync(path.join(dist, "fourmolu.schema.json"), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
await writeCodeCache(path.join(dist, "cli-main.js"));
