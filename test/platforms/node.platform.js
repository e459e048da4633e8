import { expect } from "chai";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { CLI } from "../cli/command.js";
import { expectSameProject, expectSuitesToPass, installNode } from "./support.js";

const nodeOf = (version) => path.join(installNode(`node-${version}`, version), "bin/node");

/** 20.1.0 is the oldest that conda-forge has. 20.18.0 has the V8 of later releases, and crashes on their bytecode. */
for (const version of ["20.1.0", "20.18.0", "20", "22.22.3", "24.16.0", "26.10.0"]) {
  describe(`Node ${version}`, () => {
    it("passes the tests of the command and the protocol", () => {
      expectSuitesToPass({ TREEMOLU_TEST_NODE: nodeOf(version) });
    });

    it("formats a project alike", () => expectSameProject([nodeOf(version), CLI]));
  });
}

describe("Node 18", () => {
  for (const script of ["cli.js", "lsp.js"]) {
    it(`gets one sentence from ${script}`, () => {
      const result = spawnSync(nodeOf("18.20.5"), [path.join(CLI, "..", script)], { encoding: "utf8" });
      expect(result).to.include({ status: 1, stderr: "Treemolu needs Node 20 or later, and this is Node 18.20.5.\n" });
    });
  }
});
