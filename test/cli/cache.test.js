import { expect } from "chai";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { keyOf } from "../../server/src/cli/cache/index.ts";
import { KEY_BYTES, KeyTable, TABLE_BYTES } from "../../server/src/cli/cache/key-table.ts";
import { requestFor } from "../../shared/src/request.ts";
import { cabal, workspace } from "../project/workspace.js";
import { MESSY, project, TIDY } from "./command.js";

const TABLE = "cache/treemolu/formatted";

/** A project with a cache of its own. `check` gives the exit code. */
function cached(files) {
  const space = project(files);
  const run = (args) => space.run(args, { env: { XDG_CACHE_HOME: space.at("cache") } });
  return { ...space, run, check: (flags = "") => run(`--mode check ${flags}A.hs`).status };
}

/** Copies of a value, each with one of its leaves changed. */
function variants(value) {
  if (typeof value !== "object" || value === null) return [typeof value === "boolean" ? !value : `${value}x`];
  if (Array.isArray(value)) return [[...value, "x"]];
  return Object.keys(value).flatMap((key) => variants(value[key]).map((changed) => ({ ...value, [key]: changed })));
}

describe("the cache of formatted texts", () => {
  it("has a key that changes with the build, the text and every part of the request", () => {
    const request = requestFor({});
    expect(JSON.parse(JSON.stringify(request)), "a request must be plain JSON").to.eql(request);
    const keys = [
      keyOf("build", request, TIDY),
      keyOf("other", request, TIDY),
      keyOf("build", request, MESSY),
      ...variants(request).map((variant) => keyOf("build", variant, TIDY)),
    ].map((key) => key.toString("hex"));
    expect(keys).to.have.length.above(35);
    expect(new Set(keys).size).to.equal(keys.length);
  });

  const library = (fields) => ({ "shop.cabal": cabal(`library\n  exposed-modules: A\n  ${fields}`) });
  const CHAIN = "x =\n    a\n        <+> b\n        <+> c\n";
  const PIPE = "import Data.Conduit\n\nx =\n    a\n        .| b\n            + c\n";
  const changes = {
    "the content": [TIDY, {}, { "A.hs": MESSY }],
    "an option": ["x =\n    1\n", {}, { "fourmolu.yaml": "indentation: 2" }],
    "the edition": ['x = "a\\ \\b"\n', {}, { "fourmolu.yaml": "fourmolu-version: 0.18" }],
    "an extension": ["x = a.b\n", library("default-extensions: OverloadedRecordDot"), library("")],
    "a fixity": [CHAIN, {}, { "fourmolu.yaml": "fixities: [infixr 0 <+>]" }],
    "a dependency": [PIPE, library("build-depends: base, conduit"), library("build-depends: base")],
  };
  for (const [name, [text, before, after]] of Object.entries(changes)) {
    it(`notices a change of ${name}`, () => {
      const { check, write, at } = cached({ "A.hs": text, ...before });
      expect(check()).to.equal(0);
      expect(fs.statSync(at(TABLE)).size).to.be.above(0);
      for (const [file, content] of Object.entries(after)) write(file, content);
      expect(check()).to.equal(100);
    });
  }

  it("notices a flag, and never takes in a text that needs formatting", () => {
    const { check } = cached({ "A.hs": "x =\n    1\n" });
    expect([check(), check("--indentation 2 "), check("--indentation 2 "), check()]).to.eql([0, 100, 100, 0]);
  });

  it("finds a text again, and still prints it and its warnings", () => {
    const { run, at } = cached({ "A.hs": TIDY, "fourmolu.yaml": "respectfull: no" });
    const first = run("A.hs");
    const table = fs.readFileSync(at(TABLE));
    expect(first.stderr).to.include("warning");
    expect(run("A.hs")).to.include({ stdout: TIDY, stderr: first.stderr });
    expect(fs.readFileSync(at(TABLE)).equals(table), "a miss would have added a key").to.equal(true);
  });

  it("is not touched with --no-cache", () => {
    const { check, at } = cached({ "A.hs": TIDY });
    expect(check("--no-cache ")).to.equal(0);
    expect(fs.existsSync(at("cache"))).to.equal(false);
  });

  it("changes no result when it is corrupt or cannot be written", () => {
    const ruins = [{ [TABLE]: randomBytes(TABLE_BYTES + 99) }, { [`${TABLE}/folder`]: "" }, { cache: "a file" }];
    for (const ruin of ruins) {
      const { run } = cached({ "A.hs": TIDY, "B.hs": MESSY, ...ruin });
      expect(run("A.hs B.hs")).to.include({ status: 0, stdout: TIDY + TIDY, stderr: "" });
      expect(run("--mode check A.hs B.hs").status).to.equal(100);
    }
  });

  it("is shared by writers that know nothing of each other, and forgets rather than grows", () => {
    const file = workspace().at("table");
    const [one, other] = [KeyTable.open(file), KeyTable.open(file)];
    const inLastBucket = (byte) => Buffer.alloc(KEY_BYTES, byte).fill(255, 0, 2);
    const keys = [1, 2, 3, 4, 5, 6].map(inLastBucket);
    keys.forEach((key, index) => (index % 2 ? one : other).add(key));
    expect(keys.filter((key) => one.has(key))).to.have.length(4);
    expect([other.has(keys.at(-1)), other.has(inLastBucket(7))]).to.eql([true, false]);
    expect(fs.statSync(file).size).to.equal(TABLE_BYTES);
    // Windows keeps a folder for as long as a file in it is open.
    for (const table of [one, other]) table.close();
  });
});
