import { expect } from "chai";
import { verbatim } from "../../shared/src/pipeline/common/formatted.ts";
import { settle } from "../../shared/src/pipeline/common/settle.ts";
import { format, lines, resultOf } from "./support.js";

function expectSkipped(input, expected, errorLines) {
  const result = resultOf(lines(...input), { skipBroken: true });
  expect(result.text).to.equal(lines(...expected));
  expect(result.skipped.map(({ line }) => line)).to.deep.equal(errorLines);
  expect(resultOf(lines(...input)).error.kind).to.equal("syntax");
}

describe("files in mid-edit", () => {
  it("formats around each broken declaration", () => {
    expectSkipped(
      ["a  = 1", "", "--  why", "b  = (1,", "", "c  = 3", "d  =", "e  = 5"],
      ["a = 1", "", "--  why", "b  = (1,", "", "c = 3", "d  =", "e = 5"],
      [4, 7],
    );
  });

  it("formats the declarations below a broken header or import", () => {
    expectSkipped(["module M (a,, where", "import  ", "a  = 1"], ["module M (a,, where", "import  ", "a = 1"], [1, 2]);
  });

  for (const [name, opener] of Object.entries({ comment: "b  = 2 {- so", string: 'b  = "so', quote: "b  = [q|so" })) {
    it(`touches nothing after an unclosed ${name}`, () => {
      expectSkipped(["a  = 1", "", opener, "", "c  = 3"], ["a = 1", "", opener, "", "c  = 3"], [3]);
    });
  }
});

describe("settling", () => {
  const options = { "column-limit": 40 };
  const text = lines("total = combine alphaValue betaValue gammaValue deltaValue $ rest");

  it("repeats until the text is stable", () => {
    const once = format(text, { options });
    const settled = format(text, { options, settle: true });
    expect(format(once, { options })).to.not.equal(once);
    expect(format(settled, { options })).to.equal(settled);
  });

  it("keeps the first result of a text that never settles", () => {
    const drift = (before) => verbatim(` ${before}`);
    expect(settle("a", drift("a"), drift).text).to.equal(" a");
  });

  it("reports a second pass that differs", () => {
    expect(resultOf(text, { options, checkIdempotence: true }).error.kind).to.equal("not-idempotent");
  });
});
