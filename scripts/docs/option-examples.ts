import type { Options } from "../../shared/src/options/schema";

export interface Example<Value> {
  readonly source: string;
  /** Each must change the result. */
  readonly values: readonly Value[];
  /** Other options that the example needs, both before and after. */
  readonly given?: Partial<Options>;
  /** What the schema's one line leaves unsaid, in Markdown. */
  readonly note?: string;
}

const lines = (...source: string[]) => `${source.join("\n")}\n`;

const IMPORTS = lines(
  "import Shop.Cart",
  "import qualified Data.Map as Map",
  "",
  "import Text.Read",
  "import Data.Char",
);
const LET = lines("area r =", "  let d = 2 * r", "      q = d * d", "  in pi * q / 4");
const RECORD = lines("data Point = Point", "  { x :: Int", "  , y :: Int }");

/** The other two choose files, and change no text. */
export type ExampleKey = Exclude<keyof Options, "exclude" | "include">;

export const EXAMPLES: { readonly [Key in ExampleKey]: Example<Options[Key]> } = {
  indentation: { source: lines("main = do", "   name <- getLine", "   putStrLn name"), values: [2] },
  "column-limit": {
    source: lines('colours = ["vermilion", "ultramarine", "viridian", "ochre"]'),
    values: [40],
    note: "Lines may still be longer, and formatting the result again may change it again.",
  },
  "function-arrows": {
    source: lines("clamp :: Ord a", "  => (a, a)", "  -> a -> a"),
    values: ["leading", "leading-args"],
  },
  "comma-style": { source: lines("primes = [2,", "  3, 5]"), values: ["trailing"] },
  "record-style": { source: RECORD, values: ["knr"] },
  "import-export-style": { source: lines("import Data.List (nub,", "  sort)"), values: ["leading", "trailing"] },
  "import-grouping": {
    source: IMPORTS,
    given: { "local-modules": ["Shop.Cart"] },
    values: [
      "single",
      "by-qualified",
      "by-scope",
      "by-scope-then-qualified",
      [{ name: "Data", rules: [{ glob: "Data.**" }] }, { rules: [{ match: "all" }] }],
    ],
    note:
      "`preserve` keeps the groups of the input. `legacy` is `preserve` when `respectful` is on, and otherwise `single`. " +
      "In a list of groups, an import goes to the group with a matching rule and the lowest priority; " +
      "the default priority is 50, and of equals the first wins. A rule takes these keys:",
  },
  "indent-wheres": { source: lines("twice x = y + y", "  where y = abs x"), values: [true] },
  "record-brace-space": { source: lines("origin = Point {x = 0, y = 0}"), values: [true] },
  "newlines-between-decls": { source: lines("width = 80", "", "height = 24"), values: [2] },
  "haddock-style": {
    source: lines("-- | The answer.", "-- It took a while.", "answer :: Int"),
    values: ["single-line", "multi-line-compact"],
    note: "`auto`, from [edition 0.21](compatibility.md), keeps each in the form that it was written in.",
  },
  "haddock-style-module": {
    source: lines("-- | Shapes.", "-- All are flat.", "module Shapes where"),
    values: ["single-line", "multi-line-compact"],
  },
  "haddock-location-signature": {
    source: lines("pad :: Int -- ^ The width", "  -> String"),
    values: ["trailing"],
    note: "`auto` is `leading` when `function-arrows` is `trailing`, and otherwise `trailing`.",
  },
  "let-style": {
    source: LET,
    values: ["newline"],
    note: "`auto` follows the input. `mixed` is `inline` for one binding and `newline` for more.",
  },
  "in-style": { source: LET, values: ["left-align", "no-space"] },
  "if-style": {
    source: lines(
      "check ok =",
      "  if ok",
      "    then do",
      '      putStr "all "',
      '      putStrLn "fine"',
      "    else exitFailure",
    ),
    values: ["hanging"],
  },
  "single-constraint-parens": {
    source: lines("one :: Num a => a", "two :: (Num a) => a"),
    values: ["auto", "never"],
  },
  "single-deriving-parens": {
    source: lines("data A = A deriving Eq", "data B = B deriving (Eq)"),
    values: ["auto", "never"],
  },
  "sort-constraints": { source: lines("report :: (Show a, Eq a) => a -> String"), values: [true] },
  "sort-derived-classes": { source: lines("data Door = Open | Shut deriving (Show, Ord, Eq)"), values: [true] },
  "sort-deriving-clauses": {
    source: lines("newtype Age = Age Int", "  deriving newtype Num", "  deriving stock Show"),
    values: [true],
  },
  "trailing-section-operators": { source: lines("main = print", "  $ sum", "  $ map abs numbers"), values: [false] },
  unicode: {
    source: lines("{-# LANGUAGE UnicodeSyntax #-}", "swap :: forall a b. (a, b) -> (b, a)"),
    values: ["detect"],
    note: "With `always`, every module needs that extension.",
  },
  respectful: {
    source: lines("import Text.Read", "", "import Data.Char", "", "width = 80", "height = 24"),
    values: [false],
  },
  "cpp-branches": {
    source: "{-# LANGUAGE CPP #-}\nstart = do\n  warmUp\n#ifdef DIMMER\n  setLevel (top-1)\n#endif\n",
    values: ["format"],
    note: "This key is Treemolu's own. See [CPP](cpp.md#formatting-the-branches).",
  },
  "line-width": {
    source: lines('colours = map paint ["vermilion", "ultramarine", "viridian"] <> leftovers'),
    values: [70, 40],
    note: "This key is Treemolu's own. See [line width](line-width.md).",
  },
  "fourmolu-version": {
    source: lines("-- | Skips a comment", "-- such as {- this -}.", "skip :: Parser ()"),
    values: ["0.18"],
    note: "Fourmolu ignores this key, so one file serves both tools.",
  },
  "ormolu-version": {
    source: lines("total = sum prices", "  where", "    prices = [4,", "      2]"),
    values: ["0.8.0"],
    note: "Ormolu has one style, so the other style keys are then ignored. See [Compatibility](compatibility.md#ormolu).",
  },
  fixities: {
    source: lines("rule = name", "  <+> value <?> hint", "  <+> end"),
    values: [["infixr 5 <+>", "infix 7 <?>"]],
    note: "See [Operator fixities](fixities.md).",
  },
  reexports: {
    source: lines("import Shop.Prelude", "", "digit = text", "  <|> read <$> many1 number", "  <|> pure 0"),
    values: [["module Shop.Prelude exports Control.Applicative"]],
    note: "See [Operator fixities](fixities.md).",
  },
  extensions: {
    source: lines("east   = spot.east"),
    values: [["OverloadedRecordDot"]],
    note: "For code that no `.cabal` file describes. See [Extensions](extensions.md).",
  },
  "local-modules": {
    source: IMPORTS,
    given: { "import-grouping": "by-scope" },
    values: [["Shop.Cart"]],
    note: "The modules that the `.cabal` file lists are local already.",
  },
};
