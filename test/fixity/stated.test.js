import { expect } from "chai";
import { loadFormatter } from "../../server/src/load-formatter.ts";
import { Projects } from "../../server/src/project/index.ts";
import { showFixity } from "../../shared/src/fixity/fixity.ts";
import { cabal, workspace } from "../project/workspace.js";

const formatter = await loadFormatter();

/** The fixity of the last operator of src/A.hs, in a package with these further files and under these flags. */
function fixityIn(files, flags = {}, source = "x = a <%%> b\n") {
  const { at } = workspace({ "shop.cabal": cabal("library"), ...files });
  const { request } = new Projects().resolve(at("src/A.hs"), { options: flags });
  return showFixity(formatter.operatorsIn(source, request).at(-1).fixity);
}

const config = (pin, ...fixities) => ({ "fourmolu.yaml": `${pin}\nfixities: ${JSON.stringify(fixities)}` });
const [OLDEST, NEXT] = ["fourmolu-version: '0.12'", "fourmolu-version: '0.13'"];
const DOT_ORMOLU = { ".ormolu": "infixr 2 <%%>\n" };
const TWO_FLAGS = { fixities: ["infixr 4 <%%>", "infixr 6 <%%>"] };

describe("stated fixities", () => {
  for (const [what, expected, files, flags] of [
    ["the last line of the config", "infixl 3", config(OLDEST, "infixr 1 <%%>", "infixl 3 <%%>")],
    ["the last flag, over the config", "infixr 6", config(NEXT, "infixl 1 <%%>"), TWO_FLAGS],
    ["all flags together in 0.12", "infixr 4-6", config(OLDEST, "infixl 1 <%%>"), TWO_FLAGS],
    ["the .ormolu beside the .cabal file in 0.12", "infixr 2", { ...config(OLDEST), ...DOT_ORMOLU }],
    ["the .ormolu and the config in 0.12", "either 2-5", { ...config(OLDEST, "infixl 5 <%%>"), ...DOT_ORMOLU }],
    [
      "a .ormolu elsewhere in 0.12",
      "infixl 1",
      { ...config(OLDEST, "infixl 1 <%%>"), "src/.ormolu": "infix 2 <%%>\n" },
    ],
    ["a .ormolu in 0.13", "infixl 9", { ...config(NEXT), ...DOT_ORMOLU }],
    ["a .ormolu and flags in Ormolu 0.6.0", "infixr 2-6", DOT_ORMOLU, { ...TWO_FLAGS, "ormolu-version": "0.6.0" }],
    ["a .ormolu and flags in Ormolu 0.7.3", "infixr 2", DOT_ORMOLU, { ...TWO_FLAGS, "ormolu-version": "0.7.3" }],
    ["a .ormolu and flags in Ormolu 0.7.4", "infixr 6", DOT_ORMOLU, { ...TWO_FLAGS, "ormolu-version": "0.7.4" }],
  ]) {
    it(`gives ${expected} for ${what}`, () => expect(fixityIn(files, flags)).to.equal(expected));
  }

  describe("two re-exports of one module", () => {
    const reexports = ["module Shop exports Data.Function", "module Shop exports Data.Bits"];
    const source = "import Shop\nx = a & b\n";
    const inFile = { "fourmolu.yaml": `reexports: ${JSON.stringify(reexports)}` };

    it("both count", () => expect(fixityIn(inFile, { "fourmolu-version": "0.13.1" }, source)).to.equal("infixl 1"));

    it("both count in 0.13.0 only as flags", () => {
      expect(fixityIn(inFile, { "fourmolu-version": "0.13" }, source)).to.equal("infixl 9");
      expect(fixityIn({}, { "fourmolu-version": "0.13", reexports }, source)).to.equal("infixl 1");
    });
  });
});
