import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./bundle";

const SAMPLE = path.join(ROOT, "scripts/build/sample");

function readSample(): Record<string, string> {
  const names = fs.readdirSync(SAMPLE, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => fs.statSync(path.join(SAMPLE, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(SAMPLE, name), "utf8")]));
}

/** The launcher runs it as a script. Wrapping it there would copy all its text on every start. */
function wrapInFunction(bundle: string): void {
  fs.writeFileSync(
    bundle,
    `(function (module, require, __filename, __dirname) {${fs.readFileSync(bundle, "utf8")}\n})`,
  );
}

/** Adds the two executables to the bundles in `outdir`, and the command's bytecode for the Node that runs this. */
export async function buildLaunchers(outdir: string, buildId: string): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: {
      cli: "server/src/launch/command.ts",
      lsp: "server/src/launch/server.ts",
      "save-bytecode": "server/src/launch/save-bytecode.ts",
    },
    outdir,
    bundle: true,
    platform: "node",
    // An old Node has to parse them before it can say that it is too old.
    target: "node12",
    format: "cjs",
    minifySyntax: true,
    supported: { "dynamic-import": false },
    define: { BUILD_ID: JSON.stringify(buildId), SAMPLE: JSON.stringify(readSample()) },
    banner: { js: "#!/usr/bin/env node" },
  });
  wrapInFunction(path.join(outdir, "cli-main.js"));
  for (const name of ["cli.js", "lsp.js"]) fs.chmodSync(path.join(outdir, name), 0o755);
  // Flags that are meant for the build would tie the bytecode to them.
  const env = { ...process.env, NODE_OPTIONS: "" };
  execFileSync(process.execPath, [path.join(outdir, "save-bytecode.js")], { env, stdio: "inherit" });
}
