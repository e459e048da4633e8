import { expect } from "chai";
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { CLI, MESSY, TIDY } from "../cli/command.js";
import { workspace } from "../project/workspace.js";

/** Says on standard error whether V8 was handed bytecode, and took it. */
const WATCHER = `const vm = require("node:vm");
vm.Script = class extends vm.Script {
  runInThisContext() {
    require("node:fs").writeSync(2, this.cachedDataRejected === false ? "bytecode" : "source");
    return super.runInThisContext();
  }
};`;

describe("the start of the command", () => {
  const space = workspace({ "A.hs": MESSY, "watcher.cjs": WATCHER });
  const { at, root } = space;
  const env = { HOME: root, XDG_CACHE_HOME: at("cache") };
  const words = (args, flags = []) => [...flags, at("dist/cli.js"), ...args, "A.hs"];
  const folder = at("cache/treemolu/bytecode");
  const cached = () => (fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : []);

  function run(args = [], { flags, ...variables } = {}) {
    const options = { cwd: root, env: { ...env, ...variables }, encoding: "utf8" };
    const result = spawnSync(process.execPath, words(args, flags), options);
    expect(result).to.include({ status: 0, stdout: TIDY });
    return result.stderr;
  }
  const startsFrom = (args, ...flags) => run(args, { flags: ["--require", at("watcher.cjs"), ...flags] });

  function alter(file, change) {
    const bytes = fs.readFileSync(file);
    fs.writeFileSync(file, change(bytes) ?? bytes);
  }

  before(() => fs.cpSync(path.dirname(CLI), at("dist"), { recursive: true }));
  beforeEach(() => fs.rmSync(at("cache"), { recursive: true, force: true }));

  it("uses the build's bytecode, but not under other V8 flags", () => {
    expect(startsFrom([])).to.equal("bytecode");
    expect(startsFrom([], "--no-lazy")).to.equal("source");
    expect(run()).to.equal("");
    expect(cached()).to.eql([]);
  });

  for (const script of ["cli.js", "lsp.js"]) {
    it(`of ${script} names the Node that it needs, in one sentence`, () => {
      space.write("old.cjs", 'Object.defineProperty(process.versions, "node", { value: "18.20.5" });');
      const result = spawnSync(process.execPath, ["--require", at("old.cjs"), at(`dist/${script}`)], {
        encoding: "utf8",
      });
      const stderr = "Treemolu needs Node 20 or later, and this is Node 18.20.5.\n";
      expect(result).to.include({ status: 1, stdout: "", stderr });
    });
  }

  describe("on another Node than the build's", () => {
    before(() =>
      alter(at("dist/cli-main.cache"), (bytes) => void bytes.write("v19", bytes.indexOf(process.version), "latin1")),
    );

    it("makes its own bytecode on first use, also in parallel runs, and ignores it with --no-cache", async () => {
      expect(startsFrom([])).to.equal("source");
      const start = () => promisify(execFile)(process.execPath, words([]), { cwd: root, env });
      for (const result of await Promise.all([start(), start()])) expect(result).to.eql({ stdout: TIDY, stderr: "" });
      expect(cached()).to.have.length(1);
      expect(startsFrom([])).to.equal("bytecode");
      expect(startsFrom(["--no-cache"])).to.equal("source");
    });

    it("writes nothing with --no-cache", () => {
      run(["--no-cache"]);
      expect(fs.existsSync(at("cache"))).to.equal(false);
    });

    it("never hands damaged bytecode to V8, and makes it again", () => {
      run();
      const [file] = cached();
      const sound = fs.readFileSync(file);
      for (const damage of [(bytes) => bytes.subarray(0, -4096), (bytes) => bytes.fill(0, 50_000, 54_096)]) {
        fs.writeFileSync(file, sound);
        alter(file, damage);
        expect(startsFrom([])).to.equal("source");
      }
      expect(run()).to.equal("");
      expect(startsFrom([])).to.equal("bytecode");
    });

    it("keeps only the newest few files", () => {
      for (let age = 1; age <= 20; age++) {
        space.write(`cache/treemolu/bytecode/old-${age}`, "old");
        fs.utimesSync(at(`cache/treemolu/bytecode/old-${age}`), 1000 - age, 1000 - age);
      }
      run();
      expect(cached()).to.have.length(6).and.include(at("cache/treemolu/bytecode/old-1"));
    });

    it("does without a cache that cannot be written", () => {
      expect(run([], { XDG_CACHE_HOME: at("A.hs") })).to.equal("");
    });
  });
});
