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
