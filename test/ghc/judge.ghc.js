import { expect } from "chai";
import { compareWithGhc } from "../../scripts/ghc/compare";
import { findGhc } from "../../scripts/ghc/ghc";

const on = (extension) => (body) => `{-# LANGUAGE ${extension} #-}\n${body}`;
const branches = (body) => on("CPP")(`#ifdef DEBUG\n${body[0]}\n#else\n${body[1]}\n#endif`);

const DIFFERENT = {
  "a record dot that became a composition": ["f = a.b", "f = a . b"].map(on("OverloadedRecordDot")),
  "a record dot that the package switches on": ["f = a.b", "f = a . b"],
  "a statement that left its block": ["f = do\n  a\n  b", "f = do\n  a\n   b"],
  "a minus that joined its literal": ["f = - 3 x", "f = -3 x"].map(on("NegativeLiterals")),
  "a changed string": ['f = "a b"', 'f = "a  b"'],
  "a changed fraction": ["f = 1.5", "f = 1.25"],
  "a changed quasi-quote": ["f = [q|\n a|]", "f = [q|\n  a|]"].map(on("QuasiQuotes")),
  "lost parentheses": ["f = a * (b + c)", "f = a * b + c"],
  "a lost qualifier": ["f = M.a", "f = a"],
  "a lost strictness mark": ["data T = T !Int", "data T = T Int"],
  "a lost promotion tick": ["type T = 'A", "type T = A"],
  "a lost phase": ["{-# INLINE [1] f #-}", "{-# INLINE f #-}"],
  "a lost declaration": ["a = 1\nb = 2", "a = 1"],
  "a lost doc in a class": ["class C a where\n  -- | Doc\n  f :: a", "class C a where\n  f :: a"],
  "a lost export": ["module M (a, b) where", "module M (a) where"],
  "a lost import item": ["import A (T (a, b))", "import A (T (a))"],
  "merged hiding lists": ["import A hiding (a)\nimport A hiding (b)", "import A hiding (a, b)"],
  "a constructor that is no longer hidden": ["import A hiding (T, T (a))", "import A hiding (T (a))"],
  "a doc on another argument": ["f :: A -- ^ a\n  -> B", "f :: A\n  -> B -- ^ a"],
  "constraints in another order": ["f :: (B b, A a) => T", "f :: (A a, B b) => T"],
  "pragmas whose order counts": [on("NoStrict")(on("Strict")("")), on("Strict")(on("NoStrict")(""))],
  "a change where a symbol is set": [branches(["f = 1", "f = 2"]), branches(["f = 3", "f = 2"])],
  "a change where a symbol is unset": [branches(["f = 1", "f = 2"]), branches(["f = 1", "f = 3"])],
  "an output that does not parse": ["f = (a)", "f = (a"],
};

const ALIKE = {
  "layout for braces": ["f = do { a; b }", "f = do\n  a\n  b"],
  "sorted and merged imports": ["import B (y)\nimport A\nimport B (x)", "import A\nimport B (x, y)"],
  "`qualified` on the other side": ["import qualified A", "import A qualified"],
  "parentheses around one constraint": ["f :: A a => a", "f :: (A a) => a"],
  "parentheses around one derived class": ["data T deriving Eq", "data T deriving (Eq)"],
  "a doc in another form": ["f :: A -- ^ an\n  -- a\n  -> B", "f ::\n  {- | an\n  a -}\n  A -> B"],
  "a doc after a class that has no member to document": ["class C a -- ^ a", "class C a\n\n-- \\^ a"],
  "a quasi-quote with a long conditional, on other lines": ["", "\n"].map((above) =>
    on("CPP, QuasiQuotes")(`${above}f = [q|\n#if 0\n${"a\n".repeat(20)}#endif\n|]`),
  ),
  "a string gap": ['f = "a\\  \\b"', 'f = "ab"'],
};

const NOT_HASKELL = {
  "a syntax error": ["f = (a", "f = (a"],
  "an empty `do`": ["f = do\n  a $ do\n  b", "f = do\n  a $ do\n    b"],
};

const PACKAGE =
  "cabal-version: 2.4\nname: p\nversion: 1\nlibrary\n  default-language: GHC2021\n  default-extensions: OverloadedRecordDot\n";

describe("GHC as a judge", () => {
  const pairs = Object.entries({ ...DIFFERENT, ...ALIKE, ...NOT_HASKELL });
  const fileOf = (name) => `${name.includes("package") ? "p/" : ""}M${pairs.findIndex(([other]) => other === name)}.hs`;
  const side = (index) => pairs.map(([name, texts]) => [fileOf(name), `${texts[index]}\n`]);
  let findings;

  before(() => {
    const inputs = new Map([...side(0), ["p/p.cabal", PACKAGE]]);
    [findings] = compareWithGhc(findGhc(), [
      {
        project: ".",
        inputs,
        outputs: new Map(side(1)),
        options: "",
        ghcFlags: [],
      },
    ]);
  });

  for (const name of Object.keys(DIFFERENT)) {
    it(`catches ${name}`, () => expect(findings.get(fileOf(name)).kind).to.be.oneOf(["reordered", "different"]));
  }
  for (const name of Object.keys(ALIKE)) {
    it(`allows ${name}`, () => expect(findings.get(fileOf(name)).kind).to.equal("alike"));
  }
  for (const name of Object.keys(NOT_HASKELL)) {
    it(`does not judge an input with ${name}`, () => expect(findings.get(fileOf(name)).kind).to.equal("unparsed"));
  }
});
