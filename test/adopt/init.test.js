import { expect } from "chai";
import fs from "node:fs";
import { parse, stringify } from "yaml";
import { withLine } from "../../server/src/cli/adopt/config-text.ts";
import { pinsIn } from "../../server/src/cli/adopt/pins.ts";
import { FOURMOLU_RELEASES } from "../../shared/src/editions/releases.ts";
import { BROKEN, MESSY, project, TIDY } from "../cli/command.js";
import { utf16 } from "../project/workspace.js";
import { FROM_0_20_1, module, UNTIL_0_16_2 } from "./samples.js";

const NEWEST = FOURMOLU_RELEASES.at(-1);
const pin = (release) => `fourmolu-version: "${release}"\n`;
const WORKFLOW = '- uses: haskell-actions/run-fourmolu@v11\n  with:\n    version: "0.17.0.0"\n';

describe("--init with a fourmolu.yaml", () => {
  const config = "# Ours.\r\nrespectful:   yes";

  it("adds the release that leaves the most files unchanged, and touches nothing else", () => {
    const files = { "A.hs": UNTIL_0_16_2, "B.hs": UNTIL_0_16_2, "C.hs": FROM_0_20_1, "D.hs": MESSY, "E.hs": BROKEN };
    const { run, read } = project({ ...files, "fourmolu.yaml": config });
    const { status, stdout, stderr } = run("--init");
    expect({ status, stderr }).to.eql({ status: 0, stderr: "" });
    expect(read("fourmolu.yaml")).to.equal(`${config}\r\nfourmolu-version: "0.16.2"\r\n`);
    expect(stdout).to.match(/cannot be formatted: 1\..*\n2 of 5 files would still change\.\n$/);
    for (const [name, text] of Object.entries(files)) expect(read(name)).to.equal(text);
  });

  it("breaks a tie by the repository's pin, and otherwise takes the newest", () => {
    const pinned = (more) => {
      const { run, read } = project({ "fourmolu.yaml": "", "src/A.hs": TIDY, ...more });
      run("--init src");
      return read("fourmolu.yaml");
    };
    const repository = { ".git/HEAD": "", ".github/workflows/ci.yml": WORKFLOW };
    expect(pinned({})).to.equal(pin(NEWEST));
    expect(pinned(repository)).to.equal(pin("0.17"));
    expect(pinned({ ...repository, "src/B.hs": FROM_0_20_1 })).to.equal(pin(NEWEST));
  });

  it("leaves a pin that is there", () => {
    const { run, read } = project({ "fourmolu.yaml": pin("0.16.2"), "A.hs": FROM_0_20_1 });
    expect(run("--init").stdout).to.equal(
      "fourmolu.yaml already pins Fourmolu 0.16.2.\n1 of 1 file would still change.\n",
    );
    expect(read("fourmolu.yaml")).to.equal(pin("0.16.2"));
  });

  it("counts as unchanged a file whose layout only the safety check leads to", () => {
    const mended = "{-# LANGUAGE OverloadedLabels #-}\n{-# LANGUAGE UnboxedTuples #-}\n\nmeasure = g ( #size . f)\n";
    const { run } = project({ "fourmolu.yaml": "", "A.hs": mended });
    expect(run("--unsafe --mode check A.hs").status).to.equal(100);
    expect(run("--init").stdout).to.include("0 of 1 file would still change");
  });

  it("counts neither excluded files nor those under another config", () => {
    const others = {
      "gen/A.hs": FROM_0_20_1,
      "sub/fourmolu.yaml": "",
      "sub/A.hs": FROM_0_20_1,
      "sub/B.hs": FROM_0_20_1,
    };
    const { run, read } = project({ "fourmolu.yaml": "exclude: [gen]\n", "A.hs": UNTIL_0_16_2, ...others });
    expect(run("--init").stdout).to.include("of their own: 2.\n0 of 1 file");
    expect(read("fourmolu.yaml")).to.equal(`exclude: [gen]\n${pin("0.16.2")}`);
  });

  it("keeps UTF-16", () => {
    const { run, at } = project({ "fourmolu.yaml": utf16("respectful: yes\n"), "A.hs": TIDY });
    run("--init");
    expect(fs.readFileSync(at("fourmolu.yaml"))).to.eql(utf16(`respectful: yes\n${pin(NEWEST)}`));
  });

  it("finds the key a place in any layout of YAML", () => {
    const layouts = {
      "a: 1\n...\n": "a: 1\nk: v\n...\n",
      "---\n  a: 1 # note": "---\n  a: 1 # note\n  k: v\n",
      "# {\n{a: [1]}\n": "# {\n{k: v, a: [1]}\n",
      "{}": "{k: v}",
      "\uFEFF": "\uFEFFk: v\n",
      "a:\n  - 1\n": "a:\n  - 1\nk: v\n",
    };
    for (const [before, after] of Object.entries(layouts)) expect(withLine(before, "k: v")).to.equal(after);
  });
});

