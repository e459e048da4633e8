import { expect } from "chai";
import { expectStable, format, lines } from "./support.js";

const under = (extensions, ...code) =>
  extensions ? lines(...extensions.split(" ").map((name) => `{-# LANGUAGE ${name} #-}`), "", ...code) : lines(...code);

/** Each row: the extensions, an input, and its result if that is another text. */
function expectRows(rows, options = {}) {
  for (const [extensions, input, expected = input] of rows) {
    it(input, () => expectStable(under(extensions, input), under(extensions, expected), { options }));
  }
}

describe("a space that keeps two tokens apart", () => {
  expectRows([
    ["OverloadedLabels UnboxedTuples", "a = f ( #x . #y ) b", "a = f ( #x . #y) b"],
    ["OverloadedLabels UnboxedSums", "a = ( #x, b)"],
    ["UnboxedTuples", "a = ( #. f)"],
    ["UnboxedTuples", "a = (f # )"],
    ["TemplateHaskell", "a = [| b :: T * |]", "a = [|b :: T * |]"],
    ["TemplateHaskell", "a = [||b :: T * ||]"],
    ["NegativeLiterals", "a = - 2 b"],
    ["NegativeLiterals", "a = \\ -2 -> b"],
    ["MagicHash", "a = - 2# b"],
    ["MagicHash", "a (- 2#) = b"],
    ["OverloadedLabels", "a = - #x"],
  ]);
  expectRows([["UnicodeSyntax", "a :: forall . T", "a ∷ ∀ . T"]], { unicode: "detect" });
});

describe("braces that end a block", () => {
  expectRows([
    ["", "a = (do { b; c } <|>)"],
    ["", "a = (case b of { C -> d } `e`)"],
    ["", "a = do { b } @T"],
    ["", "a = f $ \\_ -> case b of { C -> d } where { b = e }"],
    ["", "a = if { | b -> c | d -> e } + 1"],
    ["", "a = case b of\n  {} c", "a =\n    case b of\n            {}\n        c"],
    ["", "a = do\n    b\n    c\n  - 1", "a =\n    do\n        { b\n        ; c\n        }\n        - 1"],
    ["", '{-# RULES "a" a = \\case { B -> c }; "d" d = e #-}'],
    ["", "instance A B where { c = d }; e = f"],
    ["Arrows", "a = proc b -> do { c -< b } d"],
  ]);
  expectRows(
    [
      ["TemplateHaskell", "a = [d|instance A B where { c = d }; e = f|]"],
      ["TemplateHaskell", "a = [d|data A where { B :: A }; c = d|]"],
      ["TemplateHaskell", "a = [d|type family F a where { F a = a }; b = c|]"],
      ["PatternSynonyms TemplateHaskell", "a = [d|pattern P <- Q where { P = Q }; b = c|]"],
    ],
    { indentation: 2 },
  );

  it("are added where the next line would fall inside a block", () => {
    const input = lines("a = (do { b } >>)", "c =", "  do d", "    <|> e");
    expectStable(input, lines("a = (do { b } >>)", "c =", "    do { d }", "        <|> e"));
  });

  it("are not needed for a `where` in a `let` that stands between two steps", () => {
    const input = lines(
      "a =",
      "  b",
      "    <> let c = do",
      "             d",
      "            where",
      "             d = e",
      "       in c",
    );
    expect(format(input))
      .to.match(/^ {15,16}where\n/m)
      .and.not.contain("{");
  });

  it("separate the equations of a function when the block spans lines", () => {
    const input = lines("a = b where { f 1 = c;", "  f 2 = d }", '{-# RULES "a" a = do { b }; "c" c = d #-}');
    const expected = lines(
      "a = b",
      "  where",
      "    { f 1 = c",
      "    ; f 2 = d",
      "    }",
      '{-# RULES "a" a = do { b }; "c" c = d #-}',
    );
    expectStable(input, expected);
  });

  it("go as usual from a module that can do without them", () => {
    expect(format(lines("a = do { b; c }"))).to.equal(lines("a = do b; c"));
  });
});

describe("parentheses that the grammar needs", () => {
  const never = { "single-deriving-parens": "never", "single-constraint-parens": "never" };
  expectRows(
    [
      ["", "data A deriving ((+))"],
      ["", "data A deriving ((M.+))"],
      ["", "data A deriving (C a)"],
      ["", "data A deriving (c)"],
      ["", "data A deriving ([])"],
      ["", "data A deriving ((,)) via B"],
      ["", "data A deriving (M.C)", "data A deriving M.C"],
      ["", "a :: (c :: K) => b"],
    ],
    never,
  );
});

describe("a text that Fourmolu has no bytes for", () => {
  const expectSettled = (input, options) => {
    const once = format(input, { options });
    expect(format(once, { options })).to.equal(once);
    return once;
  };

  it("is stable where a doc breaks a line", () => {
    const input = lines("data A = A", "  deriving Eq", "  -- ^ why");
    for (const style of ["leading", "leading-args"]) {
      expect(expectSettled(input, { "function-arrows": style })).to.contain("why");
    }
  });

  it("is stable where a multi-way `if` gains lines", () => {
    const input = lines("alpha = if | Just b <- c -> b | d -> e");
    const expected = lines("alpha =", "    if", "        | Just b <- c -> b", "        | d -> e");
    expect(expectSettled(input, { "fourmolu-version": "0.18" })).to.equal(expected);
  });

  it("is stable in its other declarations too", () => {
    const unstable = lines("data A = A deriving Eq deriving Ord");
    expect(format(format(unstable))).not.to.equal(format(unstable));
    expectSettled(`${unstable}a = (do { b } >>)\n`, {});
  });
});

describe("a comment after a quasi-quote", () => {
  for (const place of [
    "a = [q|b|]{- c -}",
    "a = f [q|b|] {- c -} d",
    "a [M.q|b|] {- c -} = d",
    "a :: [q|b|] {- c -}",
  ]) {
    it(place, () => {
      for (const release of ["0.18", "0.20", "0.21"]) {
        expect(format(lines(place), { options: { "fourmolu-version": release } })).to.match(/q\|b\|\][^]*\{- c -\}/);
      }
    });
  }

  it("stays on its line", () => expectStable(lines("a = f [q|b|] {- c -} d"), lines("a = f [q|b|] {- c -} d")));
});

describe("a comment that moves below a named doc among exports", () => {
  it("does not become part of it", () => {
    const input = lines("module M (a", "  -- $usage", "  , module -- remark", "     X", "  ) where");
    const expected = lines("module M (", "    a,", "    -- $usage", "", "    -- remark", "    module X,", ") where");
    expectStable(input, expected);
  });
});

describe("an unknown pragma", () => {
  it("starts a statement if it stands in the block's column", () => {
    const input = lines("a = do", "  b", "  {-# REMARK #-}", "    c");
    expectStable(input, lines("a = do", "    b", "    {-# REMARK #-}", "    c"));
  });

  it("leaves no condition in the column of the statement whose `if` it follows", () => {
    const input = lines("a = do", "  if", "     {-# REMARK #-}", "     b", "    then c", "    else d");
    expect(format(input)).to.match(/^ {4}if \{-# REMARK #-\}\n {8}b$/m);
  });

  it("is not moved to where it would end a declaration", () => {
    expect(format(lines("a = b", "    {-# REMARK #-}", "    where {}"))).not.to.match(/^\{-#/m);
  });
});
