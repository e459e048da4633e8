/** Builds release/: for each platform, one file that holds the command, the server and a runtime. */
import { Argument, program } from "commander";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ASSETS, bundle, ROOT } from "../build/bundle";
import { joinNotices, NOTICES } from "../build/notices";
import { BUN_NOTICE, bunFor } from "./bun";
import { HOST, TARGETS, type Target } from "./targets";

const RELEASE = path.join(ROOT, "release");

/** The first is the one that starts. Workers find theirs by name, as in dist/. */
const ENTRIES = {
  treemolu: "server/src/launch/standalone.ts",
  "cli-worker": "server/src/cli/worker.ts",
  "lsp-worker": "server/src/lsp/worker.ts",
};

function compile(stage: string, host: Target, target: Target): void {
  const flags = [
    // Bun makes machine code only for the platform that it runs on. Bytecode is the next best, and keeps
    // import.meta.url true only as an ES module.
    ...(target === host
      ? ["--aot"]
      : ["--bytecode", "--format=esm", `--target=${target.bun}`, `--compile-executable-path=${bunFor(target)}`]),
    // By default the file would obey a .env and a bunfig.toml in the user's project, and the latter can run code.
    ...["--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig"],
    ...ASSETS.map((file) => `--asset=${path.basename(file)}`),
    `--outfile=${path.join(RELEASE, target.file)}`,
  ];
  const entries = Object.keys(ENTRIES).map((name) => `${name}.js`);
  // It has many remarks on bundled code. They are part of the error if it fails.
  execFileSync(bunFor(host), ["build", "--compile", ...flags, ...entries], { cwd: stage, stdio: "pipe" });
  console.log(`release/${target.file} (${target === host ? "machine code" : "bytecode"})`);
}

/** In the form that `sha256sum --check` reads. */
function writeChecksums(): void {
  const built = TARGETS.map(({ file }) => file).filter((file) => fs.existsSync(path.join(RELEASE, file)));
  const sum = (file: string) =>
    createHash("sha256")
      .update(fs.readFileSync(path.join(RELEASE, file)))
      .digest("hex");
  fs.writeFileSync(path.join(RELEASE, "SHA256SUMS"), built.map((file) => `${sum(file)}  ${file}\n`).join(""));
}

const names = TARGETS.map(({ name }) => name);
const wanted = program.addArgument(new Argument("[platforms...]", "all, if none is named").choices(names)).parse().args;
const host = HOST ?? program.error(`The files can be built only on ${names.join(", ")}.`);

const stage = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-standalone-"));
try {
  // Bun keeps import.meta.url true, and would fix __filename to the path on this machine.
  await bundle(ENTRIES, stage, { banner: { js: '"use strict";const bundleUrl = import.meta.url;' } });
  fs.mkdirSync(RELEASE, { recursive: true });
  for (const target of TARGETS) if (wanted.length === 0 || wanted.includes(target.name)) compile(stage, host, target);
  const notices = fs.readFileSync(path.join(stage, NOTICES), "utf8");
  fs.writeFileSync(path.join(RELEASE, NOTICES), joinNotices(notices, BUN_NOTICE));
  writeChecksums();
} finally {
  fs.rmSync(stage, { recursive: true });
}
