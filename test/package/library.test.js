import { expect } from "chai";
import { createRequire } from "node:module";

describe("the library", () => {
  let library;
  before(() => (library = createRequire(import.meta.url)("../../dist/index.js")));

  it("exports one function", () => expect(Object.keys(library)).to.eql(["format"]));

  it("takes the keys of fourmolu.yaml, extensions and the source type", async () => {
    const result = await library.format("f = do\n a.b\n c", { indentation: 2, extensions: ["OverloadedRecordDot"] });
    expect(result).to.eql({ ok: true, text: "f = do\n  a.b\n  c\n", warnings: [] });
    const signature = await library.format("signature  S where", { "source-type": "sig" });
    expect(signature.text).to.equal("signature S where\n");
  });

  it("takes the fixities of packages", async () => {
    const text = "import Data.Conduit\n\nx =\n    a + b\n        .| c + d\n";
    expect((await library.format(text)).text)
      .to.be.a("string")
      .and.not.equal(text);
    expect((await library.format(text, { packages: ["conduit"] })).text).to.equal(text);
  });

  it("gives a syntax error as a value", async () => {
    const { ok, error } = await library.format("x = 1\n{- open\n");
    expect(ok).to.equal(false);
    expect(error).to.include({ kind: "syntax", line: 2, column: 1, offset: 6 });
  });

  const mistakes = [
    { indentation: "two" },
    { indent: 2 },
    { fixities: ["infix"] },
    { extensions: "CPP" },
    { "source-type": "lhs" },
  ];
  for (const options of mistakes) {
    it(`refuses the options ${JSON.stringify(options)}`, async () => {
      expect((await library.format("x = 1", options)).error.kind).to.equal("options");
    });
  }
});
