import { expect } from "chai";
import { directiveWords } from "../../shared/src/source/raw-lines.ts";
import { variantsOf } from "../../shared/src/source/variants.ts";
import { expectStable, format, lines, resultOf } from "./support.js";

const cpp = (...texts) => lines("{-# LANGUAGE CPP #-}", "", ...texts);
const settingsWith = (options = {}, rest = {}) => ({ options: { "cpp-branches": "format", ...options }, ...rest });

/** The result is also what a run without the key leaves alone, and that run gives Fourmolu's bytes. */
function expectFormatted(input, expected, options) {
  expectStable(cpp(...input), cpp(...expected), settingsWith(options));
  expect(format(cpp(...expected), { options })).to.equal(cpp(...expected));
  expect(resultOf(cpp(...input), settingsWith(options)).notes).to.eql([]);
}

function expectKept(input, reason) {
  const result = resultOf(cpp(...input, "", "z  = 0"), settingsWith());
  expect(result.text).to.equal(cpp(...input, "", "z = 0"));
  expect(result.notes.map(({ message }) => message).join()).to.match(reason);
}

describe("cpp-branches: format", () => {
  it("is off unless asked for", () => {
    expectStable(cpp("#if A", "a  = 1", "#endif"), cpp("#if A", "a  = 1", "#endif"));
  });

  it("formats whole declarations, in nested conditionals too", () => {
    expectFormatted(
      ["#if A", "a  = 1", "#  if B", "", "", "b  = 2", "#  endif", "#elif C", "a  = 3", "#else", "a  = 4", "#endif"],
      ["#if A", "a = 1", "#  if B", "", "b = 2", "#  endif", "#elif C", "a = 3", "#else", "a = 4", "#endif"],
    );
  });

  it("sorts imports within a branch and never across a directive", () => {
    expectFormatted(
      ["import Z", "#if A", "import  D", "import C", "#else", "import B", "#endif", "import A"],
      ["import Z", "#if A", "import C", "import D", "#else", "import B", "#endif", "import A"],
    );
  });

  it("sorts the items of an import within a branch", () => {
    expectFormatted(
      ["import M (z, y", "#if A", "  , c, b", "#endif", "  , a)"],
      ["import M (", "    y,", "    z,", "#if A", "    b,", "    c,", "#endif", "    a,", " )"],
    );
  });

  const exports = ["module M", "  ( north", "#if A", "  , drift", "#endif", "  , south) where"];

  it("moves the commas of an export list across directives", () => {
    expectFormatted(exports, ["module M (", "    north,", "#if A", "    drift,", "#endif", "    south,", ") where"]);
    expectFormatted(
      exports,
      ["module M", "    ( north", "#if A", "    , drift", "#endif", "    , south", "    ) where"],
      {
        "import-export-style": "leading",
      },
    );
  });

  it("leaves a comma on its side where moving it would break a variant", () => {
    expectFormatted(
      ["xs = [", "#if A", "  f  1,", "#endif", "  g  2]"],
      ["xs =", "    [", "#if A", "      f 1,", "#endif", "      g 2", "    ]"],
    );
  });

  it("ends each export with its comma even where a list of members cannot", () => {
    expectFormatted(
      ["module M (a", "#if A", "  , T(X", "#if B", "  , Y", "#endif", "  )", "#endif", "  ) where"],
      [
        "module M (",
        "    a,",
        "#if A",
        "    T (",
        "        X",
        "#if B",
        "        , Y",
        "#endif",
        "    ),",
        "#endif",
        ") where",
      ],
    );
  });

  it("keeps a comment on its side of a directive", () => {
    expectFormatted(
      ["xs = [ f  1", "-- new", "#if A", "  , g  2", "#endif", "  ]"],
      ["xs =", "    [ f 1", "-- new", "#if A", "    , g 2", "#endif", "    ]"],
    );
  });

  it("moves no arrow to where Fourmolu would refuse it", () => {
    expectFormatted(
      ["f ::  A", "#if A", "  ->  B", "#else", "  ->  C", "#endif"],
      ["f ::", "    A", "#if A", "    -> B", "#else", "    -> C", "#endif"],
    );
  });

  it("formats members", () => {
    expectFormatted(
      ["instance C T where", "  a  = 1", "#if A", "  b  = 2", "#else", "  b  = 3", "#endif"],
      ["instance C T where", "    a = 1", "#if A", "    b = 2", "#else", "    b = 3", "#endif"],
    );
  });

  it("puts a `where` that Fourmolu would drop into the branches", () => {
    expectFormatted(
      ["instance C T where", "#if A", "  b  = 2", "#elif B", "#else", "  b  = 3", "#endif"],
      ["instance C T", "#if A", "  where", "    b = 2", "#elif B", "#else", "  where", "    b = 3", "#endif"],
    );
    expectFormatted(
      ["data T where", "#if A", " A  :: T", "#endif"],
      ["data T", "#if A", "  where", "    A :: T", "#endif"],
    );
  });

  it("leaves that `where` in place in a file that Fourmolu refuses", () => {
    const refused = ["", "xs =", "    [ 1", "#if A", "    , 2", "#endif", "    ]"];
    expectFormatted(
      ["instance C T where", "#if A", "  b  = 2", "#endif", ...refused],
      ["instance C T where", "#if A", "    b = 2", "#endif", ...refused],
    );
  });

  it("formats a head that differs between branches", () => {
    expectFormatted(
      ["#if A", "instance  C T where", "#else", "instance D T=>C T where", "#endif", "  a  = 1"],
      ["#if A", "instance C T where", "#else", "instance (D T) => C T where", "#endif", "    a = 1"],
    );
  });

  it("formats constructors and fields", () => {
    expectFormatted(
      [
        "data T = A  Int",
        "#if A",
        "  | B { x::Int",
        "#if B",
        "      , y::Int",
        "#endif",
        "      }",
        "#endif",
        "  deriving Eq",
      ],
      [
        "data T",
        "    = A Int",
        "#if A",
        "    | B",
        "        { x :: Int",
        "#if B",
        "        , y :: Int",
        "#endif",
        "        }",
        "#endif",
        "    deriving (Eq)",
      ],
    );
  });

  it("formats statements, guards and alternatives", () => {
    expectFormatted(
      [
        "f x",
        "  | x>0 = do",
        "     a  1",
        "#if A",
        "     b  2",
        "#endif",
        "#if B",
        "  | x<0 = case x of",
        "     1->c",
        "#if C",
        "     2->d",
        "#endif",
        "#endif",
      ],
      [
        "f x",
        "    | x > 0 = do",
        "        a 1",
        "#if A",
        "        b 2",
        "#endif",
        "#if B",
        "    | x < 0 = case x of",
        "        1 -> c",
        "#if C",
        "        2 -> d",
        "#endif",
        "#endif",
      ],
    );
  });

  it("keeps code that goes on with the item above its conditional", () => {
    expectFormatted(
      ["total = base", "#if A", "base  = 1", "#else", "     where base  = 2", "#endif"],
      ["total = base", "#if A", "base = 1", "#else", "  where", "    base = 2", "#endif"],
    );
  });

  it("needs no code in a branch that stops the build", () => {
    expectFormatted(
      ["a =", "#if A", "  f  1", "#else", "#error  no", "#endif"],
      ["a =", "#if A", "    f 1", "#else", "#error  no", "#endif"],
    );
  });

  it("formats only the selected lines of a range", () => {
    const text = cpp("#if A", "a  = 1", "", "b  = 2", "#endif", "c  = 3");
    const ranged = (start, end) => format(text, settingsWith({}, { ranges: [{ start, end }] }));
    expect(ranged(6, 6)).to.equal(text.replace("b  =", "b ="));
    expect(ranged(6, 8)).to.equal(text.replace("b  =", "b =").replace("c  =", "c ="));
  });

  it("reads a branch with the extensions that another conditional may switch on", () => {
    const pragma = ["#if A", "{-# LANGUAGE OverloadedRecordDot #-}", "#endif", ""];
    expectFormatted(
      [...pragma, "#if A", "a  = b.c", "#endif", "", "d = [ e", "#if A", "  , f.g", "#endif", "  ]"],
      [...pragma, "#if A", "a = b.c", "#endif", "", "d =", "    [ e", "#if A", "    , f.g", "#endif", "    ]"],
    );
  });

  it("sorts the pragmas of a branch only if their order does not matter", () => {
    const branch = (...names) => ["#if A", ...names.map((name) => `{-# ${name} #-}`), "#endif"];
    expectFormatted(branch("LANGUAGE  GADTs", "LANGUAGE Arrows"), branch("LANGUAGE Arrows", "LANGUAGE GADTs"));
    expectFormatted(branch("OPTIONS_GHC  -w", "OPTIONS_GHC -Wall"), branch("OPTIONS_GHC -w", "OPTIONS_GHC -Wall"));
  });

  describe("and macros", () => {
    it("copies directives, bodies and calls", () => {
      const define = ["#define  PAIR(a,b)  (a, \\", "     b)"];
      expectFormatted(
        [...define, "#if  A", "p  = PAIR(1,2)+MIN_OF(x,y)", "#endif"],
        [...define, "#if  A", "p = PAIR(1,2) + MIN_OF(x,y)", "#endif"],
      );
    });

    it("puts no parentheses around what may be a pragma", () => {
      expectFormatted(
        ["#if A", "instance  OVERLAP_ D a => C a", "#endif"],
        ["#if A", "instance OVERLAP_ D a => C a", "#endif"],
      );
    });

    it("keeps an item that is Haskell only after expansion, and formats the rest", () => {
      expectKept(["#define VARS(x) x", "f  :: forall VARS(a b) . T"], /once its macros are expanded/);
    });

    it("keeps an item whose error is at a macro from elsewhere", () => {
      expectKept(['#include "calls.h"', 'foreign import  CALLCONV "sin" sine :: F'], /once its macros/);
      expectKept(
        ["#if A", "#endif", "instance  C T where", "  a  = 1", "  MORE_MEMBERS", "  b  = 2"],
        /once its macros/,
      );
    });

    it("formats the rest of the branch that holds such an item", () => {
      const item = ["-- | Sine.", 'foreign import  CALLCONV "sin" sine :: F'];
      const result = resultOf(cpp("#if A", "a  = 1", "", ...item, "b  = 2", "#endif"), settingsWith());
      expect(result.text).to.equal(cpp("#if A", "a = 1", "", ...item, "b = 2", "#endif"));
      expect(result.notes.map(({ line }) => line)).to.eql([7]);
    });

    it("keeps a branch whose macro opens a block", () => {
      expectKept(["#define BEGIN do", "#if A", "m = BEGIN", "  f x", "  g y", "#endif"], /macro/);
    });
  });

  describe("keeps as written, and says why,", () => {
    it("a branch that does not parse, but not the others", () => {
      const result = resultOf(cpp("#if A", "a  = )", "#else", "a  = 1", "#endif"), settingsWith());
      expect(result.text).to.equal(cpp("#if A", "a  = )", "#else", "a = 1", "#endif"));
      expect(result.notes).to.have.length(1);
      expect(result.notes[0]).to.include({ line: 4, column: 6 });
    });

    it("a branch that cannot be lexed", () => expectKept(["#if A", 'a  = "', "#endif"], /branch stays as written/));
    it("`#if 0`", () => expectKept(["#if 0", "some  old notes", "#endif"], /#if 0/));
    it("an item that includes a file", () => expectKept(["xs  = [", '#include "xs"', "  ]"], /#include/));

    it("statements that one branch puts into a block of its own", () => {
      const branch = ["#ifndef A", "#else", "    when a $ do", "#endif"];
      expectKept(["go = do", ...branch, "", "        b"], /would lose its indentation/);
    });

    it("an item with a disabled region", () => {
      const region = ["{- FOURMOLU_DISABLE -}", "  , 2  ", "{- FOURMOLU_ENABLE -}"];
      expectKept(["xs  = [1", "#if A", ...region, "#endif", "  ]"], /disabled/);
    });
  });

  it("leaves a disabled region in a branch alone", () => {
    const region = ["{- FOURMOLU_DISABLE -}", "b  = 2", "{- FOURMOLU_ENABLE -}"];
    expectFormatted(["#if A", "a  = 1", ...region, "#endif"], ["#if A", "a = 1", ...region, "#endif"]);
  });
});

describe("the variants of a text", () => {
  it("include those with every symbol set and with none", () => {
    const text = ["ifndef", "ifdef", "ifdef", "ifdef", "ifndef"].flatMap((word) => [`#${word} A`, word, "#endif"]);
    const kept = [...variantsOf(directiveWords(text))].map((variant) => text.filter((_, at) => variant[at]).join());
    expect(kept).to.include.members(["ifdef,ifdef,ifdef", "ifndef,ifndef"]);
  });

  const variantsIn = (text) =>
    [...variantsOf(directiveWords(text))].map((variant) => text.filter((_, index) => variant[index]).join(""));

  it("reach every branch, however deep", () => {
    const text = [
      "#if",
      "a",
      "#if",
      "b",
      "#elif",
      "c",
      "#endif",
      "#elif",
      "d",
      "#else",
      "#if",
      "e",
      "#else",
      "f",
      "#endif",
      "#endif",
    ];
    expect(variantsIn(text)).to.have.members(["ab", "ac", "a", "d", "e", "f"]);
  });

  it("try neighbours against each other", () => {
    expect(variantsIn(["#if", "a", "#endif", "#if", "b", "#endif"])).to.have.members(["ab", "a", "b", ""]);
  });

  it("are few for many conditionals", () => {
    expect(variantsIn(Array(200).fill(["#if", "a", "#else", "b", "#endif"]).flat()).length).to.be.below(20);
  });
});
