import { expect } from "chai";
import { expectStable, format, lines, resultOf } from "./support.js";

const LITERATE = { fileKind: "literate" };
const expectLiterate = (input, expected, settings = LITERATE) =>
  expectStable(lines(...input), lines(...expected), settings);
const [BEGIN, END] = ["\\begin{code}", "\\end{code}"];

describe("a literate file", () => {
  it("has the code after its bird tracks formatted, and its prose untouched", () => {
    expectLiterate(
      ["It's  {- prose.  ", "", "> import B", "> import  A", ">", "> a  = 1", "", "", "# More  prose"],
      ["It's  {- prose.  ", "", "> import A", "> import B", ">", "> a = 1", "", "", "# More  prose"],
    );
  });

  it("has the code in its environments formatted", () => {
    expectLiterate(
      ["a  = 1", BEGIN, "  b  = 2", END, "c  = 3", BEGIN, "  d  = 4", END],
      ["a  = 1", BEGIN, "b = 2", END, "c  = 3", BEGIN, "d = 4", END],
    );
  });

  it("stays one module if it has both", () => {
    expectLiterate([">   a  = 1", "", BEGIN, "    b  = 2", END], ["> a = 1", "", BEGIN, "  b = 2", END]);
  });

  it("may have prose inside a declaration", () => {
    expectLiterate(
      ["> main = do", ">   one  1", "", "Then:", "", ">   two  2", "", "With", "", ">  where two  = one"],
      ["> main = do", ">     one 1", "", "Then:", "", ">     two 2", "", "With", "", ">   where", ">     two = one"],
    );
  });

  it("gives all its code the extensions and fixities of its header", () => {
    const header = ["> {-# LANGUAGE OverloadedRecordDot #-}", "", "Text.", ""];
    expectLiterate([...header, "> a  = b.c"], [...header, "> a = b.c"]);
  });

  it("keeps the text of a quasi-quote", () => {
    const quote = [">   one", ">", ">    ", ">   #include <x.h>", ">   |]"];
    expectLiterate([">   a  =", ">     [q|", ...quote], [">   a =", ">       [q|", ...quote]);
  });

  it("treats its conditionals as `cpp-branches` says", () => {
    const input = ["#if A", "> a  = 1", "#endif", "> b  = 2"];
    expectLiterate(input, ["#if A", "> a  = 1", "#endif", "> b = 2"]);
    expectLiterate(input, ["#if A", "> a = 1", "#endif", "> b = 2"], {
      ...LITERATE,
      options: { "cpp-branches": "format" },
    });
  });

  it("is unchanged if it has no code", () => {
    for (const text of ["Only  prose", "\n\n", lines(BEGIN, END)]) expect(format(text, LITERATE)).to.equal(text);
  });

  it("is unchanged if its module stands in Markdown's fences, where `>` starts a quotation", () => {
    const fence = ["```haskell", "main  = run", "```", ""];
    for (const quotation of [["> Note  that this", "> reads as Haskell"], ["> GET /index.html HTTP/1.1: */*"]])
      expectLiterate([...fence, ...quotation], [...fence, ...quotation]);
    expectLiterate([...fence, "> main  = run"], [...fence, "> main = run"]);
  });

  it("has errors reported at their place", () => {
    expect(resultOf(lines("Text", "", "> a = )"), LITERATE).error).to.include({ kind: "syntax", line: 3, column: 7 });
    expect(resultOf(lines("> a = f", "", "Text", "", ">   1 )"), LITERATE).error).to.include({ line: 5, column: 7 });
    expect(resultOf(lines("Text", BEGIN, "a = 1"), LITERATE).error).to.include({ kind: "syntax", line: 2 });
  });

  it("can be formatted in part, and in mid-edit", () => {
    const text = lines("One", "two", "", ">   a  = )", "", "Three", "", ">   b  = 2");
    expect(format(text, { ...LITERATE, ranges: [{ start: 8, end: 8 }] })).to.equal(text.replace("b  =", "b ="));
    const result = resultOf(text, { ...LITERATE, skipBroken: true });
    expect(result.text).to.equal(lines("One", "two", "", "> a  = )", "", "Three", "", "> b = 2"));
    expect(result.skipped[0]).to.include({ line: 4 });
  });
});
