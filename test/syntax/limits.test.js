import { expect } from "chai";
import fc from "fast-check";
import { MANUAL_EXTENSIONS } from "../../shared/src/source/extensions.ts";
import { MAX_NESTING, MAX_TOKENS } from "../../shared/src/source/limits.ts";
import { casesIn, errorOf, parse } from "./support.js";

const bodyOf = (text) => parse(text).declarations[0].clauses[0].sides[0].body;

describe("length is not nesting", () => {
  it("reads a chain of 20,000 operators", () => {
    expect(bodyOf(`x = a${" + a".repeat(20_000)}`).operators).to.have.length(20_000);
  });

  it("reads a list of 50,000 blocks on one line", () => {
    expect(bodyOf(`x = [${"do a, ".repeat(49_999)}a]`).items).to.have.length(50_000);
  });

  it("reads a block of 20,000 statements", () => {
    expect(bodyOf(`x = do${"\n  a <- b".repeat(20_000)}`).block.items).to.have.length(20_000);
  });

  it("reads 20,000 arrows, and 20,000 equations", () => {
    const [signature, binding] = parse(`f :: a${" -> a".repeat(20_000)}${"\nf 1 = 1".repeat(20_000)}`).declarations;
    expect(signature.type.parts).to.have.length(20_000);
    expect(binding.clauses).to.have.length(20_000);
  });

  it("passes over 50,000 comment lines", () => {
    expect(bodyOf(`x =${"\n-- a".repeat(50_000)}\n  b`).text).to.equal("b");
  });
});

describe("size", () => {
  it("is limited in tokens, before the parser can run out of memory", () => {
    expect(errorOf(";".repeat(MAX_TOKENS + 1))).to.include({ kind: "limit", offset: MAX_TOKENS });
  });
});

describe("nesting", () => {
  for (const [open, close] of [
    ["(", ")"],
    ["[", "]"],
    ["do ", ""],
    ["\\a -> ", ""],
    ["if a then b else ", ""],
    ["let a = ", " in a"],
    ["case a of B -> ", ""],
    ["R {a = ", "}"],
    ["", " @T"],
    ["", " {a = 1}"],
    ['{-# SCC "a" #-} ', ""],
  ]) {
    const nested = (depth) => `x = ${open.repeat(depth)}a${close.repeat(depth)}`;
    it(`of ${nested(1)} is read up to the limit and refused past it`, () => {
      expect(errorOf(nested(MAX_NESTING))).to.equal(null);
      expect(errorOf(nested(MAX_NESTING + 1)).kind).to.equal("limit");
      expect(errorOf(nested(20_000)).kind).to.equal("limit");
    });
  }
});

describe("arbitrary text", () => {
  const words = [...new Set(casesIn("accepted.txt").flatMap(({ text }) => text.match(/\w+|[^\w\s]+|\s+/gu)))];
  const cases = casesIn("accepted.txt").map(({ text }) => text);
  const damaged = fc
    .tuple(fc.constantFrom(...cases), fc.nat(), fc.nat(8), fc.constantFrom("", ...words))
    .map(
      ([text, at, length, word]) => text.slice(0, at % text.length) + word + text.slice((at % text.length) + length),
    );

  for (const [title, texts] of [
    ["code units", fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes))],
    ["ASCII", fc.string()],
    ["tokens", fc.array(fc.constantFrom(...words)).map((list) => list.join(" "))],
    ["damaged declarations", damaged],
  ]) {
    it(`of ${title} gives a tree or a SourceError inside the text`, () => {
      const property = fc.property(texts, fc.subarray([...MANUAL_EXTENSIONS]), (text, names) => {
        expect(errorOf(text, names)?.offset ?? 0).to.be.within(0, text.length);
      });
      fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
    });
  }
});
