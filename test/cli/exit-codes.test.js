import { expect } from "chai";
import { cabal } from "../project/workspace.js";
import { BROKEN, MESSY, project, runOn, TIDY } from "./command.js";

describe("the command's exit codes", () => {
  const misuses = [
    [["--indent", "2"], "unknown option"],
    [["--comma-style", "both"], "leading or trailing"],
    [["--respectful", "yes"], "true or false"],
    [["--start-line", "one"], "whole number"],
    [["-i", "--mode", "check"], "cannot be used with"],
    [["--indentation", "2", "--indentation", "3"], "more than once"],
    [["-f", "infixl &"], "precedence"],
    [["-r", "module A exports B", "-r", "module B exports A"], "cycle"],
  ];
  for (const [args, words] of misuses) {
    it(`1 for ${args.join(" ")}`, () => {
      const { status, stdout, stderr } = runOn(MESSY, args);
      expect({ status, stdout }).to.eql({ status: 1, stdout: "" });
      expect(stderr).to.include(words).and.include("Usage: treemolu");
    });
  }

  it("1 for a missing file", () => {
    const stderr = "Gone.hs: error: cannot read the file: no such file or directory\n";
    expect(project().run("Gone.hs")).to.include({ status: 1, stderr });
  });

  it("1 past the limits of size and nesting, naming them", () => {
    const huge = Buffer.alloc(20 * 2 ** 20 + 1, "\n");
    for (const run of [runOn(huge), project().run("--no-cabal", { input: huge })]) {
      expect(run.status).to.equal(1);
      expect(run.stderr).to.include("limit of 20 MB");
    }
    const deep = runOn(`x = ${"(".repeat(5000)}1${")".repeat(5000)}\n`);
    expect(deep.status).to.equal(1);
    expect(deep.stderr).to.include("500");
  });

  it("0 just below the limit of nesting", () => {
    const text = `x = ${"let a = ".repeat(490)}1${" in a".repeat(490)}\n`;
    expect(project().run("--no-cabal", { input: text.replace("=", " = ") })).to.include({ status: 0, stdout: text });
  });

  it("3 for a syntax error, with its place and its line, writing nothing", () => {
    const { run, read } = project({ "A.hs": BROKEN });
    const { status, stderr } = run("-i A.hs");
    expect(status).to.equal(3);
    expect(stderr).to.match(/^A\.hs:2:\d+: error: .+\n {2}2 \| y = \)\n {4}\| +\^\n$/);
    expect(read("A.hs")).to.equal(BROKEN);
    expect(run("--no-cabal", { input: BROKEN })).to.include({ status: 3, stdout: "" });
  });

  // Without UnicodeSyntax, these symbols are ordinary operators.
  const UNICODE = ["--unicode", "always"];

  it("4 when the result does not parse", () => {
    expect(runOn("f = \\x -> x\n", UNICODE)).to.include({ status: 4, stdout: "" });
  });

  it("5 when the result means something else, unless --unsafe", () => {
    const text = "x :: Int\n";
    expect(runOn(text, UNICODE)).to.include({ status: 5, stdout: "" });
    expect(runOn(text, [...UNICODE, "--unsafe"])).to.include({ status: 0, stdout: "x ∷ Int\n" });
  });

  it("6 when a second run would differ, unless --settle", () => {
    const text = "total = combineEverything firstLongArgument secondLongArgument $ rest\n";
    const flags = ["--column-limit", "40", "--check-idempotence"];
    const { status, stderr } = runOn(text, flags);
    expect(status).to.equal(6);
    expect(stderr).to.include("\n@@ -");
    expect(runOn(text, [...flags, "--settle"]).status).to.equal(0);
  });

  it("7 for an unknown GHC option", () => {
    const { status, stderr } = runOn(TIDY, ["-o", "-XNoSuchThing"]);
    expect(status).to.equal(7);
    expect(stderr).to.include("-XNoSuchThing");
  });

  it("8 for a bad .cabal file", () => {
    const { status, stderr } = project({ "shop.cabal": cabal("library\n  import: nowhere"), "A.hs": TIDY }).run("A.hs");
    expect(status).to.equal(8);
    expect(stderr).to.include("shop.cabal:6:3: error:").and.include("A.hs is not formatted");
  });

  it("9 for standard input without a path, before 101 for editing it in place", () => {
    const { run } = project();
    expect(run("-i", { input: MESSY }).status).to.equal(9);
    expect(run("-i --no-cabal", { input: MESSY }).status).to.equal(101);
  });

  it("100 when files only differ, and 102 when one of several fails otherwise", () => {
    const { run, read } = project({ "A.hs": MESSY, "B.hs": BROKEN, "C.hs": MESSY, "D.hs": TIDY });
    expect(run("-m check D.hs")).to.include({ status: 0, stdout: "", stderr: "" });
    expect(run("-m check A.hs C.hs D.hs").status).to.equal(100);
    expect(run("-m check .").status).to.equal(102);
    expect(run("-i . Gone.hs").status).to.equal(102);
    expect(["A.hs", "B.hs", "C.hs"].map(read)).to.eql([TIDY, BROKEN, TIDY]);
  });

  it("400 for a bad or missing config, said once, while files under other configs are formatted", () => {
    const code = process.platform === "win32" ? 400 : 400 % 256;
    const { run, at } = project({
      "a/fourmolu.yaml": "\nlet-style: tidy",
      "a/A.hs": MESSY,
      "a/B.hs": MESSY,
      "C.hs": MESSY,
    });
    const stderr = `${at("a/fourmolu.yaml")}:2:1: error: let-style must be auto, inline, newline or mixed, not "tidy"\n`;
    expect(run(".")).to.include({ status: code, stdout: TIDY, stderr });
    expect(run("--config gone.yaml C.hs")).to.include({ status: code, stdout: "" });
  });
});
