import { expect } from "chai";
import fs from "node:fs";
import { Projects } from "../../server/src/project/index.ts";
import { cabal, utf16, workspace } from "./workspace.js";

const LIBRARY = cabal(`library
  hs-source-dirs: ./src/
  exposed-modules: Shop.Cart
  default-extensions: OverloadedRecordDot
  build-depends: lens
test-suite all
  hs-source-dirs: src src/test
  main-is: Spec.hs
  other-modules: Shop.Cart
  default-extensions: Arrows`);

describe("project settings", () => {
  const original = process.env.XDG_CONFIG_HOME;
  beforeEach(() => (process.env.XDG_CONFIG_HOME = workspace().root));
  after(() => {
    if (original === undefined) delete process.env.XDG_CONFIG_HOME;
    else process.env.XDG_CONFIG_HOME = original;
  });

  const resolve = (files, source, overrides) => new Projects().resolve(workspace(files).at(source), overrides);
  const styleOf = (...args) => resolve(...args).request.style;

  describe("the config file", () => {
    it("is the nearest one, and is not merged with those above", () => {
      const files = { "fourmolu.yaml": "indentation: 2\nrespectful: no", "a/fourmolu.yaml": "indentation: 3" };
      expect(styleOf(files, "a/not/yet/A.hs")).to.include({ indentation: 3, respectful: true });
      expect(styleOf(files, "b/A.hs")).to.include({ indentation: 2, respectful: false });
      expect(styleOf(files, "a")).to.include({ indentation: 3 });
    });

    it("ends the search even when it is empty", () => {
      expect(styleOf({ "fourmolu.yaml": "indentation: 2", "a/fourmolu.yaml": "" }, "a/A.hs").indentation).to.equal(4);
    });

    it("is a .ormolu only when there is no fourmolu.yaml above", () => {
      const { request } = resolve({ ".ormolu": "infixr 3 <+>" }, "a/A.hs");
      expect(request.style).to.include({ indentation: 2, "comma-style": "trailing" });
      expect(request.fixity.overrides).to.have.length(1);
      expect(styleOf({ "fourmolu.yaml": "", "a/.ormolu": "" }, "a/A.hs").indentation).to.equal(4);
    });

    it("is the user's own as a last resort", () => {
      process.env.XDG_CONFIG_HOME = workspace({ "fourmolu.yaml": "indentation: 7" }).root;
      expect(styleOf({}, "A.hs").indentation).to.equal(7);
      expect(styleOf({ ".ormolu": "" }, "A.hs").indentation).to.equal(2);
    });

    it("lies between a caller's defaults and its options", () => {
      const overrides = {
        defaults: { "fourmolu-version": "0.18", unicode: "always" },
        fallback: { "let-style": "mixed" },
        options: { indentation: 8 },
      };
      const style = styleOf({ "fourmolu.yaml": "indentation: 2\nunicode: detect" }, "A.hs", overrides);
      expect(style).to.include({ "fourmolu-version": "0.18", unicode: "detect", indentation: 8, "let-style": "auto" });
      expect(styleOf({}, "A.hs", overrides)).to.include({ "let-style": "mixed" });
    });

    it("loses its re-exports of a module to the caller's, and its fixities come first", () => {
      const yaml = "fixities: [infixl 1 &]\nreexports: [module A exports B, module C exports D]";
      const options = { fixities: ["infixr 2 &"], reexports: ["module A exports E"] };
      const { fixity } = resolve({ "fourmolu.yaml": yaml }, "A.hs", { options }).request;
      expect(fixity.overrides.map(({ precedence }) => precedence)).to.eql([1, 2]);
      expect(fixity.reexports.map(({ target }) => target)).to.eql(["D", "E"]);
    });

    it("may not form a cycle with the caller's re-exports", () => {
      const options = { reexports: ["module B exports A"] };
      const { error } = resolve({ "fourmolu.yaml": "reexports: [module A exports B]" }, "A.hs", { options });
      expect(error.message).to.include("cycle");
    });

    it("is refused in a legacy code page, with the cause", () => {
      const { error } = resolve({ "fourmolu.yaml": Buffer.from("indentation: 2\n# café", "latin1") }, "A.hs");
      expect(error).to.include({ kind: "config", line: 2, column: 6 });
      expect(error.message).to.include("code page");
    });
  });

  describe("the package", () => {
    const files = { "shop.cabal": LIBRARY };
    const guessed = (all, source) =>
      resolve(all, source).request.extensionHints.flatMap((hint) =>
        hint.certainty === "possible" ? hint.switches : [],
      );

    it("gives a listed module the settings of the first component that lists it", () => {
      for (const source of ["src/Shop/Cart.hs", "src/Shop/Cart.hs-boot"]) {
        const { request } = resolve(files, source, { packages: ["text"] });
        expect(request).to.deep.include({ packageExtensions: ["OverloadedRecordDot"] });
        expect(request.fixity.packages).to.have.members(["lens", "shop", "text"]);
        expect(request.localModules).to.eql(["Shop.Cart"]);
      }
      expect(resolve(files, "src/test/Spec.hs").request).to.deep.include({
        packageExtensions: ["Arrows"],
      });
    });

    it("guesses an unlisted module's extensions from the innermost source directory", () => {
      const { request } = resolve(files, "src/Shop/New.hs");
      expect(request.packageExtensions).to.eql([]);
      expect(request.fixity.packages).to.have.members(["base", "shop"]);
      expect(guessed(files, "src/Shop/New.hs")).to.eql(["OverloadedRecordDot", "Arrows"]);
      expect(guessed(files, "src/test/New.hs")).to.eql(["Arrows"]);
      expect(guessed(files, "srcs/New.hs")).to.eql([]);
    });

    it("is the nearest one, and a directory named .cabal is none", () => {
      const nested = { ...files, "src/Shop/inner.cabal": cabal(""), "src/.cabal/config": "" };
      expect(resolve(nested, "src/Shop/Cart.hs").request.packageExtensions).to.eql([]);
      expect(resolve(nested, "src/New.hs").packageFile).to.match(/shop\.cabal$/);
    });

    const HPACK = `language: GHC2021
default-extensions: [OverloadedRecordDot]
library: {source-dirs: src}
tests:
  spec:
    source-dirs: [test]
    when: {condition: flag(x), then: {default-extensions: Arrows}, else: {default-extensions: CPP}}`;

    it("is read from package.yaml when there is no .cabal file", () => {
      expect(guessed({ "package.yaml": HPACK }, "src/A.hs")).to.eql(["GHC2021", "OverloadedRecordDot"]);
      expect(guessed({ "package.yaml": HPACK }, "test/A.hs")).to.include.members([
        "GHC2021",
        "OverloadedRecordDot",
        "Arrows",
        "CPP",
      ]);
    });

    it("only warns of a package.yaml that cannot be read", () => {
      const { warnings } = resolve({ "package.yaml": "name: x\n<<: *included" }, "A.hs");
      expect(warnings[0]).to.include({ line: 2 });
    });

    it("is used with a warning in Latin-1, and refused in UTF-16", () => {
      const latin = resolve({ "shop.cabal": Buffer.from(`-- André\n${LIBRARY}`, "latin1") }, "src/Shop/Cart.hs");
      expect(latin.request.packageExtensions).to.eql(["OverloadedRecordDot"]);
      expect(latin.warnings[0].message).to.include("code page");
      const { error } = resolve({ "shop.cabal": utf16(LIBRARY) }, "A.hs");
      expect(error.kind).to.equal("package");
      expect(error.message).to.include("UTF-16");
    });
  });

  describe("the cache", () => {
    const files = { "fourmolu.yaml": "indentation: 2", "shop.cabal": LIBRARY };

    it("reads each file once", () => {
      const { at } = workspace(files);
      const projects = new Projects();
      const { request } = projects.resolve(at("src/A.hs"));
      for (const name of Object.keys(files)) fs.rmSync(at(name));
      expect(projects.resolve(at("src/B.hs")).request).to.eql(request);
    });

    it("sees changed, new and removed files when it revalidates", () => {
      const { at, write } = workspace(files);
      const projects = new Projects({ revalidate: true });
      const current = () => projects.resolve(at("src/Shop/Cart.hs")).request;
      expect(current().style.indentation).to.equal(2);
      write("fourmolu.yaml", "indentation: 10");
      expect(current().style.indentation).to.equal(10);
      write("src/fourmolu.yaml", "indentation: 3");
      expect(current().style.indentation).to.equal(3);
      write("shop.cabal", LIBRARY.replace("OverloadedRecordDot", "CPP"));
      expect(current().packageExtensions).to.eql(["CPP"]);
      fs.rmSync(at("shop.cabal"));
      expect(current().packageExtensions).to.eql([]);
    });
  });
});
