import { expect } from "chai";
import { format, resultOf } from "./support.js";

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");

describe("length is not nesting", () => {
  const long = {
    "a chain of 20,000 operators": `x =\n    0\n${repeat(20_000, (n) => `        + ${n}\n`)}`,
    "a list of 50,000 items": `x =\n    [ 0\n${repeat(50_000, (n) => `    , ${n}\n`)}    ]\n`,
    "a do block of 20,000 statements": `x = do\n${repeat(20_000, (n) => `    step ${n} -- so\n`)}`,
    "50,000 comment lines": `${repeat(50_000, (n) => `-- line ${n}\n`)}x = 0\n`,
    "a pattern of 20,000 conses": `f (${repeat(20_000, (n) => `a${n} : `)}rest) = 0\n`,
    "a signature of 20,000 arrows": `f :: ${repeat(20_000, () => "a -> ")}a\nf = 0\n`,
    "20,000 declarations": repeat(20_000, (n) => `x${n} = ${n}\n`),
    "20,000 imports": `${repeat(20_000, (n) => `import M${10_000 + n}\n`)}\nx = 0\n`,
  };
  for (const [name, formatted] of Object.entries(long)) {
    it(`formats ${name}`, () => {
      // The extra space makes the safety check run.
      expect(format(formatted.replace(" =", "  =")) === formatted).to.equal(true);
    });
  }
});

describe("limits", () => {
  const nested = (depth) => `x  = ${"(".repeat(depth)}0${")".repeat(depth)}\n`;

  it("formats 400 levels of nesting", () => {
    expect(format(nested(400))).to.equal(nested(400).replace("  ", " "));
  });

  it("names the limit on nesting", () => {
    const { error } = resultOf(nested(5000));
    expect(error.kind).to.equal("limit");
    expect(error.message).to.include("500");
  });

  it("names the limit on size, which counts bytes", () => {
    const { error } = resultOf(`-- ${"é".repeat(11 * 2 ** 20)}\n`);
    expect(error.kind).to.equal("limit");
    expect(error.message).to.include("20 MB");
  });
});
