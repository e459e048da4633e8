import { expect } from "chai";
import { CART, SHOP } from "../fixity/shop.js";
import { project } from "./command.js";

const operatorsIn = ({ stderr }) => stderr.slice(stderr.indexOf(": operators\n")).split("\n").slice(1).join("\n");

describe("--debug on operators", () => {
  it("gives lines that, added to the config, make the operators known", () => {
    const { run, write } = project(SHOP);
    const before = operatorsIn(run(["--debug", "src/Shop/Cart.hs"]));
    expect(before).to.equal(
      [
        "  & is infixl 9, the default, as its fixity is unknown",
        "    Shop.Prelude re-exports it from Data.Function. Add to fourmolu.yaml:",
        "      reexports:",
        "        - module Shop.Prelude exports Data.Function",
        "  #> is infixl 9, the default, as its fixity is unknown",
        "    Shop.Doc declares it, but declarations in the code do not count. Add to fourmolu.yaml:",
        "      fixities:",
        "        - 'infixr 5 #>'\n",
      ].join("\n"),
    );
    write("fourmolu.yaml", before.match(/^ {6}.*\n/gm).join(""));
    expect(operatorsIn(run(["--debug", "src/Shop/Cart.hs"]))).to.equal(
      "  & is infixl 1, from Data.Function (base) through Shop.Prelude\n  #> is infixr 5, stated in the fixities option\n",
    );
  });

  it("reads standard input, and gives a .ormolu its own kind of line", () => {
    const { run } = project({ ...SHOP, ".ormolu": "" });
    const result = run(["--debug", "--stdin-input-file", "src/Shop/New.hs"], { input: CART });
    expect(operatorsIn(result)).to.include("Add to .ormolu:\n      infixr 5 #>\n");
  });

  it("names each of the sources that disagree, and asks for no line that repeats the default", () => {
    const source = "import Control.Lens\nimport Data.Aeson\nimport Shop.Doc\nx = a .= b <!> c\n";
    const { run } = project({ ...SHOP, "src/Shop/Cart.hs": source });
    expect(operatorsIn(run(["--debug", "src/Shop/Cart.hs"])).split("\n")).to.deep.equal([
      "  .= is of precedence 4 to 8 with no one direction, as its sources disagree: " +
        "infix 4 from Control.Lens.Setter (lens) through Control.Lens; infixr 8 from Data.Aeson (aeson)",
      "  <!> is infixl 9, the default, as its fixity is unknown",
      "",
    ]);
  });
});
