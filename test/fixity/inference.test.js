import { expect } from "chai";
import { loadFormatter } from "../../server/src/load-formatter.ts";
import { showFixity } from "../../shared/src/fixity/fixity.ts";
import { requestFor } from "../../shared/src/request.ts";

const formatter = await loadFormatter();

/** The fixity of `written` under these imports, as in `infixl 4` or `either 5-6`. */
function fixityOf(written, imports, { packages = ["base"], implicitPrelude = true, ...options } = {}) {
  const request = requestFor(options, { ghcOptions: implicitPrelude ? [] : ["-XNoImplicitPrelude"] });
  const text = `${imports}\nx = a ${/\w$/.test(written) ? `\`${written}\`` : written} b\n`;
  const uses = formatter.operatorsIn(text, { ...request, fixity: { ...request.fixity, packages } });
  return showFixity(uses.at(-1).fixity);
}

const UNKNOWN = "infixl 9";

describe("inferFixities", () => {
  for (const [what, written, imports, expected, settings] of [
    ["the implicit Prelude", "$", "", "infixr 0"],
    ["the implicit Prelude, qualified", "Prelude.+", "", "infixl 6"],
    ["no implicit Prelude", "$", "", UNKNOWN, { implicitPrelude: false }],
    ["an explicit Prelude", "$", "import Prelude (map)", UNKNOWN],
    ["a Prelude of a named package", "$", 'import "base" Prelude ()', "infixr 0"],
    ["cons, with nothing in scope", ":", "", "infixr 5", { packages: [] }],
    ["a name in backticks", "on", "import Data.Function", "infixl 0"],
    ["a list that names it", "&", "import Data.Function ((&))", "infixl 1"],
    ["a list that does not", "&", "import Data.Function (on)", UNKNOWN],
    ["a hiding list that names it", "&", "import Data.Function hiding ((&))", UNKNOWN],
    ["a hiding list that does not", "&", "import Data.Function hiding (on)", "infixl 1"],
    ["a named member", ":|", "import Data.List.NonEmpty (NonEmpty ((:|)))", "infixr 5"],
    ["all members", ":|", "import Data.List.NonEmpty (NonEmpty (..))", UNKNOWN],
    ["a qualified import, used bare", "&", "import qualified Data.Function", UNKNOWN],
    ["a qualified import", "Data.Function.&", "import qualified Data.Function", "infixl 1"],
    ["an alias", "F.&", "import Data.Function as F", "infixl 1"],
    ["the name behind an alias", "Data.Function.&", "import Data.Function as F", UNKNOWN],
    ["a package that is no dependency", ".=", "import Data.Aeson", UNKNOWN],
    ["a dependency", ".=", "import Data.Aeson", "infixr 8", { packages: ["aeson"] }],
    ["another package's name", ".=", 'import "base" Data.Aeson', UNKNOWN, { packages: ["aeson"] }],
    ["sources that disagree", ".=", "import Data.Aeson\nimport Control.Lens", "either 4-8", { packages: ["aeson"] }],
    ["a built-in re-export", "shouldBe", "import Test.Hspec", "infix 1"],
    ["a type operator behind a re-export", ":>", "import Servant", "infixr 4"],
    ["a package named like a property", "$", "", "infixr 0", { packages: ["base", "constructor"] }],
    ["the last override, under any qualifier", "M.$", "", "infixl 2.5", { fixities: ["infix 1 $", "infixl 2.5 $"] }],
  ]) {
    it(`gives ${expected} for ${what}`, () => expect(fixityOf(written, imports, settings)).to.equal(expected));
  }

  it("follows re-exports in turn, keeping the import's qualifier and bringing in their packages", () => {
    const reexports = ["module A exports B", 'module B exports "aeson" Data.Aeson'];
    expect(fixityOf("X..=", "import qualified A as X", { reexports })).to.equal("infixr 8");
    expect(fixityOf(".=", "import qualified A as X", { reexports })).to.equal(UNKNOWN);
  });

  it("drops the own operators of a module that has re-exports", () => {
    const reexports = ["module Data.Function exports Data.Bits"];
    expect(fixityOf("&", "import Data.Function", { reexports })).to.equal(UNKNOWN);
  });

  it("ends on a cycle of re-exports", () => {
    const reexports = ["module A exports B", "module B exports A", "module B exports Data.Function"];
    expect(fixityOf("&", "import A", { reexports })).to.equal("infixl 1");
  });
});

describe("each release's fixities", () => {
  const LENS = "import Control.Lens";
  const bare = (...packages) => ({ packages, implicitPrelude: false });

  for (const [release, what, written, imports, expected, settings] of [
    ["0.18", "a little-used package", "<+>", "import Agda.Compiler.JS.Pretty", "infixr 6", bare("Agda")],
    [
      "0.18",
      "a prelude with two re-exports",
      "$",
      "import Stack.Prelude",
      "either 0-9",
      { packages: ["base", "stack"] },
    ],
    ["0.15", "an operator that a prelude later lost", "<$>", "import Protolude", "infixl 4", bare("protolude")],
    ["0.16", "that operator", "<$>", "import Protolude", UNKNOWN, bare("protolude")],
    ["0.17", "a module that came later", "</>", "import OsPath.Posix", UNKNOWN, bare("path")],
    ["0.18", "that module", "</>", "import OsPath.Posix", "infixr 5", bare("path")],
    ["0.20", "lens, which is always in play", ".~", LENS, "infixr 4"],
    ["0.20.1", "lens, if it is no dependency", ".~", LENS, UNKNOWN],
    ["0.20.1", "lens as a dependency", "&", LENS, "infixl 1", bare("lens")],
    ["0.20", "a whole-module re-export", "$", "import Relude", UNKNOWN, bare("relude")],
    ["0.21", "a whole-module re-export", "$", "import Relude", "infixr 0", bare("relude")],
    ["0.21", "Servant, in the package that has it", ":>", "import Servant", "infixr 4", bare("servant-server")],
    ["0.21", "a namesake that misled it", "*", "import RIO", UNKNOWN, bare("rio")],
    ["0.21", "an operator beside that one", "+", "import RIO", "infixl 6", bare("rio")],
    ["0.21", "a hiding list that it overlooks", "||.", "import Database.Esqueleto", "infixl 3", bare("esqueleto")],
    ["0.12", "base, unimported", "$", "import Prelude ()", "infixr 0", bare()],
    ["0.12", "base before a dependency", "<+>", "", "infixr 5", bare("prettyprinter")],
    ["0.12", "a range in base", "+++", "", "infixr 2-5"],
    ["0.12", "a dependency before GHC's packages", ":>", "", "infixr 4", bare("servant")],
    ["0.12", "GHC's packages", ":>", "", "infixl 5"],
    ["0.12", "dependencies that disagree", ".=", "", "either 4-8", bare("lens", "aeson")],
    ["0.12", "the winner of the vote, under any qualifier", "L.^.", "", "infixl 8"],
    ["0.12", "an undecided vote", ".=", "", "either 0-9"],
    ["0.12", "a name that nobody has", "<%%%%>", "", UNKNOWN],
  ]) {
    it(`${release} gives ${expected} for ${what}`, () => {
      expect(fixityOf(written, imports, { ...settings, "fourmolu-version": release })).to.equal(expected);
    });
  }

  it("Ormolu 0.7.0 lacks the re-export of Test.Hspec, and needs lens as a dependency", () => {
    const under = (release, packages) => ({ "ormolu-version": release, packages });
    expect(fixityOf("shouldBe", "import Test.Hspec", under("0.7.0", ["hspec-expectations"]))).to.equal(UNKNOWN);
    expect(fixityOf("shouldBe", "import Test.Hspec", under("0.7.1", []))).to.equal("infix 1");
    expect(fixityOf(".~", LENS, under("0.7.0", []))).to.equal(UNKNOWN);
    expect(fixityOf(".~", LENS, under("0.7.0", ["lens"]))).to.equal("infixr 4");
  });

  it("0.12 takes operators with a range as the same whatever their qualifiers", () => {
    const text = "a =\n    b\n        +++ c\n        P.+++ d * e\n";
    const request = requestFor({ "fourmolu-version": "0.12" });
    const [first, second] = formatter.operatorsIn(text, request);
    expect(first.fixity.identity).to.equal(second.fixity.identity);
    expect(formatter.format(text, request).text).to.equal(text);
  });
});
