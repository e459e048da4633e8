import { expect } from "chai";
import { requestFor } from "../../shared/src/request.ts";
import { format, formatter, lines, resultOf } from "./support.js";

const warningsOf = (text, options) => resultOf(text, { options }).warnings.map(({ message }) => message);

describe("merging `hiding` lists", () => {
  const hiding = (...lists) => lines(...lists.map((list) => `import M hiding (${list})`));

  it("gives Fourmolu's bytes, and points at the item", () => {
    const { text, warnings } = resultOf(hiding("a, T, T (b)"));
    expect(text).to.equal(hiding("T (b), a"));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include({ line: 1, column: 21 });
  });

  for (const lists of [["T, T (a)"], ["T (a), T"], ["T, T ()"], ["(:+), (:+) (a)"], ["T, T (a)", "T (a), T"]]) {
    it(`warns that ${lists.join(" and ")} lets a constructor in`, () => {
      expect(warningsOf(hiding(...lists)).join()).to.match(/^the items .* is no longer hidden/);
    });
  }

  for (const lists of [
    ["a", "b"],
    ["a", "a, b"],
    ["T (a)", "T (b)"],
    ["T", "T (..)"],
    ["T", "T (a)"],
  ]) {
    it(`warns that ${lists.join(" and ")} hide more`, () => {
      expect(warningsOf(hiding(...lists))).to.have.length(1);
      expect(warningsOf(hiding(...lists))[0]).to.contain("hide more names");
    });
  }

  for (const lists of [
    ["T, T"],
    ["T, T (..)"],
    ["T, T (T, a)"],
    ["T (a), T (b)"],
    ["T, T (a), U (T)"],
    ["a, b", "b, a"],
  ]) {
    it(`says nothing about ${lists.join(" and ")}`, () => expect(warningsOf(hiding(...lists))).to.deep.equal([]));
  }

  it("says nothing about a list that does not hide", () => {
    expect(warningsOf(lines("import M (T, T (a))"))).to.deep.equal([]);
  });
});

describe("sorting constraints", () => {
  const options = { "sort-constraints": true };
  const SIGNATURE = "f :: (B b, A a) => a -> b";
  const CLASS = ["class C c where", "    f :: (B b, A a) => a -> b -> c"];
  const GADT = ["data T where", "    K :: (B b, A a) => a -> b -> T"];
  const PRIVATE = "module M (g) where";

  const TELLING = {
    "the name is applied to a type": [PRIVATE, SIGNATURE, "g = f @Int"],
    "its qualified name is": [PRIVATE, SIGNATURE, "g = M.f @Int"],
    "an operator is": [PRIVATE, "(%) :: (B b, A a) => a -> b", "g = (%) @Int"],
    "a local name is": [PRIVATE, "g = f @Int", "  where", `    ${SIGNATURE}`],
    "a pattern applies a constructor": [PRIVATE, ...GADT, "g (K @x _ _) = 1"],
    "the name is applied in a conditional": [
      "{-# LANGUAGE CPP #-}",
      PRIVATE,
      SIGNATURE,
      "#if A",
      "g = f @Int",
      "#endif",
    ],
    "there is no export list": ["module M where", SIGNATURE],
    "the name is exported": ["module M (f) where", SIGNATURE],
    "the module exports itself": ["module M (module M) where", SIGNATURE],
    "a method is exported": ["module M (C (..)) where", ...CLASS],
    "a constructor is exported": ["module M (T (K)) where", ...GADT],
    "a pattern synonym is exported": [
      "{-# LANGUAGE PatternSynonyms #-}",
      "module M where",
      "pattern P :: (B b, A a) => T a b",
    ],
    "an inner context decides the order": ["module M where", "f :: (forall x. (B b, A a) => x) -> a -> b"],
  };
  const HARMLESS = {
    "the name is private": [PRIVATE, SIGNATURE, "g = f"],
    "only another name is applied": [PRIVATE, SIGNATURE, "g = h @Int"],
    "the module has no header": [SIGNATURE],
    "a `forall` gives the order": ["module M where", "f :: forall b a. (B b, A a) => a -> b"],
    "the order stays": ["module M where", "f :: (B a b, A a) => a -> b"],
    "the class binds one of the two": ["module M where", "class C a where", `    ${SIGNATURE}`],
    "an outer `forall` binds one": [PRIVATE, "g :: forall a. a", "g = f @Int", "  where", `    ${SIGNATURE}`],
    "the members of the type are private": ["module M (T) where", ...GADT],
    "the name is local": ["module M where", "g = f", "  where", `    ${SIGNATURE}`],
    "the signature is in an instance": ["module M where", "instance C T where", `    ${SIGNATURE}`],
    "the context is that of an instance": ["module M where", "instance (B b, A a) => C (a, b)"],
  };

  for (const [name, code] of Object.entries(TELLING)) {
    it(`warns if ${name}`, () => {
      expect(warningsOf(lines(...code), options)).to.have.length(1);
      expect(warningsOf(lines(...code), options)[0]).to.contain("from `b a` to `a b`");
      expect(warningsOf(lines(...code), {})).to.deep.equal([]);
    });
  }
  for (const [name, code] of Object.entries(HARMLESS)) {
    it(`says nothing if ${name}`, () => expect(warningsOf(lines(...code), options)).to.deep.equal([]));
  }

  it("gives Fourmolu's bytes", () => {
    expect(format(lines("module M where", "", SIGNATURE), { options })).to.contain("f :: (A a, B b) => a -> b");
  });

  it("warns at the name, from remembered declarations too", () => {
    const remembering = formatter.withMemory();
    const warnings = (body) =>
      remembering.format(lines(PRIVATE, "", "h = 1", "", SIGNATURE, "", body), requestFor(options)).warnings;
    expect(warnings("g = f")).to.deep.equal([]);
    expect(warnings("g = f @Int")[0]).to.include({ line: 5, column: 1 });
  });
});
