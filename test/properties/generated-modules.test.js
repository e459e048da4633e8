import { expect } from "chai";
import fc from "fast-check";
import { anyStyle } from "../../scripts/fuzz/styles.ts";
import { loadFormatter } from "../../server/src/load-formatter.ts";
import { requestFor } from "../../shared/src/request.ts";
import { outline, parse } from "../syntax/support.js";
import { anyModule } from "./modules.js";

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 500 };
const formatter = await loadFormatter();

function format(text, style, rest) {
  const result = formatter.format(text, requestFor(style, rest));
  expect(result.error).to.equal(undefined, result.error?.message);
  return result.text;
}

// Neither measure uses the formatter's own safety check, so a hole in that cannot hide a fault.
const treeOf = (text) => parse(text).declarations.map((declaration) => outline(declaration, text));
const notesOf = (text) => (text.match(/note\d+/g) ?? []).sort();

describe("generated modules under random options", () => {
  it("keep their tree and their comments", () => {
    const property = fc.property(anyModule, anyStyle, (text, style) => {
      const formatted = format(text, style);
      expect(treeOf(formatted)).to.deep.equal(treeOf(text));
      expect(notesOf(formatted)).to.deep.equal(notesOf(text));
    });
    fc.assert(property, RUNS);
  });

  it("settle", () => {
    // In some places Fourmolu moves the later lines of a block comment further right on every pass.
    const withShortComments = anyModule.map((text) => text.replace(/\n *-\}/g, " -}"));
    const property = fc.property(withShortComments, anyStyle, (text, style) => {
      const settled = format(text, style, { settle: true });
      expect(format(settled, style)).to.equal(settled);
    });
    fc.assert(property, RUNS);
  });
});