describe("--init without a config", () => {
  const modules = Object.fromEntries(["A", "B", "C"].map((name) => [`${name}.hs`, module(name)]));

  /** What it writes for a project that was formatted with these flags. */
  function inferred(flags, files = modules) {
    const { run, read } = project(files);
    expect(run([...flags, "-i", "--settle", "."]).status).to.equal(0);
    expect(run("--init").stdout).to.match(/\n0 of \d files would still change\.\n$/);
    expect(run("--mode check .").status).to.equal(0);
    return parse(read("fourmolu.yaml"));
  }

  it("writes only the release for the default style", () => {
    expect(inferred([])).to.eql({ "fourmolu-version": NEWEST });
  });

  it("finds the options and the release together", () => {
    const style = {
      indentation: 3,
      "function-arrows": "leading",
      "import-export-style": "leading",
      "indent-wheres": true,
      "newlines-between-decls": 2,
      "haddock-style-module": "single-line",
      "in-style": "left-align",
      "single-constraint-parens": "never",
    };
    const flags = Object.entries(style).map(([key, value]) => `--${key}=${value}`);
    expect(inferred(flags), stringify(style)).to.eql({ "fourmolu-version": NEWEST, ...style });
    const old = inferred(["--fourmolu-version=0.16.2", "--comma-style=trailing"], { ...modules, "J.hs": UNTIL_0_16_2 });
    expect(old).to.eql({ "fourmolu-version": "0.16.2", "comma-style": "trailing" });
  });

  it("finds the fixities and re-exports that explain the chains, and no others", () => {
    const files = {
      "Ops.hs": "module Ops where\n\ninfixl 1 |>\n\ninfixr 5 +++\n",
      "Base.hs": "module Base (module Control.Applicative) where\n\nimport Control.Applicative\n",
      "A.hs": "import Ops\n\nx = a + b\n  |> c + d\n  |> e\n",
      "B.hs": "import Base\n\ny = a <$> b\n  <|> c <$> d\n",
    };
    const reexport = "module Base exports Control.Applicative";
    const config = inferred(["-f", "infixl 1 |>", "-r", reexport], files);
    expect(config).to.eql({ "fourmolu-version": NEWEST, fixities: ["infixl 1 |>"], reexports: [reexport] });
  });

  it("notices Ormolu", () => {
    expect(Object.keys(inferred(["--ormolu-version=0.8.0"]))).to.eql(["ormolu-version"]);
  });

  it("gives code that no formatter has touched the smallest diff, and keeps what the flags settle", () => {
    const text = "main  =  do\n  a\n  b\n  c\n";
    const { run, read } = project({ "A.hs": text });
    expect(run("--init --respectful false").stdout).to.include("1 of 1 file would still change.");
    expect(read("fourmolu.yaml")).to.equal(`${pin(NEWEST)}indentation: 2\nrespectful: false\n`);
    expect(read("A.hs")).to.equal(text);
  });

  it("leaves alone a config above the repository", () => {
    const { run, read } = project({ "fourmolu.yaml": "indentation: 7\n", "p/.git/HEAD": "", "p/A.hs": FROM_0_20_1 });
    run("--init p");
    expect([read("fourmolu.yaml"), read("p/fourmolu.yaml")]).to.eql(["indentation: 7\n", pin(NEWEST)]);
  });

  it("shows progress on a terminal", () => {
    expect(project({ "A.hs": TIDY }).run("--init", { preload: "slow-terminal" }).stderr).to.include("Trying styles");
  });

  it("writes nothing without sources, or over a bad config", () => {
    const { run, at, write, read } = project({ "notes.txt": "" });
    expect(run("--init")).to.include({ status: 1, stdout: "" });
    expect(run("--init gone").stderr).to.include("cannot find gone");
    expect(fs.existsSync(at("fourmolu.yaml"))).to.equal(false);
    write("A.hs", TIDY);
    write("fourmolu.yaml", "indentation: wide\n");
    expect(run("--init").stderr).to.include("fourmolu.yaml:1:1: error: indentation must be");
    expect(read("fourmolu.yaml")).to.equal("indentation: wide\n");
  });
});

describe("pins in a repository's files", () => {
  const cases = [
    [WORKFLOW, "0.17"],
    ["- repo: https://example.org/fourmolu\n  rev: v0.15.0.0\n", "0.15"],
    ["formatter = pkgs.haskell.packages.ghc912.fourmolu_0_18_0_0;", "0.18"],
    ['tools = { fourmolu = "0.14.1.0"; };', "0.14.1"],
    ["FOURMOLU_VERSION ?= 0.16.2.0", "0.16.2"],
    ["\tcabal install fourmolu-0.13.1.0 # not 0.19", "0.13.1"],
    ["# fourmolu 0.12 was too slow\n", undefined],
    ["- uses: haskell-actions/run-fourmolu@v11\n- uses: other\n  with:\n    version: 0.15\n", undefined],
    ["fourmolu-0.9.0.0", undefined],
  ];
  for (const [text, release] of cases) {
    it(`reads ${JSON.stringify(text)}`, () => {
      expect(pinsIn(text)).to.eql(release ? [{ "fourmolu-version": release }] : []);
    });
  }

  it("tells Ormolu apart", () => {
    expect(pinsIn("ormolu ==0.7.2.0")).to.eql([{ "ormolu-version": "0.7.2" }]);
  });
});
