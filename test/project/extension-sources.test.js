import { expect } from "chai";
import { Projects } from "../../server/src/project/index.ts";
import { formatter } from "../format/support.js";
import { cabal, utf16, workspace } from "./workspace.js";

const DOT = "OverloadedRecordDot";
const [TIGHT, SPREAD] = ["east = spot.east\n", "east = spot . east\n"];

function formatted(files, source = "src/Map.hs", text = "east   = spot.east\n") {
  const resolution = new Projects().resolve(workspace(files).at(source));
  expect(resolution.error).to.equal(undefined);
  const result = formatter.format(text, resolution.request);
  expect(result.error).to.equal(undefined);
  return result.text;
}

const library = (...fields) =>
  cabal(["library", "hs-source-dirs: src", "exposed-modules: Map", ...fields].join("\n  "));
const hpack = (...rest) => ["name: p", "library:", "  source-dirs: src", ...rest].join("\n");

describe("the extensions of a project", () => {
  const sources = {
    "ghc-options": { "p.cabal": library(`ghc-options: -Wall "-X${DOT}"`) },
    "ghc-options in a branch": { "p.cabal": library("if flag(a)", `  ghc-options: -X${DOT}`) },
    "the old extensions field": { "p.cabal": library(`extensions: CPP, ${DOT}`) },
    "a branch that another one undoes": {
      "p.cabal": library("if flag(a)", `  default-extensions: ${DOT}`, "else", `  default-extensions: No${DOT}`),
    },
    "a plugin in a common stanza": {
      "p.cabal": library("").replace(
        "library",
        "common c\n  ghc-options: -fplugin RecordDotPreprocessor\n$&\n  import: c",
      ),
    },
    "a second component": {
      "p.cabal": library(`\ntest-suite t\n  hs-source-dirs: src\n  other-modules: Map\n  default-extensions: ${DOT}`),
    },
    "a second .cabal file": { "a.cabal": "broken", "b.cabal": library(`default-extensions: ${DOT}`) },
    "a package further out": { "p.cabal": library(`default-extensions: ${DOT}`), "src/inner.cabal": cabal("") },
    "a foreign library": { "p.cabal": library(`default-extensions: ${DOT}`).replace("library", "foreign-library f") },
    "cabal-version 1.9.2": { "p.cabal": library(`default-extensions: ${DOT}`).replace("3.0", ">= 1.9.2") },
    "the folder of an unlisted module": { "p.cabal": library(`extensions: ${DOT}`).replace("Map", "Other") },
    "fourmolu.yaml": { "fourmolu.yaml": `extensions: [${DOT}]` },
    "fourmolu.yaml in UTF-16": { "fourmolu.yaml": utf16(`extensions: [${DOT}]`) },
    "fourmolu.yaml in big-endian UTF-16": { "fourmolu.yaml": utf16(`extensions: [${DOT}]`).swap16() },
    "several names in one string": { "package.yaml": hpack(`default-extensions: LambdaCase, ${DOT}`) },
    "names on lines without dashes": { "package.yaml": hpack("default-extensions:", "  LambdaCase", `  ${DOT}`) },
    "a misspelt name": { "package.yaml": hpack("default-extensions: overloadedRecordDots") },
    "a list in line with its key": { "package.yaml": hpack("default-extensions: [", DOT, "]") },
    "hpack's ghc-options": { "package.yaml": hpack(`ghc-options: -Wall -X${DOT}`) },
    "defaults that have defaults": {
      "package.yaml": hpack("  defaults: [{local: d/one.yaml}]"),
      "d/one.yaml": "defaults: {local: two.yaml}",
      "d/two.yaml": `default-extensions: ${DOT}`,
    },
    "defaults from GitHub": { "package.yaml": hpack("defaults: someone/template@v1") },
    "an include": { "package.yaml": hpack("default-extensions: !include e.yaml"), "e.yaml": `- ${DOT}` },
    "an anchor in a nested include": {
      "package.yaml": `_a: !include d/a.yaml\n${hpack("  <<: *dots")}`,
      "d/a.yaml": "- !include b.yaml",
      "d/b.yaml": `&dots {default-extensions: ${DOT}}`,
    },
    "an include that is missing": { "package.yaml": hpack("default-extensions: !include e.yaml") },
    "an include of itself": { "package.yaml": hpack("default-extensions: !include package.yaml") },
    "defaults that lead back": { "package.yaml": hpack("defaults: {local: package.yaml}") },
    "a verbatim mapping": { "package.yaml": hpack(`  verbatim: {default-extensions: ${DOT}}`) },
    "a verbatim common stanza": {
      "package.yaml": hpack("verbatim: |", "  common c", `    default-extensions: ${DOT}`),
    },
    "a package.yaml that is newer than its .cabal file": {
      "package.yaml": hpack(`default-extensions: ${DOT}`),
      "p.cabal": library(),
    },
  };
  for (const [name, files] of Object.entries(sources)) {
    it(`come from ${name}`, () => expect(formatted(files)).to.equal(TIGHT));
  }

  const none = {
    "other-extensions": { "p.cabal": library(`other-extensions: ${DOT}`) },
    "a component that does not list the file": {
      "p.cabal": library(`\ntest-suite t\n  hs-source-dirs: src\n  main-is: T.hs\n  default-extensions: ${DOT}`),
    },
    "a false condition": { "package.yaml": hpack("when:", "  condition: false", `  default-extensions: ${DOT}`) },
    "the else of a true condition": {
      "package.yaml": hpack(`when: {condition: true, then: {}, else: {default-extensions: ${DOT}}}`),
    },
    "a field that verbatim replaces": {
      "package.yaml": hpack("  verbatim: {default-extensions: GADTs}", `default-extensions: ${DOT}`),
    },
    "an include that has none": { "package.yaml": hpack("default-extensions: !include e.yaml"), "e.yaml": "- GADTs" },
  };
  for (const [name, files] of Object.entries(none)) {
    it(`do not come from ${name}`, () => expect(formatted(files)).to.equal(SPREAD));
  }

  it("do not reach Setup.hs", () => {
    const files = { "p.cabal": cabal(`library\n  default-extensions: ${DOT}`) };
    expect([formatted(files, "Setup.hs"), formatted(files, "New.hs")]).to.eql([SPREAD, TIGHT]);
  });

  it("go by hpack's main and module lists before the folder", () => {
    const files = {
      "package.yaml": `executables:
  one: {source-dirs: app, main: One.hs, other-modules: Shared.Part}
  two: {source-dirs: app, main: Two.run, default-extensions: ${DOT}}`,
    };
    const results = ["One", "Shared/Part", "Two", "New"].map((name) => formatted(files, `app/${name}.hs`));
    expect(results).to.eql([SPREAD, SPREAD, TIGHT, TIGHT]);
  });

  it("move `qualified` only where Fourmolu sees them", () => {
    const side = (files) => formatted(files, "src/Map.hs", "import qualified A\n");
    expect(side({ "p.cabal": library("default-language: GHC2021") })).to.equal("import A qualified\n");
    expect(side({ "p.cabal": library("ghc-options: -XGHC2021") })).to.equal("import qualified A\n");
    expect(side({ "package.yaml": hpack("language: GHC2021") })).to.equal("import qualified A\n");
  });

  it("follow a change to a file that package.yaml includes", () => {
    const { at, write } = workspace({ "package.yaml": hpack("default-extensions: !include e.yaml"), "e.yaml": "[]" });
    const projects = new Projects({ revalidate: true });
    const current = () => formatter.format(TIGHT, projects.resolve(at("src/Map.hs")).request).text;
    expect(current()).to.equal(SPREAD);
    write("e.yaml", `[${DOT}]`);
    expect(current()).to.equal(TIGHT);
  });

  it("must be names that GHC knows, in fourmolu.yaml", () => {
    const { error } = new Projects().resolve(workspace({ "fourmolu.yaml": "extensions:\n- Arows" }).at("A.hs"));
    expect(error).to.include({ line: 2, message: 'unknown extension "Arows"; the closest known one is Arrows' });
  });
});
