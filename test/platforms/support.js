import { expect } from "chai";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { cleanEnvironment, CLI, ROOT } from "../cli/command.js";
import { findProgram } from "../editors/sandbox.js";
import { workspace } from "../project/workspace.js";

export const INSTALLATION = process.env.TREEMOLU_PLATFORMS_DIR ?? path.join(os.homedir(), ".cache/treemolu-platforms");
export const MOCHA = path.join(ROOT, "node_modules/mocha/bin/mocha.js");

/** The tests of the command and of the protocol. */
export const SUITES = ["test/cli", "test/lsp"].flatMap((folder) =>
  fs.readdirSync(path.join(ROOT, folder)).flatMap((name) => (name.endsWith(".test.js") ? path.join(ROOT, folder, name) : [])),
);

/** Installs a Node from conda-forge on first use, and gives its folder. */
export function installNode(name, version, flags = []) {
  const folder = path.join(INSTALLATION, name);
  if (!fs.existsSync(path.join(folder, "conda-meta"))) {
    const words = ["create", "--yes", "--quiet", "--prefix", folder, "-c", "conda-forge", ...flags, `nodejs=${version}`];
    execFileSync(findProgram("micromamba"), words, { stdio: "inherit" });
  }
  return folder;
}

export function expectPassed(status, report) {
  expect(status, report).to.equal(0);
  expect(report).to.match(/ [1-9]\d* passing/);
  console.log(`      ${report.match(/\d+ (?:passing|pending)/g).join(", ")}`);
}

/** Runs the suites here, against the product on the runtime that `variables` name: see scripts/lib/product.ts. */
export function expectSuitesToPass(variables) {
  const words = ["--import", "tsx", MOCHA, "--no-config", "--timeout", "120000", "--reporter", "dot", ...SUITES];
  const options = { cwd: ROOT, env: { ...process.env, ...variables }, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, words, options);
  expectPassed(status, stdout + stderr);
}

const PROJECT = process.env.TREEMOLU_TEST_PROJECT ?? path.join(ROOT, "test/fixtures");
let expected;

function formatProject([program, ...words]) {
  const options = { cwd: PROJECT, env: cleanEnvironment(workspace().root), encoding: "utf8", maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(program, [...words, "--no-cache", "--quiet", "."], options);
  return { status, stderr, lines: stdout.split("\n") };
}

/** The command must print for a whole project what it prints on the Node that built it. */
export function expectSameProject(command) {
  expected ??= formatProject([process.execPath, CLI]);
  expect(expected.lines).to.have.length.above(1);
  const { status, stderr, lines } = formatProject(command);
  expect({ status, stderr }).to.eql({ status: expected.status, stderr: expected.stderr });
  const first = expected.lines.findIndex((line, index) => line !== lines[index]);
  expect([lines.length, lines[first]]).to.eql([expected.lines.length, expected.lines[first]]);
}
