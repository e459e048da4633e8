/** Builds treemolu.vsix: the extension, with the language server inside it. */
import { createVSIX } from "@vscode/vsce";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import manifest from "../../client-vscode/package.json";
import { version } from "../../package.json";
import { configJsonSchema } from "../../shared/src/options/json-schema";
import { bundle, ROOT } from "./bundle";
import { joinNotices, NOTICES } from "./notices";
import { bundleWebExtension } from "./web-extension";

const ENTRIES = {
  extension: "client-vscode/src/extension.ts",
  lsp: "server/src/lsp/main.ts",
  "lsp-worker": "server/src/lsp/worker.ts",
};

const stage = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-vsix-"));
const writeJson = (file: string, value: object) =>
  fs.writeFileSync(path.join(stage, file), JSON.stringify(value, null, 2));

try {
  const readNotices = () => fs.readFileSync(path.join(stage, NOTICES), "utf8");
  await bundle(ENTRIES, stage, { external: ["vscode"] });
  const desktopNotices = readNotices();
  await bundleWebExtension(stage);
  fs.writeFileSync(path.join(stage, NOTICES), joinNotices(desktopNotices, readNotices()));
  for (const file of ["LICENSE", "client-vscode/README.md"]) {
    fs.copyFileSync(path.join(ROOT, file), path.join(stage, path.basename(file)));
  }
  const schema = configJsonSchema();
  writeJson("fourmolu.schema.json", schema);
  // The schema of a setting cannot refer to another file, and settings.json should complete the style's keys too.
  Object.assign(manifest.contributes.configuration.properties["treemolu.style"], { properties: schema.properties });
  writeJson("package.json", { ...manifest, version });
  const packagePath = path.join(ROOT, "treemolu.vsix");
  await createVSIX({ cwd: stage, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  fs.rmSync(stage, { recursive: true });
}
