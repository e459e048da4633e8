import { expect } from "chai";
import { expectStable, format, lines, resultOf } from "./support.js";

const HSC = { fileKind: "hsc" };
const expectHsc = (input, expected, settings = HSC) => expectStable(lines(...input), lines(...expected), settings);

describe("a file for hsc2hs", () => {
  it("has its Haskell formatted around the constructs", () => {
    expectHsc(
      [
        "#include  <time.h>",
        "a  = (#const  A|B)+ #{size  struct tm}",
        "type  T=(#type  int)",
        "f p  = (#peek struct tm,tm_sec)  p",
      ],
      [
        "#include  <time.h>",
        "a = (#const  A|B) + #{size  struct tm}",
        "type T = (#type  int)",
        "f p = (#peek struct tm,tm_sec) p",
      ],
    );
  });

  it("keeps constructs that are declarations, on however many lines", () => {
    const kept = [
      "#{enum T, T",
      "  , a  = A",
      "  }",
      '#let  twice x = "%d", \\',
      "   2*x",
      "  #  define  N 1",
      "#twice  3",
      "#twice  4",
    ];
    expectHsc([...kept, "b  = 1"], [...kept, "b = 1"]);
  });

  it("puts nothing into the rest of a construct's line", () => {
    expectHsc(["xs = [ #const A", "     , #const B ]"], ["xs =", "    [ #const A", "    , #const B", "    ]"]);
    const trailing = { ...HSC, options: { "comma-style": "trailing" } };
    expectHsc(
      ["xs = [ #const A", "     , #const B ]"],
      ["xs =", "    [ #const A", "              ,", "      #const B", "    ]"],
      trailing,
    );
  });

  it("does not make an operator of a construct's `#`", () => {
    expectHsc(["a  = - #const A"], ["a = - #const A"]);
  });

  it("keeps a construct that is part of a name", () => {
    expectHsc(["type  W = Word#{const BITS}"], ["type W = Word#{const BITS}"]);
  });

  it("reads `##` as `#`", () => {
    const header = ["{-# LANGUAGE MagicHash #-}", "{-# LANGUAGE UnboxedTuples #-}", ""];
    expectHsc(
      [...header, "f (I## n)  = (## n +## 1##,a<#>b ##)"],
      [...header, "f (I## n) = (## n +## 1##, a <#> b ##)"],
    );
  });

  it("finds no construct in comments and literals", () => {
    expectHsc([`a  = ("#const  A",'#') -- #const  B`], [`a = ("#const  A", '#') -- #const  B`]);
  });

  it("treats its conditionals as `cpp-branches` says", () => {
    const input = ["f = do", "  a", "  #if  X", "  b  (#const B)", "  #endif", "##if Y", "g  = 1", "##endif"];
    expectHsc(input, input);
    const expected = ["f = do", "    a", "  #if  X", "    b (#const B)", "  #endif", "##if Y", "g = 1", "##endif"];
    expectHsc(input, expected, { ...HSC, options: { "cpp-branches": "format" } });
  });

  it("keeps an item in which a construct or a macro is no name or type, and formats the rest", () => {
    const kept = [
      '#include "calls.h"',
      'foreign import  #{convention} "sin" sine :: F',
      'foreign import  CALLCONV "cos" cosine :: F',
      "instance  Storable T where",
      "  #{members T}",
    ];
    expectHsc([...kept, "b  = 1"], [...kept, "b = 1"]);
  });

  it("has errors reported at their place", () => {
    const { error } = resultOf(lines("#{enum T, T", "  , A}", "a = #{const A} )"), HSC);
    expect(error).to.include({ kind: "syntax", line: 3, column: 16 });
    expect(resultOf(lines("a = (# 1, 2 #)"), HSC).error.message).to.contain("##");
  });

  it("can be formatted in part", () => {
    const text = lines("#{enum T, T", "  , A}", "a  = (#const A)", "b  = (#const B)");
    expect(format(text, { ...HSC, ranges: [{ start: 4, end: 4 }] })).to.equal(text.replace("b  =", "b ="));
  });
});

describe("a text without a name", () => {
  const UNKNOWN = { fileKind: "unknown" };

  it("keeps what looks like a construct", () => {
    expectHsc(["a  = (#const  A)"], ["a = (#const  A)"], UNKNOWN);
    expectHsc(["#include <a.h>", "a  = (# const  A)"], ["#include <a.h>", "a = (# const  A)"], UNKNOWN);
  });

  it("is Haskell if its `#` is an operator or a label", () => {
    expectHsc(["a = pen  # size  2"], ["a = pen # size 2"], UNKNOWN);
    const header = ["{-# LANGUAGE OverloadedLabels #-}", ""];
    expectHsc([...header, "a = view  #size  b"], [...header, "a = view #size b"], UNKNOWN);
  });
});
