import { expect } from "chai";
import { proposeFixities } from "../../server/src/project/fixities/index.ts";
import { validateOptions } from "../../shared/src/options/validate.ts";
import { requestFor } from "../../shared/src/request.ts";
import { SHOP } from "./shop.js";

function propose(texts, options = {}) {
  const request = requestFor(options);
  const fixity = { ...request.fixity, packages: ["base", "aeson", "megaparsec"] };
  const files = texts.map((text, index) => ({ path: `${index}.hs`, text }));
  const proposals = proposeFixities(files, () => ({ ...request, fixity }));
  for (const { key, lines } of proposals) expect(validateOptions({ [key]: lines }).ok, lines.join()).to.equal(true);
  return proposals;
}

const linesFor = (...texts) => propose(texts).flatMap(({ lines }) => lines);

describe("proposeFixities", () => {
  it("says which operators and which module a proposal concerns", () => {
    const proposals = propose(Object.values(SHOP));
    expect(proposals[0]).to.deep.include({ key: "fixities", lines: ["infixr 5 #>"], operators: ["#>"] });
    const prelude = proposals.find(({ module }) => module === "Shop.Prelude");
    expect(prelude.lines).to.deep.equal([
      'module Shop.Prelude exports "aeson" Data.Aeson',
      "module Shop.Prelude exports Data.Function",
    ]);
    expect(prelude.operators).to.include.members([".=", "&"]);
  });

  for (const [what, text, expected] of [
    ["a list over two lines, with CRLF", "infixl 3 <+,\r\n  `orElse`\r\n", ["infixl 3 <+", "infixl 3 `orElse`"]],
    [
      "a method, a namespace and no precedence",
      "class C a where\n  infix 4 type ~~\ninfixr %%\n",
      ["infix 4 ~~", "infixr 9 %%"],
    ],
    ["an operator that starts like a comment", "infixr 0 --> -- implies\n", ["infixr 0 -->"]],
    ["comments", "{- {- -}\ninfixl 1 +++\n-}\n-- infixl 2 ***\n", []],
    ["a string that opens no comment", 'a = "{-"\nb = \'"\'\ninfixl 1 +++\n', ["infixl 1 +++"]],
    [
      "both branches of a conditional",
      "#if X\ninfixl 1 +++\n#else\ninfixl 2 +++\n#endif\n",
      ["infixl 1 +++", "infixl 2 +++"],
    ],
    ["the default fixity", "infixl 9 +++\n", []],
    ["a long string", `a = "${"x\\n".repeat(1_000_000)}"\ninfix 1 +++\n`, ["infix 1 +++"]],
    ["the implicit Prelude", "#!/usr/bin/env runghc\nmodule P (module Prelude) where\n", ["module P exports Prelude"]],
    [
      "a qualified name",
      "module P ((F.&)) where\nimport qualified Data.Function as F\n",
      ["module P exports Data.Function"],
    ],
    [
      "a class's members",
      "module P (Alternative (..)) where\nimport Control.Applicative\n",
      ["module P exports Control.Applicative"],
    ],
    [
      "a built-in re-export",
      "module P (module Control.Lens) where\nimport Control.Lens\n",
      ['module P exports "lens" Control.Lens'],
    ],
    ["a module of which no operator passes", "module P (module X) where\nimport Data.Function as X (fix)\n", []],
    ["imports that are not exported", "module P (f) where\nimport Data.Function\n", []],
    ["a Prelude of the project's own", 'module Prelude (module Prelude) where\nimport "base" Prelude\n', []],
    ["what a library passes on unlisted", "import Text.Megaparsec\na = b <|> c\n", ["infixl 3 <|>"]],
  ]) {
    it(`reads ${what}`, () => expect(linesFor(text)).to.deep.equal(expected));
  }

  it("ends on modules that export each other", () => {
    const exporting = (name, other) => `module ${name} (module X) where\nimport ${other} as X\nimport Data.Bits as X\n`;
    expect(linesFor(exporting("A", "B"), exporting("B", "A"))).to.deep.equal([
      "module A exports Data.Bits",
      "module B exports Data.Bits",
    ]);
  });

  it("proposes no re-exports for 0.12, which has none", () => {
    const keys = propose(Object.values(SHOP), { "fourmolu-version": "0.12" }).map(({ key }) => key);
    expect(keys).to.deep.equal(["fixities", "fixities"]);
  });
});
