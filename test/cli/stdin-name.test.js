import { expect } from "chai";
import { resolveByText } from "../../server/src/cli/stdin-name.ts";
import { Projects } from "../../server/src/project/index.ts";
import { formatter } from "../format/support.js";
import { cabal, workspace } from "../project/workspace.js";
import { project } from "./command.js";

const FILES = {
  "p.cabal": cabal(`library
  hs-source-dirs: src
  exposed-modules: Shop.Cart
  default-language: GHC2021
executable one
  hs-source-dirs: app
  main-is: One.hs
  default-language: GHC2021
executable two
  hs-source-dirs: app
  main-is: Two.hs
  other-modules: Part
  default-language: Haskell2010
  default-extensions: OverloadedRecordDot`),
  "app/One.hs": "import System.IO\nmain = one\n",
  "app/Two.hs": "import System.IO\nmain = two\n",
  "app/Part.hs": "module Part where\n",
  "src/Shop/Cart.hs": "module Shop.Cart where\n",
};
const PROBE = "import qualified A\n";
const AS_ONE = ["import A qualified", "r . name"];
const AS_TWO = ["import qualified A", "r.name"];

describe("a --stdin-input-file without a folder", () => {
  const original = process.cwd();
  afterEach(() => process.chdir(original));

  function expectFormatted(folder, name, text, parts) {
    process.chdir(workspace(FILES).at(folder));
    const whole = `${text}\nx = r.name\n`;
    const { request } = resolveByText(name, whole, (source) => new Projects().resolve(source));
    for (const part of parts) expect(formatter.format(whole, request).text).to.include(part);
  }

  it("gives way to the module line", () => {
    expectFormatted("app", "One.hs", `-- module One\nmodule Part where\n${PROBE}`, AS_TWO);
    expectFormatted("src/Shop", "README.md", `module Shop.Cart where\n${PROBE}`, AS_ONE);
  });

  it("gives way to the main module that the text was edited from", () => {
    expectFormatted("app", "One.hs", PROBE + FILES["app/Two.hs"], AS_TWO);
    expectFormatted("app", "Two.hs", PROBE + FILES["app/One.hs"], AS_ONE);
    expectFormatted("app", "One.hs", PROBE + FILES["app/One.hs"], AS_ONE);
  });

  it("harms none of the files that the text may be", () => {
    expectFormatted("app", "One.hs", `${PROBE}import System.IO`, AS_TWO);
    expectFormatted("app", "One.hs", `module New where\n${PROBE}`, AS_TWO);
  });

  it("is trusted with a folder", () => expectFormatted(".", "app/One.hs", PROBE + FILES["app/Two.hs"], AS_ONE));
});

describe("--debug", () => {
  it("shows each extension with its certainty and origin", () => {
    const text = "{-# LANGUAGE CPP #-}\n#if A\n{-# LANGUAGE MagicHash #-}\n#endif\n";
    const files = { ...FILES, "app/Two.hs": text, "fourmolu.yaml": "extensions: [Arrows]" };
    const { stderr } = project(files).run("--debug -o -XGADTs app/Two.hs");
    const rows = [
      /Arrows +sure .*config/,
      /GADTs +sure .*-o/,
      /RecordDot +sure .*p\.cabal/,
      /MagicHash +possible .*CPP/,
    ];
    for (const row of rows) expect(stderr).to.match(row);
  });
});
