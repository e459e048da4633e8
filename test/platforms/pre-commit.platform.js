import { expect } from "chai";
import { execFileSync, spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { ROOT } from "../cli/command.js";
import { findProgram } from "../editors/sandbox.js";
import { workspace } from "../project/workspace.js";

const FILES = {
  "A.hs": ["x=1\n", "x = 1\n"],
  "A.hs-boot": ["x::Int\n", "x :: Int\n"],
  "S.hsig": ["signature S where\n\nx::Int\n", "signature S where\n\nx :: Int\n"],
  "Generated.hs": ["x=1\n", "x=1\n"],
  "fourmolu.yaml": ["exclude: [Generated.hs]\n", "exclude: [Generated.hs]\n"],
  "notes.md": ["x=1\n", "x=1\n"],
};

describe("pre-commit", () => {
  it("installs the hooks of the last commit from a git URL, and they check and format every kind of module", () => {
    const { root, write, read } = workspace();
    const rev = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" }).trim();
    const hooks = [{ id: "treemolu-check" }, { id: "treemolu" }];
    write(".pre-commit-config.yaml", JSON.stringify({ repos: [{ repo: pathToFileURL(ROOT).href, rev, hooks }] }));
    for (const [name, [messy]] of Object.entries(FILES)) write(name, messy);
    execFileSync("git", ["init", "--quiet", "--initial-branch=main"], { cwd: root });
    execFileSync("git", ["add", "."], { cwd: root });

    const env = { ...process.env, PRE_COMMIT_HOME: workspace().root, XDG_CACHE_HOME: workspace().root };
    const run = (...words) => spawnSync(findProgram("pre-commit"), words, { cwd: root, env, encoding: "utf8" });
    const texts = () => Object.keys(FILES).map(read);
    const installed = run("install-hooks");
    expect(installed.status, installed.stdout).to.equal(0);

    expect(run("run", "--all-files", "treemolu-check").stdout)
      .to.include("exit code: 100")
      .and.include("+ x :: Int");
    expect(texts()).to.eql(Object.values(FILES).map(([messy]) => messy));
    expect(run("run", "--all-files", "treemolu").stdout).to.include("files were modified");
    expect(texts()).to.eql(Object.values(FILES).map(([, tidy]) => tidy));
    expect(run("run", "--all-files").status).to.equal(0);
  });
});
