import { expect } from "chai";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { flagGroups } from "../../server/src/cli/flags.ts";
import { cleanEnvironment, COMMAND, project } from "./command.js";

(process.platform === "win32" ? describe.skip : describe)("the command, through a link named fourmolu", () => {
  function linked(files) {
    const space = project(files);
    fs.symlinkSync(COMMAND.at(-1), space.at("fourmolu"));
    const [program, ...words] = COMMAND.with(-1, space.at("fourmolu"));
    const run = (args, { cwd = "", input } = {}) =>
      spawnSync(program, [...words, ...args], {
        cwd: space.at(cwd),
        env: cleanEnvironment(space.root),
        encoding: "utf8",
        input,
      });
    return run;
  }

  it("gives the version of the release that it formats as", () => {
    const run = linked({
      "pinned/fourmolu.yaml": "fourmolu-version: 0.14.1\n",
      "bad/fourmolu.yaml": "indentation: x\n",
    });
    expect(run(["--version"]).stdout).to.match(/^fourmolu 0\.20\.0\.0\nusing treemolu [\d.]+\n$/);
    expect(run(["-v"], { cwd: "pinned" }).stdout).to.match(/^fourmolu 0\.14\.1\.0\n/);
    expect(run(["-v", "--fourmolu-version", "0.18"], { cwd: "pinned" }).stdout).to.match(/^fourmolu 0\.18\.0\.0\n/);
    expect(run(["-v"], { cwd: "bad" })).to.include({ status: 0, stdout: run(["-v"]).stdout });
  });

  it("formats as Haskell Language Server asks: in the file's folder, with GHC's own names for its flags", () => {
    const run = linked({ "src/fourmolu.yaml": "indentation: 3\n" });
    const extensions = ["CPP", "GeneralizedNewtypeDeriving", "OverloadedRecordDot", "RelaxedPolyRec", "FieldSelectors"];
    const options = ["-pgmF=hspec-discover", "-fplugin=A.B", ...extensions.map((name) => `-X${name}`)];
    const args = [...options.map((option) => `-o${option}`), "--no-cabal"];
    const input = "a=r.x\nb = do\n c\n d\n";
    expect(run(args, { cwd: "src", input })).to.include({ status: 0, stdout: "a = r.x\nb = do\n   c\n   d\n" });
    // A selection that ends with the text reaches one line past it.
    const { stdout } = run([...args, "--start-line=2", "--end-line=5"], { cwd: "src", input });
    expect(stdout).to.equal("a=r.x\nb = do\n   c\n   d\n");
  });

  it("completes that name", () => {
    expect(linked({})(["--bash-completion-script"]).stdout).to.match(/^complete .* fourmolu$/m);
  });
});

describe("the completion scripts", () => {
  const { run } = project({});

  for (const shell of ["bash", "zsh", "fish"]) {
    it(`for ${shell} hold every flag and its choices`, () => {
      const { status, stdout } = run([`--${shell}-completion-script`, "/usr/local/bin/treemolu"]);
      expect(status).to.equal(0);
      for (const flag of Object.values(flagGroups()).flat()) expect(stdout).to.include(flag.name());
      expect(stdout).to.include("stdout inplace check").and.include("leading trailing");
    });
  }

  it("take no name that a shell would read as code", () => {
    expect(run(["--zsh-completion-script", "a;b"])).to.include({ status: 1, stdout: "" });
  });
});
