import { expect } from "chai";
import { expectStable, lines, resultOf } from "./support.js";

const CPP = ["{-# LANGUAGE CPP #-}", ""];

describe("disabled regions", () => {
  it("copies the region and tidies its markers", () => {
    expectStable(
      lines("a  = 1", "", "  {-  ORMOLU_DISABLE -} -- why", "b  = 2", "{-FOURMOLU_ENABLE-}", "c  = 3"),
      lines("a = 1", "", "{- ORMOLU_DISABLE -} -- why", "b  = 2", "{- FOURMOLU_ENABLE -}", "c = 3"),
    );
  });

  it("runs to the end of the file if it is never closed", () => {
    expectStable(
      lines("a  = 1", "{- FOURMOLU_DISABLE -}", "b  = ("),
      lines("a = 1", "{- FOURMOLU_DISABLE -}", "b  = ("),
    );
  });

  it("leaves a declaration with a region inside as it is", () => {
    const table = ["table  =", "  [ 1", "  {- FOURMOLU_DISABLE -}", "  , 2,  3", "  {- FOURMOLU_ENABLE -}", "  ]", ""];
    expectStable(lines(...table, "z  = 0"), lines(...table, "z = 0"));
  });

  it("takes no notice of markers in a comment or a quasi-quote", () => {
    const comment = ["{- old", "{- FOURMOLU_DISABLE -}", "-}", ""];
    const quote = ["    [text|", "{- FOURMOLU_DISABLE -}", "|]", ""];
    expectStable(lines(...comment, "a  =", ...quote, "b  = 2"), lines(...comment, "a =", ...quote, "b = 2"));
  });

  it("infers fixities from the imports in a region", () => {
    const region = ["{- FOURMOLU_DISABLE -}", "import Data.Function ((&))", "{- FOURMOLU_ENABLE -}", ""];
    expectStable(lines(...region, "x = a + b", "  & f"), lines(...region, "x =", "    a + b", "        & f"));
  });

  it("keeps a #! line", () => {
    expectStable(lines("#!/usr/bin/env runghc", "main  = pure ()"), lines("#!/usr/bin/env runghc", "main = pure ()"));
  });
});

describe("a blank line that `newlines-between-decls` adds beside a directive, which Fourmolu refuses", () => {
  const settings = { options: { "newlines-between-decls": 2 } };
  const conditional = ["#if X", "#endif"];

  it("is settled above it", () => {
    expectStable(
      lines(...CPP, "import A", ...conditional),
      lines(...CPP, "import A", "", "", ...conditional),
      settings,
    );
  });

  it("is settled below it", () => {
    const above = [...CPP, "a = 1"];
    expectStable(
      lines(...above, ...conditional, "b = 2"),
      lines(...CPP, "", "a = 1", ...conditional, "", "", "b = 2"),
      settings,
    );
  });
});

describe("line markers", () => {
  for (const [name, header] of Object.entries({ "with CPP": CPP, "without CPP": [] })) {
    it(`are copied ${name}`, () => {
      const inside = ["b  = f", '# 7 "G.y" 2', "  1", "#pragma GCC  x"];
      expectStable(
        lines('# 1  "G.y"', ...header, "a  = 1", '#line 30 "G.y"', ...inside, "c  = 3"),
        lines('# 1  "G.y"', ...header, "a = 1", '#line 30 "G.y"', ...inside, "c = 3"),
      );
    });
  }

  it("do not hide the pragmas below them", () => {
    const header = ['# 1 "G.y"', "{-# LANGUAGE OverloadedRecordDot #-}", ""];
    expectStable(lines(...header, "a  = b.c"), lines(...header, "a = b.c"));
  });

  it("may lie in a range", () => {
    const text = lines("a  = 1", '# 2 "G.y"', "b  = 2");
    expectStable(text, text.replaceAll("  ", " "), { ranges: [{ start: 1, end: 3 }], settle: true });
  });
});

