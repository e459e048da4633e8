import { expect } from "chai";
import { readAssets } from "../../server/src/load-formatter.ts";
import { parseModule } from "../../shared/src/comments/parsed-module.ts";
import { editionOf } from "../../shared/src/editions/edition.ts";
import { DEFAULT_OPTIONS } from "../../shared/src/options/presets.ts";
import { settleExtensions } from "../../shared/src/source/extensions.ts";
import { loadParser } from "../../shared/src/syntax/parser.ts";
import { checkOutput, findFault } from "../../shared/src/verify/check.ts";
import { format, lines } from "./support.js";

const input = lines(
  "{-# LANGUAGE OverloadedRecordDot, BangPatterns #-}",
  "import Data.List (sort,  nub)",
  "-- | Says hello.",
  "greet ::  (Show a, Eq a) => a -> IO ()",
  "greet who = do",
  "  -- twice is polite",
  "  when loud $ do",
  '    say "hello  there"   who.name',
  "    wave 2",
  "  bow",
);
const reader = {
  edition: editionOf(DEFAULT_OPTIONS),
  parser: await loadParser(readAssets()),
  extensions: settleExtensions(input, [], []),
  sourceType: "module",
};
const output = format(input);

/** What a faulty printer might have written instead. */
const FAULTS = {
  "a dropped token": ["wave 2", "wave"],
  "a dropped keyword": ["greet who = do", "greet who ="],
  "a dropped comment": ["    -- twice is polite\n", ""],
  "a dropped word of a comment": ["twice is", "twice"],
  "a repeated comment": ["    bow", "    -- twice is polite\n    bow"],
  "a dropped pragma": ["{-# LANGUAGE BangPatterns #-}\n", ""],
  "a dropped import item": ["nub, ", ""],
  "a dropped constraint": ["(Show a, Eq a)", "(Show a)"],
  "a Haddock that became a comment": ["-- | Says", "-- Says"],
  "a statement moved out of its block": ["        wave 2", "    wave 2"],
  "a statement moved into a block": ["    bow", "        bow"],
  "a changed string": ["hello  there", "hello there"],
  "a space that changes the meaning": ["who.name", "who . name"],
};

describe("the safety check", () => {
  it("passes the real output", () => {
    expect(checkOutput(reader, parseModule(reader, input), output).source.text).to.equal(output);
  });

  for (const [name, [right, wrong]] of Object.entries(FAULTS)) {
    it(`catches ${name}`, () => {
      expect(output).to.include(right);
      expect(checkOutput(reader, parseModule(reader, input), output.replace(right, wrong)).kind).to.match(/^output-/);
      expect(findFault(reader, parseModule(reader, input), output.replace(right, wrong)).kind).to.match(/^output-/);
    });
  }

  it("catches what lowering drops from both trees", () => {
    const forgetful = {
      ...reader,
      parser: { parse: (...args) => ({ ...reader.parser.parse(...args), declarations: [] }) },
    };
    const error = checkOutput(forgetful, parseModule(forgetful, input), output.replace("wave 2", "wave"));
    expect(error.message).to.include("lost `2`");
  });
});
