import { expect } from "chai";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { cleanEnvironment, MESSY, project, ROOT, TIDY } from "./command.js";

const definition = (name) => parse(fs.readFileSync(path.join(ROOT, name), "utf8"));

(process.platform === "win32" ? describe.skip : describe)("the GitHub Action", () => {
  const { inputs, runs } = definition("action.yml");
  const step = runs.steps.at(-1);

  function runAction(files, given = {}) {
    const { root } = project(files);
    const expand = (text) =>
      text.replace(/\$\{\{ inputs\.(\S+) \}\}/g, (_, name) => given[name] ?? inputs[name].default);
    const variables = Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, expand(value)]));
    return spawnSync("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run], {
      cwd: path.join(root, expand(step["working-directory"])),
      env: { ...cleanEnvironment(root), ...variables, GITHUB_ACTION_PATH: ROOT, GITHUB_WORKSPACE: root },
      encoding: "utf8",
    });
  }

  it("passes on a formatted repository, and annotates an unformatted one", () => {
    expect(runAction({ "A.hs": TIDY })).to.include({ status: 0, stdout: "" });
    const { status, stdout } = runAction({ "A.hs": MESSY }, { paths: "" });
    expect(status).to.equal(100);
    expect(stdout).to.match(/^::error file=A\.hs,line=1,/);
  });

  it("takes paths, flags and a directory as plain text", () => {
    const files = { "p/my $(src)/A.hs": "f = do\n    g\n    h\n", "p/test/B.hs": TIDY, "p/other/C.hs": MESSY };
    const given = { paths: "my $(src)\ntest\n", args: "--quiet\n--indentation 2", "working-directory": "p" };
    expect(runAction(files, given).stdout.match(/file=[^,]*/g)).to.eql(["file=p/my $(src)/A.hs"]);
  });

  it("installs Node where there is none, and says so where it is too old", () => {
    const [look, install] = runs.steps;
    function lookWith(programs) {
      const { at, read } = project({ ...programs, output: "" });
      for (const name of Object.keys(programs)) fs.chmodSync(at(name), 0o755);
      const script = `PATH="$0"\n${look.run}`;
      const env = { ...cleanEnvironment(at("")), GITHUB_OUTPUT: at("output") };
      const { status, stdout } = spawnSync("bash", ["--norc", "-ec", script, at("bin")], { env, encoding: "utf8" });
      return { status, stdout, output: read("output") };
    }
    const nodeOf = (version) => ({
      "bin/npm": "",
      "bin/old.cjs": `Object.defineProperty(process.versions, "node", { value: "${version}" });`,
      "bin/node": `#!/bin/sh\nexec "${process.execPath}" --require "\${0%/*}/old.cjs" "$@"\n`,
    });
    expect(lookWith({})).to.eql({ status: 0, stdout: "", output: "missing=true\n" });
    expect(install.if).to.equal(`steps.${look.id}.outputs.missing == 'true'`);
    expect(lookWith(nodeOf("20.0.0"))).to.eql({ status: 0, stdout: "", output: "" });
    const { status, stdout } = lookWith(nodeOf("18.20.5"));
    expect([status, stdout.split(",")[0]]).to.eql([1, "::error::Treemolu needs Node 20 or later"]);
  });
});

describe("the pre-commit hooks", () => {
  const STAGED = { "A.hs": MESSY, "Gen.hs": MESSY, "fourmolu.yaml": "exclude: [Gen.hs]", "notes.md": "# Notes" };

  function runHook(id) {
    const { entry, files } = definition(".pre-commit-hooks.yaml").find((hook) => hook.id === id);
    const [command, ...args] = entry.split(" ");
    expect(definition("package.json").bin).to.have.property(command, "dist/cli.js");
    const { run, read } = project(STAGED);
    const { status } = run([...args, ...Object.keys(STAGED).filter((name) => new RegExp(files).test(name))]);
    expect(read("Gen.hs"), "an excluded file").to.equal(MESSY);
    return { status, text: read("A.hs") };
  }

  it("format the staged files", () => expect(runHook("treemolu")).to.eql({ status: 0, text: TIDY }));
  it("or only check them", () => expect(runHook("treemolu-check")).to.eql({ status: 100, text: MESSY }));
});