describe("CPP", () => {
  it("copies conditionals and continued definitions between declarations", () => {
    const raw = ["#define TWICE(x) \\", "   x  x", "#if A", "b  = 1", "#else", "b  = 2", "#endif"];
    expectStable(lines(...CPP, "a  = 0", ...raw, "c  = 3"), lines(...CPP, "a = 0", ...raw, "c = 3"));
  });

  const verbatim = {
    "an export list": ["module M (a,", "#if B", "  b,", "#endif", "  c) where"],
    "an import": ["import  N (a,", "#if B", "  b,", "#endif", "  c)"],
    "a list": ["-- the steps", "steps  = [ a", "#if B", "  , b", "#endif", "  ]"],
    "a do block that would lose a statement": ["go  = do", "    a", "", "#if B", "    b", "#endif", "", "    c"],
    "a do block that would move away from it": ["go  = do", "        a", "#if B", "        b", "#endif"],
    "an instance that would lose its where": ["instance  C T where", "#if B", "  m = 1", "#endif"],
    "an instance whose members a header holds": ["instance  C T where", '#include "members.h"'],
    "a conditional with a definition inside": ["#if A", "#define B", "x  = 1", "#else", "x  = 2", "#endif"],
    "an instance that takes over the members of one in a conditional": [
      "instance  C T where",
      "  m = 1",
      "#if B",
      "instance D T where",
      "#endif",
      "  n = 2",
    ],
    "a block that a conditional may leave open": ["go  = do", "  a", "#if B", "on = do", "#endif", "  b <- c", "  d"],
    "an item that parses once its macro is expanded": ["#define VARS(x) x", "f  :: forall VARS(a b) . T"],
    "a calling convention that is a macro": ['foreign import  CALLCONV "sin" sine :: F'],
    "a call whose arguments are no expressions": ["MAKE_INSTANCE(Eq a => T a,where)"],
    "a call that stands for fields": ["data T  = T { MORE_FIELDS(a), b :: Int }"],
    "a Haddock whose backslash would join it to the code": ["-- | A fork: / \\"],
    "a Haddock that would end in a backslash": ["{- | A fork: / \\ -}", "#define FORK"],
    "an operator whose backslash would end the line": ["import  N (( -- minus", "  \\\\))"],
    "a directive that Fourmolu does not know": ["#error  don't"],
    "a comment": ["{-  note", "#if A", "  so", "#endif", "-}"],
  };
  for (const [name, item] of Object.entries(verbatim)) {
    it(`leaves ${name} as it is and formats the rest`, () => {
      expectStable(lines(...CPP, ...item, "", "z  = 0"), lines(...CPP, ...item, "", "z = 0"));
    });
  }

  const losingTheirMargin = {
    "a blank line and a directive follow": ["go = do", "#if B", "  a", "#endif", "  b", "", "#define C"],
    "a comment ends the file": ["go = a", "#if B", "  where", "#endif", "    a = 1", "-- the end"],
    "their `do` stands in a conditional": ["#if B", "go = do", "#else", "go = f $ do", "#endif", "", "  a", "  b"],
    "the `do` of a statement does": ["go = do", "    a", "#if B", "    f $ do", "#endif", "", "        b"],
  };
  for (const [name, item] of Object.entries(losingTheirMargin)) {
    it(`keeps the indentation of the lines below a conditional when ${name}`, () => {
      expectStable(lines(...CPP, "z  = 0", "", ...item), lines(...CPP, "z = 0", "", ...item));
    });
  }

  it("formats around a conditional in a block that was flush already", () => {
    expectStable(
      lines(...CPP, "go  = do", "    a", "#if B", "    f $ do", "    b", "#endif"),
      lines(...CPP, "go = do", "    a", "#if B", "    f $ do", "    b", "#endif"),
    );
  });

  it("formats around a conditional inside a declaration when that does no harm", () => {
    const raw = ["#if B", "    deriving Eq", "#endif"];
    expectStable(lines(...CPP, "data T  = T", ...raw), lines(...CPP, "data T = T", ...raw));
  });

  it("keeps an indented top level in line with a conditional", () => {
    const raw = ["#if B", "  b  = 2", "#endif"];
    expectStable(lines(...CPP, ...raw, "", "  a  = 1"), lines("  {-# LANGUAGE CPP #-}", "", ...raw, "", "  a = 1"));
  });

  it("keeps the pieces of an indented top level in line with each other", () => {
    const body = ["  a = 1", "", "  b = 2", "#define C", "  d = 3"];
    expectStable(lines(...body), lines(...body), { ghcOptions: ["-XCPP"] });
  });

  it("formats a Haddock whose backslashes join only its own lines", () => {
    expectStable(
      lines(...CPP, "-- | A fork:", "--   / \\", "--  a   b", "a  = 1"),
      lines(...CPP, "{- | A fork:", "  / \\", " a   b", "-}", "a = 1"),
    );
  });

  it("never turns a line of a Haddock into a directive", () => {
    const doc = ["-- | Needs", "-- #include <time.h>"];
    expectStable(lines(...CPP, ...doc, "a  = 1"), lines(...CPP, ...doc, "a = 1"));
  });

  const lineUp = {
    "that end an instance": [
      ["instance C T where", "  m = 1", "#if B", "  n  =", "    2", "#endif"],
      ["instance C T where", "    m = 1", "#if B", "    n  =", "      2", "#endif"],
    ],
    "in the middle of a class": [
      ["class C a where", "      m :: a", "#if B", "      n  :: a", "#endif", "      o :: a"],
      ["class C a where", "    m :: a", "#if B", "    n  :: a", "#endif", "    o :: a"],
    ],
    "in a fourth branch": [
      ["instance C T where", "  m = 1", "#if A", "#elif B", "#elif C", "#else", "  n  = 2", "#endif"],
      ["instance C T where", "    m = 1", "#if A", "#elif B", "#elif C", "#else", "    n  = 2", "#endif"],
    ],
    "that only a macro makes": [
      ["instance C T where", "  m = 1", "#if B", "  MEMBER(n,)", "#endif"],
      ["instance C T where", "    m = 1", "#if B", "    MEMBER(n,)", "#endif"],
    ],
  };
  for (const [name, [input, expected]] of Object.entries(lineUp)) {
    it(`lines up members ${name}`, () => expectStable(lines(...CPP, ...input), lines(...CPP, ...expected)));
  }

  it("leaves an item as it is if spaces would change what its macro expands to", () => {
    const item = ["#define NAME(a,b) a/**/b", "x  = NAME(fo,o)", ""];
    expectStable(lines(...CPP, ...item, "z  = 0"), lines(...CPP, ...item, "z = 0"));
  });

  it("reports a mistake that no macro explains", () => {
    for (const item of ["a = LIMIT + )", "a = MIN_OF(b,c) + )", "a = send POST )"]) {
      const { error } = resultOf(lines(...CPP, "#define LIMIT 3", "MAKE_INSTANCE(T,where)", item));
      expect(error).to.include({ kind: "syntax", line: CPP.length + 3, column: item.length });
    }
  });

  it("takes an item that is made of macros for no mistake in mid-edit", () => {
    const item = 'foreign import  CALLCONV "sin" sine :: F';
    const result = resultOf(lines(...CPP, item, "", "z  = 0"), { skipBroken: true });
    expect(result.text).to.equal(lines(...CPP, item, "", "z = 0"));
    expect(result.skipped).to.eql([]);
  });

  it("copies the lines of C comments", () => {
    const comments = ["/* it's  gone", "#if 0", "*/", "a  = 1 /* one */", ""];
    expectStable(lines(...CPP, ...comments, 'z  = "/*" -- or */'), lines(...CPP, ...comments, 'z = "/*" -- or */'));
  });

  it("reports a mistake in a piece at its place in the file", () => {
    const { error } = resultOf(lines(...CPP, "#if A", "a = 1", "#endif", "b = )"));
    expect(error).to.include({ kind: "syntax", line: 6, column: 5 });
  });
});
