import { expect } from "chai";
import { OPTIONS } from "../../shared/src/options/catalog.ts";
import { parseConfig } from "../../shared/src/options/config-text.ts";
import { DEFAULT_OPTIONS } from "../../shared/src/options/presets.ts";
import { cabal } from "../project/workspace.js";
import { MESSY, project, runOn, TIDY } from "./command.js";

const NESTED = "f = do\n      g\n      h\n";
const indented = (width) => `f = do\n${" ".repeat(width)}g\n${" ".repeat(width)}h\n`;

describe("the command's flags", () => {
  it("prints files in sorted order and leaves them alone", () => {
    const { run, read } = project({ "B.hs": "b  = 2\n", "A.hs": MESSY });
    expect(run("B.hs A.hs")).to.include({ status: 0, stdout: `${TIDY}b = 2\n`, stderr: "" });
    expect(read("A.hs")).to.equal(MESSY);
  });

  for (const flags of ["-i", "--mode=inplace", "-qum inplace"]) {
    it(`${flags} rewrites silently`, () => {
      const { run, read } = project({ "A.hs": MESSY });
      expect(run(`${flags} A.hs`)).to.include({ status: 0, stdout: "", stderr: "" });
      expect(read("A.hs")).to.equal(TIDY);
    });
  }

  it("takes every style option, and each beats the config file", () => {
    const other = ({ words, integer, default: usual }) =>
      integer ? "7" : words.find((word) => word !== String(usual));
    const releases = { "fourmolu-version": "0.21", "ormolu-version": "null" };
    const chosen = OPTIONS.filter(({ style }) => style).map((option) => [
      option.key,
      releases[option.key] ?? other(option),
    ]);
    const flags = chosen.filter(([key]) => key !== "ormolu-version").flatMap(([key, value]) => [`--${key}`, value]);
    const { run } = project({ "A.hs": NESTED, "fourmolu.yaml": JSON.stringify(DEFAULT_OPTIONS) });
    const { stdout, stderr } = run([...flags, "-q", "--debug", "A.hs"]);
    const { style } = JSON.parse(stderr.replace("A.hs: ", ""));
    expect(Object.entries(style).map(([key, value]) => [key, String(value)])).to.eql(chosen);
    expect(stdout).to.include(indented(7));
  });

  it("names each config once, unless --quiet", () => {
    const { run, at } = project({
      "fourmolu.yaml": "indentation: 2",
      "A.hs": NESTED,
      "B.hs": "",
      "c/fourmolu.yaml": "indentation: 3",
      "c/C.hs": NESTED,
    });
    const stderr = `Loaded config from: ${at("fourmolu.yaml")}\nLoaded config from: ${at("c/fourmolu.yaml")}\n`;
    expect(run(".")).to.include({ stdout: indented(2) + indented(3), stderr });
    expect(run("--quiet .").stderr).to.equal("");
  });

  it("--config and --style replace the search", () => {
    const { run } = project({ "fourmolu.yaml": "indentation: 6", "style.js": "indentation: 3", "A.hs": NESTED });
    expect(run("--config style.js A.hs").stdout).to.equal(indented(3));
    expect(run("--style ormolu A.hs").stdout).to.equal(indented(2));
    expect(project({ ".ormolu": "", "A.hs": NESTED }).run("--style fourmolu A.hs").stdout).to.equal(indented(4));
  });

  it("--stdin-input-file finds the config and the package, and --no-cabal drops the package", () => {
    const { run } = project({
      "p/fourmolu.yaml": "indentation: 2",
      "p/shop.cabal": cabal("library\n  exposed-modules: A\n  default-extensions: OverloadedRecordDot"),
    });
    const input = `${NESTED}x = a.b\n`;
    expect(run("--stdin-input-file p/A.hs", { input }).stdout).to.equal(`${indented(2)}x = a.b\n`);
    expect(run("--stdin-input-file p -", { input }).stdout).to.equal(`${indented(2)}x = a.b\n`);
    expect(run("--stdin-input-file p/A.hs --no-cabal", { input }).stdout).to.equal(`${indented(2)}x = a . b\n`);
  });

  it("keeps the dots and the imports of a module that its package does not list yet", () => {
    const text = "import qualified Data.Map as M\n\nx = a.b\n";
    const library =
      "library\n  hs-source-dirs: src\n  default-language: GHC2021\n  default-extensions: OverloadedRecordDot";
    expect(project({ "shop.cabal": cabal(library), "src/New.hs": text }).run("src").stdout).to.equal(text);
  });

  it("--ghc-opt enables extensions", () => {
    const { stdout } = runOn("x = a.b c#d\n", ["-o-XOverloadedRecordDot", "--ghc-opt", "-XMagicHash"]);
    expect(stdout).to.equal("x = a.b c# d\n");
  });

  it("--fixity, --package and --reexport change how a chain is broken", () => {
    const chain = "x =\n    a + b\n        .| c + d\n";
    const outputOf = (module, ...flags) => runOn(`import ${module}\n\n${chain}`, flags).stdout;
    expect(outputOf("Data.Conduit")).to.include(".|").and.not.include(chain);
    expect(outputOf("Data.Conduit", "--package", "conduit")).to.include(chain);
    expect(outputOf("Props", "-p", "conduit"))
      .to.include(".|")
      .and.not.include(chain);
    expect(outputOf("Props", "-p", "conduit", "--reexport", "module Props exports Data.Conduit")).to.include(chain);
    expect(outputOf("Props", "-f", "infixl 9 .|", "--fixity", "infixr 1 .|")).to.include(chain);
  });

  it("--local-modules adds to the local-modules of the config", () => {
    const { run } = project({
      "fourmolu.yaml": "import-grouping: by-scope\nlocal-modules: [A]",
      "M.hs": "import A\nimport B\nimport C\n",
    });
    expect(run("--local-modules B M.hs").stdout).to.equal("import C\n\nimport A\nimport B\n");
  });

  it("--source-type reads signatures, as auto does for .hsig", () => {
    const signature = "signature S where\n\nx :: Int\n";
    expect(runOn(signature, ["-t", "sig"]).stdout).to.equal(signature);
    const { run } = project({ "S.hsig": signature });
    expect(run("S.hsig").stdout).to.equal(signature);
    expect(run("--stdin-input-file S.hsig", { input: signature }).stdout).to.equal(signature);
    expect(run("--source-type module S.hsig").status).to.equal(3);
  });

  it("--start-line and --end-line limit the change", () => {
    const text = "a  = 1\nb  = 2\nc  = 3\n";
    expect(runOn(text, ["--start-line", "2"]).stdout).to.equal("a  = 1\nb = 2\nc = 3\n");
    expect(runOn(text, ["--end-line", "1"]).stdout).to.equal("a = 1\nb  = 2\nc  = 3\n");
    expect(runOn(text, ["--start-line", "3", "--end-line", "2"]).stdout).to.equal(text);
  });

  it("--help lists every flag with the exit codes and examples", () => {
    const { status, stdout } = project().run("--help");
    expect(status).to.equal(0);
    for (const { key, style } of OPTIONS) if (style) expect(stdout).to.include(`--${key} <`);
    expect(stdout).to.include("treemolu --mode check .").and.include("Exit codes:");
  });

  it("--version, --manual-exts and --print-defaults print and succeed", () => {
    const { run } = project();
    expect(run("--version").stdout).to.match(/^treemolu \d+\.\d+\.\d+\n/);
    expect(run("--manual-exts").stdout.trim().split("\n")).to.have.length(25).and.include.members(["Arrows", "Cpp"]);
    const { status, stdout } = run("--print-defaults");
    const { options, warnings } = parseConfig(stdout);
    expect({ "haddock-style-module": null, "ormolu-version": null, ...options }).to.eql(DEFAULT_OPTIONS);
    expect([status, warnings]).to.eql([0, []]);
  });

  it("never executes a file of the workspace", () => {
    const script = 'require("node:fs").writeFileSync("executed", ""); module.exports = {};';
    const names = [".config/config.js", ".config/config.cjs", "fourmolu.config.js", ".fourmolurc.js", "more.js"];
    const files = { ...Object.fromEntries(names.map((name) => [name, script])), "package.yaml": "{", "A.hs": MESSY };
    const { run, read } = project({ ...files, "fourmolu.yaml": "$import: more.js" });
    const { stdout, stderr } = run("A.hs");
    expect(stdout).to.equal(TIDY);
    expect(stderr).to.include('unknown key "$import"');
    expect(() => read("executed")).to.throw("ENOENT");
  });
});
