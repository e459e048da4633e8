import { expect } from "chai";
import { format, lines, resultOf } from "./support.js";

const source = [
  "module M where",
  "",
  "import Data.Function  ((&))",
  "",
  "run  x = do",
  "  first   x",
  "  --   note",
  "  y <- case x of",
  "         A   ->   a + b",
  "           & f",
  "         B   ->   2 --  two",
  "  let p  = 1",
  "      q  = [text|",
  " kept|]",
  "  last   y",
  " where",
  "   helper  1 = 1",
  "   helper  n = n",
  "",
  "other  = 0",
];

/** The lines from `start` to `end` become the replacement, and no other changes. */
function expectRange(range, [start, end], replacement, settings = {}) {
  const formatted = format(lines(...source), { ranges: [{ start: range[0], end: range[1] }], ...settings });
  expect(formatted).to.equal(lines(...source.toSpliced(start - 1, end - start + 1, ...replacement)));
}

describe("ranges", () => {
  it("formats whole declarations", () => expectRange([19, 20], [20, 20], ["other = 0"]));
  it("formats one import", () => expectRange([3, 3], [3, 3], ["import Data.Function ((&))"]));
  it("formats a statement at its block's indentation", () => expectRange([6, 6], [6, 6], ["  first x"]));
  it("formats an alternative with its comment", () => expectRange([11, 11], [11, 11], ["         B -> 2 --  two"]));
  it("formats one equation of a local function", () => expectRange([18, 18], [18, 18], ["   helper n = n"]));
  it("changes nothing for a blank line", () => expectRange([19, 19], [19, 19], [""]));
  it("changes nothing past the end", () => expectRange([30, 40], [1, 1], [source[0]]));

  it("widens to the item, and uses the fixities of the whole file", () => {
    expectRange([10, 10], [9, 10], ["         A ->", "             a + b", "                 & f"]);
  });

  it("never moves the text of a quasi-quote", () => {
    expectRange([13, 13], [13, 14], ["      q =", "          [text|", " kept|]"]);
  });

  it("formats several ranges at once", () => {
    const ranges = [20, 6, 15].map((line) => ({ start: line, end: line }));
    const expected = source.with(5, "  first x").with(14, "  last y").with(19, "other = 0");
    expect(format(lines(...source), { ranges })).to.equal(lines(...expected));
  });

  it("works while another declaration is broken, and reports its own", () => {
    const text = lines("a  = 1", "", "b = (");
    expect(format(text, { ranges: [{ start: 1, end: 1 }] })).to.equal(lines("a = 1", "", "b = ("));
    expect(resultOf(text, { ranges: [{ start: 3, end: 3 }] }).error).to.include({ kind: "syntax", line: 3 });
  });

  it("does not widen for the comments below a declaration", () => {
    const text = lines("f  = do", "  a  1", "  b  2", "", "--next", "g  = 0");
    expect(format(text, { ranges: [{ start: 3, end: 5 }] })).to.equal(
      text.replace("b  2", "b 2").replace("--n", "-- n"),
    );
  });

  it("changes no range among the pragmas of a formatted file, and their comments", () => {
    const pragmas = ["{-# LANGUAGE Arrows #-}", "-- why", "{-# LANGUAGE GADTs #-}", "-- and", "-- why"];
    const text = lines(...pragmas, "{-# OPTIONS_GHC -Wall #-}", "", "module M where");
    for (let start = 1; start <= 8; start++) {
      for (let end = start; end <= 8; end++) expect(format(text, { ranges: [{ start, end }] })).to.equal(text);
    }
  });

  it("keeps an indented top level in line", () => {
    const text = lines("module M where", "  a  = 1", "", "  b  = [q|", " x|]", "  c  = 3");
    const expected = lines("module M where", "  a = 1", "", "  b =", "      [q|", " x|]", "  c  = 3");
    expect(format(text, { ranges: [{ start: 2, end: 5 }], settle: true })).to.equal(expected);
  });

  it("touches nothing below an unclosed comment", () => {
    const [text, ranges] = [lines("{- soon", "a  = 1"), [{ start: 2, end: 2 }]];
    expect(resultOf(text, { ranges }).error).to.include({ kind: "syntax", line: 1 });
    expect(format(text, { ranges, skipBroken: true })).to.equal(text);
  });

  it("leaves a disabled region alone", () => {
    const text = lines("{- FOURMOLU_DISABLE -}", "a  = 1", "{- FOURMOLU_ENABLE -}");
    expect(format(text, { ranges: [{ start: 2, end: 2 }] })).to.equal(text);
  });

  for (const options of [{}, { indentation: 3, "newlines-between-decls": 2, respectful: false }]) {
    const formatted = format(lines(...source), { options });
    const count = formatted.split("\n").length;

    it(`changes no range of a formatted file under ${JSON.stringify(options)}`, () => {
      for (let start = 1; start <= count; start++) {
        for (let end = start; end <= count; end++) {
          expect(format(formatted, { options, ranges: [{ start, end }] }), `${start}-${end}`).to.equal(formatted);
        }
      }
    });
  }

  it("keeps the meaning for every range of a messy file", () => {
    const whole = format(lines(...source));
    for (let start = 1; start <= source.length; start++) {
      for (let end = start; end <= source.length; end++) {
        expect(format(format(lines(...source), { ranges: [{ start, end }] })), `${start}-${end}`).to.equal(whole);
      }
    }
  });
});
