import { expect } from "chai";
import { Catalogue, readListing } from "../../scripts/fixities/catalogue.ts";
import { derivePopularSet, popularityInDebian } from "../../scripts/fixities/popular.ts";
import { deriveUmbrellaSet, readSources } from "../../scripts/fixities/umbrellas.ts";
import { POPULAR } from "../../shared/src/fixity/by-popularity.ts";
import { readFixity, showFixity } from "../../shared/src/fixity/fixity.ts";
import { workspace } from "../project/workspace.js";

const catalogue = (...rows) =>
  new Catalogue(
    rows.map((row) => {
      const [packageName, module, operator, ...fixity] = row.split(" ");
      return { packageName, module, operator, fixity: readFixity(...fixity) };
    }),
  );

const shown = (set, packageName, module) =>
  Object.fromEntries([...set.operatorsOf(packageName, module)].map(([name, fixity]) => [name, showFixity(fixity)]));

describe("the sets that are built", () => {
  it("are read from a listing, whose precedences may be written as fractions", () => {
    const { at } = workspace({
      listing: "package\tmodule\toperator\tdirection\tprecedence\nrope\tRope\t+~\tinfixr\t5.0\n",
    });
    expect(shown(readListing(at("listing")), "rope", "Rope")).to.deep.equal({ "+~": "infixr 5" });
  });

  it("for 0.12 put each name in its first tier, and give a vote only to nine tenths", () => {
    const popularity = popularityInDebian(
      "Package: libghc-rope-dev\n\nPackage: libghc-net-dev\nDepends: libghc-rope-dev-1.0-abc, libghc-base-dev-4-def\n",
    );
    const next = catalogue(
      ...["base A +~ infixr 1", "base B +~ infixl 9", "rope R +~ infix 2"],
      ...["text T *~ infixl 3", "rope R *~ infix 2"],
      ...["rope R ^~ infix 2", "twine T ^~ infixl 7"],
      ...["rope R %~ infix 2", "net N %~ infixl 7"],
    );
    const set = derivePopularSet(next, popularity);
    expect(shown(set, POPULAR, "base")).to.deep.equal({ "+~": "infixr 1" });
    expect(shown(set, POPULAR, "boot")).to.deep.equal({ "*~": "infixl 3" });
    expect(shown(set, POPULAR, "vote")).to.deep.equal({ "^~": "infix 2", "%~": "either 2-7" });
  });

  it("for 0.20.1 follow whole modules past their lists, and names that an import lists", () => {
    const { at } = workspace({
      "net.cabal": "",
      "src/Net.hs":
        "module Net (module Net.Hidden, (%~), (^~)) where\nimport Net.Hidden\nimport Knot ((%~))\nimport Knot\n",
      "src/Net/Hidden.hs": "module Net.Hidden (module X) where\nimport Rope as X hiding ((*~))\nimport Net as X\n",
    });
    const documented = catalogue(
      ...["rope Rope +~ infixr 1", "rope Rope *~ infixr 2", "twine Rope +~ infixl 9"],
      ...["knot Knot %~ infix 3", "knot Knot ^~ infix 4", "net Net *~ infix 5"],
    );
    const set = deriveUmbrellaSet(documented, readSources([at("net.cabal")]));
    expect(shown(set, "net", "Net")).to.deep.equal({ "+~": "infixr 1", "*~": "infixr 2", "%~": "infix 3" });
    expect(shown(set, "knot", "Knot")).to.deep.equal(shown(documented, "knot", "Knot"));
  });
});
