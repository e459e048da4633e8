import { expect } from "chai";
import { expectStable, format, lines, resultOf } from "./support.js";

describe("faults that other formatters are known for", () => {
  it("an operator that starts like an arrow is one operator", () => {
    const input = lines("type a =>. b = a<-.b", "", "x   ->>   y = x->.y");
    expectStable(input, lines("type a =>. b = a <-. b", "", "x ->> y = x ->. y"));
  });

  it("a comment that is never closed is an error at its outermost opener", () => {
    const { ok, error } = resultOf(lines("a = 1", "  {- outer", "{- inner -}", "{- open"));
    expect(ok).to.equal(false);
    expect(error).to.include({ kind: "syntax", line: 2, column: 3 });
  });

  it("a chain that `column-limit` breaks in steps settles", () => {
    const input = lines("total = combine firstLongArgument secondLongArgument $ rest");
    const options = { "column-limit": 40 };
    const settled = format(input, { options, settle: true });
    expect(settled).not.to.equal(format(input, { options }));
    expect(format(settled, { options })).to.equal(settled);
  });

  it("CRLF becomes LF in a disabled region too", () => {
    const text = lines("a = 1", "", "{- FOURMOLU_DISABLE -}", "b  =  2", "{- FOURMOLU_ENABLE -}");
    expect(format(text.replaceAll("\n", "\r\n"))).to.equal(text);
  });
});
