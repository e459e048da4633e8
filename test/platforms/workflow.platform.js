import { expect } from "chai";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { TARGETS } from "../../scripts/standalone/targets.ts";
import { ROOT } from "../cli/command.js";
import { findProgram } from "../editors/sandbox.js";

const WORKFLOW = path.join(ROOT, ".github/workflows/release.yml");

describe("The release workflow", () => {
  it("passes actionlint", () => {
    expect(spawnSync(findProgram("actionlint"), [WORKFLOW], { encoding: "utf8" })).to.include({ status: 0, stdout: "" });
  });

  it("builds every platform", () => {
    const { include } = parse(fs.readFileSync(WORKFLOW, "utf8")).jobs.standalone.strategy.matrix;
    expect(include.map(({ platform }) => platform)).to.have.members(TARGETS.map(({ name }) => name));
  });
});
