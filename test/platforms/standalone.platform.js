import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { HOST } from "../../scripts/standalone/targets.ts";
import { MESSY, ROOT, TIDY } from "../cli/command.js";
import { findProgram } from "../editors/sandbox.js";
import { workspace } from "../project/workspace.js";
import { expectSameProject, expectSuitesToPass } from "./support.js";

const RELEASE = path.join(ROOT, "release");

describe("The standalone file", () => {
  // A copy, so that nothing lies beside it.
  const file = workspace().at(HOST.file);
  before(() => fs.copyFileSync(path.join(RELEASE, HOST.file), file));
  const runIn = ({ root }, args) => spawnSync(file, args, { cwd: root, env: {}, encoding: "utf8", maxBuffer: 2 ** 28 });

  it("passes the tests of the command and the protocol", () => expectSuitesToPass({ TREEMOLU_TEST_STANDALONE: file }));

  it("formats a project as Node does", () => expectSameProject([file]));

  it("runs on several threads with an empty environment", () => {
    const names = Array.from({ length: 20 }, (_, index) => `M${index}.hs`);
    const project = workspace(Object.fromEntries(names.map((name) => [name, MESSY.repeat(10_000)])));
    expect(runIn(project, ["--no-cache", "-i", "."])).to.include({ status: 0, stderr: "" });
    expect(names.filter((name) => project.read(name) !== TIDY.repeat(10_000))).to.eql([]);
  });

  it("has the stack for the deepest nesting that is allowed", () => {
    const text = `x = ${"[f (".repeat(249)}1${")]".repeat(249)}\n`;
    const project = workspace({ "A.hs": text.replace("=", " =") });
    expect(runIn(project, ["--no-cache", "A.hs"])).to.include({ status: 0, stdout: text });
  });

  it("obeys no file of a project that its runtime would", () => {
    const project = workspace({
      "A.hs": "f = do\n a\n b\n",
      "bunfig.toml": 'preload = ["./hook.js"]\n',
      "hook.js": 'console.log("executed");\n',
      "config/fourmolu.yaml": "indentation: 2\n",
    });
    project.write(".env", `XDG_CONFIG_HOME=${project.at("config")}\n`);
    expect(runIn(project, ["--no-cache", "A.hs"])).to.include({ stdout: "f = do\n    a\n    b\n", stderr: "" });
  });

  it("has its checksum listed", () => {
    const sum = createHash("sha256").update(fs.readFileSync(file)).digest("hex");
    expect(fs.readFileSync(path.join(RELEASE, "SHA256SUMS"), "utf8")).to.include(`${sum}  ${HOST.file}\n`);
  });
});

describe("The file for Linux on arm64, under QEMU", () => {
  it("formats enough text to start a second thread", () => {
    const { root } = workspace({ "A.hs": MESSY, "B.hs": `-- ${"padding ".repeat(90_000)}.\n${MESSY}` });
    const words = ["-L", "/usr/aarch64-linux-gnu", path.join(RELEASE, "treemolu-linux-arm64"), "--no-cache", "."];
    const { status, stdout } = spawnSync(findProgram("qemu-aarch64-static"), words, {
      cwd: root,
      env: {},
      encoding: "utf8",
    });
    expect([status, stdout.replace(/^--.*\n/m, "")]).to.eql([0, TIDY + TIDY]);
  });
});
