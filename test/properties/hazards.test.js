import { expect } from "chai";
import fc from "fast-check";
import { anyHazard } from "../../scripts/fuzz/hazards.ts";
import { anyPinnedStyle } from "../../scripts/fuzz/styles.ts";
import { resultOf } from "../format/support.js";

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 1500, unbiased: true };

describe("generated declarations that depend on their braces and spaces", () => {
  it("are formatted, under any options and edition, if they parse", () => {
    let formatted = 0;
    const property = fc.property(anyHazard, anyPinnedStyle, (text, options) => {
      const { ok, error } = resultOf(text, { options });
      if (ok) formatted++;
      else expect(error.kind).to.equal("syntax", error.message);
    });
    fc.assert(property, RUNS);
    expect(formatted).to.be.above(0.8 * RUNS.numRuns);
  });
});
