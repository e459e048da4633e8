import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { workspace } from "../project/workspace.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The code block that follows `<!-- snippet: NAME -->` in the manual. */
export function snippet(name) {
  const manual = fs.readFileSync(path.join(ROOT, "docs/editors.md"), "utf8");
  const code = new RegExp(`<!-- snippet: ${name} -->\\s+\`\`\`\\w+\\n([^]*?)\`\`\``).exec(manual)?.[1];
  if (!code) throw new Error(`docs/editors.md has no snippet "${name}"`);
  return code;
}

export function findProgram(name) {
  const found = spawnSync("sh", ["-c", 'command -v "$0"', name], { encoding: "utf8" }).stdout.trim();
  if (!found)
    throw new Error(`${name} is not on PATH. "Checks" in docs/architecture.md leads to what each test needs.`);
  return found;
}

/** A home folder with our commands installed, and in it a project whose style is not the default. */
export function createSandbox() {
  const sandbox = workspace({ "project/fourmolu.yaml": "indentation: 3\n" });
  const { bin } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  for (const [command, file] of Object.entries(bin)) {
    sandbox.write(`bin/${command}`, `#!/bin/sh\nexec "${process.execPath}" "${path.join(ROOT, file)}" "$@"\n`);
    fs.chmodSync(sandbox.at(`bin/${command}`), 0o755);
  }
  const env = { PATH: `${sandbox.at("bin")}:${process.env.PATH}`, HOME: sandbox.root, LANG: "C.UTF-8" };
  return { ...sandbox, env };
}
