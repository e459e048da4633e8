import { expect } from "chai";
import fc from "fast-check";
import { anyStyle } from "../../scripts/fuzz/styles.ts";
import { format, resultOf } from "../format/support.js";
import { outline, parse } from "../syntax/support.js";
import { anyModule } from "./modules.js";

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 100) };

// In some places Fourmolu moves the later lines of a block comment further right on every pass.
const withShortComments = anyModule.map((text) => text.replace(/\n *-\}/g, " -}"));
const withoutComments = anyModule.map((text) => text.replace(/-- note\d+|\{-[^}]*-\}/g, ""));
const onLongLines = withoutComments.map((text) => text.replace(/\s+ /g, " "));

/** Checks `claim` on the result with a width, and on the settled result without. */
function holds(modules, widths, claim) {
  const property = fc.property(modules, anyStyle, fc.integer(widths), (text, style, width) => {
    const off = { ...style, "column-limit": "none", "line-width": "none" };
    const on = { ...off, "line-width": width };
    const { ok, text: plain } = resultOf(text, { options: off, settle: true });
    fc.pre(ok);
    claim({ text, plain, fitted: format(text, { options: on }), off, on, width });
  });
  fc.assert(property, RUNS);
}

const ANY_WIDTH = { min: 10, max: 100 };
const anyLayout = fc.oneof(withShortComments, onLongLines);
const treeOf = (text) => parse(text).declarations.map((declaration) => outline(declaration, text));
const notesOf = (text) => (text.match(/note\d+/g) ?? []).sort();
const declarationsOf = (text) => parse(text).declarations.map(({ start, end }) => text.slice(start, end));
const fits = (text, width) => text.split("\n").every((line) => line.length <= width);

/** How many letters and digits come before each line. */
function lineStartsOf(text) {
  let count = 0;
  return text.split("\n").map((line) => (count += line.replace(/\W/g, "").length));
}

/** `if-style: hanging` puts a block below `then` or `else` only while it is on one line. */
const withFirmBreaks = (text, style) =>
  style["if-style"] === "hanging" ? text.replace(/\b(then|else)\n(?=.*(\bdo\b|\bcase\b|\\))/g, "$1") : text;

describe("line-width, on generated modules under random options", () => {
  it("keeps the tree and the comments", () => {
    holds(anyLayout, ANY_WIDTH, ({ text, fitted }) => {
      expect(treeOf(fitted)).to.deep.equal(treeOf(text));
      expect(notesOf(fitted)).to.deep.equal(notesOf(text));
    });
  });

  it("gives a text that no further run changes, with the key or without", () => {
    holds(anyLayout, ANY_WIDTH, ({ fitted, on, off }) => {
      expect(format(fitted, { options: on })).to.equal(fitted);
      expect(format(fitted, { options: off })).to.equal(fitted);
    });
  });

  it("never joins lines, and leaves alone a declaration that fits", () => {
    holds(fc.oneof(withoutComments, onLongLines), ANY_WIDTH, ({ plain, fitted, off, width }) => {
      // A mend restyles the whole module, and a break can make it needless.
      fc.pre(format(plain, { options: off, unsafe: true }) === plain);
      expect(lineStartsOf(fitted)).to.include.members(lineStartsOf(withFirmBreaks(plain, off)));
      const after = declarationsOf(fitted);
      declarationsOf(plain).forEach((before, index) => {
        if (fits(before, width)) expect(after[index]).to.equal(before);
      });
    });
  });

  it("makes every line fit if there is room for the nesting", () => {
    holds(onLongLines, { min: 120, max: 160 }, ({ plain, fitted, width, on, off }) => {
      fc.pre(on.indentation !== 8);
      // Where Fourmolu's layout does harm on one line, it may on several, and the line then stays long.
      fc.pre(format(plain, { options: off, unsafe: true }) === plain);
      expect(fitted).to.satisfy((text) => fits(text, width));
    });
  });
});
