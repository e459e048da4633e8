import { expect } from "chai";
import fc from "fast-check";
import { parseCabal } from "../../server/src/project/cabal/description.ts";
import { cabal } from "./workspace.js";

function described(text) {
  const parsed = parseCabal(text);
  expect(parsed, JSON.stringify(parsed)).to.include({ ok: true });
  return parsed.description;
}

const SAMPLE = cabal(`-- A comment
description:
  Some prose: with {braces} and
  .
  library

common warm
  default-language: Haskell2010
  default-extensions: Arrows
  build-depends: base >=4 && <5

executable till
  main-is: Till.hs
  Other-Modules: Till.Drawer

library -- the main one
  import: warm
  hs-source-dirs: src, "more src"
  exposed-modules:
    Shop
    -- Shop.Old
    Shop.Cart,
  if flag(fast) && !os(windows)
    default-extensions: MagicHash
    other-modules: Shop.Fast
  elif impl(ghc >= 9.2)
    default-language: GHC2021
  else
    build-depends: , lens ^>= { 5.1, 5.2 }
  default-extensions: CPP
  build-depends:
    , shop:{inner, outer} >=1
    , optics-core==0.4.*

foreign-library plug
  other-modules: Plug`);

describe("the .cabal reader", () => {
  it("expands common stanzas and merges every branch after the plain fields", () => {
    expect(described(SAMPLE).components[0]).to.deep.include({
      sourceDirectories: ["src", "more src"],
      modules: ["Shop", "Shop.Cart", "Shop.Fast"],
      mainFiles: [],
      extensions: ["GHC2021", "Arrows", "CPP", "MagicHash"],
      dependencies: ["base", "shop", "optics-core", "lens"],
    });
  });

  it("puts the library first, and takes local modules from outside conditionals only", () => {
    const { name, components, localModules } = described(SAMPLE);
    expect(name).to.equal("shop");
    expect(components.map(({ modules }) => modules[0])).to.eql(["Shop", "Till.Drawer", "Plug"]);
    expect(localModules).to.have.members(["Till.Drawer", "Shop", "Shop.Cart", "Plug"]);
  });

  const saved = {
    "a byte order mark": `\uFEFF${SAMPLE}`,
    CRLF: SAMPLE.replaceAll("\n", "\r\n"),
    "mixed line ends": SAMPLE.replaceAll(":\n", ":\r\n"),
    tabs: SAMPLE.replace(/^ +/gm, (spaces) => "\t".repeat(spaces.length / 2)),
    "no final newline": SAMPLE.trimEnd(),
    "trailing spaces": SAMPLE.replaceAll("\n", "  \n"),
  };
  for (const [name, text] of Object.entries(saved)) {
    it(`reads the same with ${name}`, () => expect(described(text)).to.eql(described(SAMPLE)));
  }

  it("reads braces in place of layout", () => {
    const body = `library {
  exposed-modules: A
  if os(linux) { default-extensions: Arrows } else {
    default-extensions: CPP
  }
  other-modules: {
B
C }
}
test-suite t
{
  main-is: T.hs
}`;
    const [library, tests] = described(cabal(body)).components;
    expect(library).to.deep.include({ modules: ["A", "B", "C"], extensions: ["Arrows", "CPP"] });
    expect(tests.mainFiles).to.eql(["T.hs"]);
  });

  it("reads a library that is described at the top level", () => {
    const [library] = described("Name: old\nBuild-Depends: base, mtl\nExposed-Modules: Old\n").components;
    expect(library).to.deep.include({ modules: ["Old"], dependencies: ["base", "mtl"] });
  });

  it("ignores what Cabal ignores: a late import, and default-extensions before version 1.10", () => {
    const late = cabal("common c\n  default-extensions: CPP\nlibrary\n  exposed-modules: A\n  import: c");
    expect(described(late).components[0].extensions).to.eql([]);
    const old = parseCabal("name: old\ncabal-version: >=1.8\nlibrary\n  default-extensions: CPP\n");
    expect(old.description.components[0].extensions).to.eql([]);
    expect(old.warnings[0]).to.include({ line: 4, column: 3 });
  });

  it("lets an internal library hide a package of its name, up to version 3.4", () => {
    const text = cabal("library\n  build-depends: base, conduit\nlibrary conduit\n");
    expect(described(text).components[0].dependencies).to.eql(["base"]);
    expect(described(text.replace("3.0", "3.4")).components[0].dependencies).to.eql(["base", "conduit"]);
  });

  const errors = [
    ["", 1, "name"],
    [cabal("library\n  import: nowhere"), 6, "nowhere"],
    [cabal("common c\n  import: c"), 6, "common stanza"],
    [cabal("library\n<<<<<<< HEAD"), 6, "expected the name"],
    [cabal("library\n  exposed modules: A"), 6, "one word"],
    [cabal("library {\n  exposed-modules: A"), 5, "not closed"],
    [cabal("}"), 5, "closes nothing"],
    [cabal("library\n  default-extensions: CPP -- why"), 6, '"--"'],
    [cabal("if x {".repeat(100_000)), 5, "500 levels"],
  ];
  for (const [text, line, words] of errors) {
    it(`refuses a file with a message about ${words}`, () => {
      const { error } = parseCabal(text);
      expect(error.message).to.include(words);
      expect(error.line).to.equal(line);
    });
  }

  it("does not multiply the fields of stanzas that are imported twice", () => {
    const chain = Array.from({ length: 60 }, (_, i) => `common c${i + 1}\n  import: c${i}, c${i}`);
    const body = ["common c0\n  default-extensions: CPP", ...chain, "library\n  import: c60"].join("\n");
    expect(described(cabal(body)).components[0].extensions).to.eql(["CPP"]);
  });

  it("gives a description or a placed error for any text", () => {
    const words = [
      "name: a",
      "library",
      "common c",
      "import: c",
      "if x",
      "else",
      "build-depends:",
      "default-extensions:",
    ];
    const piece = fc.oneof(
      fc.constantFrom(...words, ...'{}:,"\n\n\r\t ', "\n  ", "--"),
      fc.string({ unit: "binary", maxLength: 3 }),
    );
    const soup = fc.array(piece, { maxLength: 40 }).map((pieces) => pieces.join(""));
    const edited = fc
      .tuple(fc.nat(SAMPLE.length), fc.nat(20), soup)
      .map(([at, cut, insert]) => SAMPLE.slice(0, at) + insert + SAMPLE.slice(at + cut));
    const property = fc.property(fc.oneof(soup, edited), (text) => {
      const parsed = parseCabal(text);
      if (parsed.ok) expect(parsed.description.name).to.be.a("string");
      else expect(parsed.error.line).to.be.within(1, text.split(/[\r\n]/).length);
    });
    fc.assert(property, { seed: 4, numRuns: 3000 });
  });
});
