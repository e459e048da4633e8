import { expect } from "chai";
import fc from "fast-check";
import { requestFor } from "../../shared/src/request.ts";
import { formatter } from "./support.js";

/** Lines whose meaning or layout depends on their neighbours, on imports or on pragmas. */
const SNIPPETS = [
  "",
  "",
  "",
  "f ::  Int -> Int",
  "f 0  = 1",
  "f n = n + 1\n  & g",
  "{-# INLINE f #-}",
  "g  :: Bool",
  "g = do\n  a -- why\n\n  b",
  "h = 1 where -- nothing",
  "data R = R {\n  -- none\n  }",
  "class C a",
  "a = 1; b = 2",
  "k = {- a -} {- b -} {- c -} 1",
  "m = 1 {- long\n  remark -}",
  "{-# OPTIONS_GHC  -Wall #-}",
  "x = r.field",
  "derive ''T",
  "-- | next",
  "-- ^ previous",
  "  -- ^ indented",
  "  -- indented",
  "-- plain",
  "-- stack script",
  "{- block\n\nz = 1\n-}",
  "{- FOURMOLU_DISABLE -}",
  "{- FOURMOLU_ENABLE -}",
  "broken = (",
];
const PREAMBLES = ["", "module M where\n\n", "import Data.Function\n\n", "{-# LANGUAGE OverloadedRecordDot #-}\n"];
const OPTIONS = [{}, { respectful: false }, { "newlines-between-decls": 2 }, { indentation: 2, "column-limit": 10 }];
const VERSIONS = ["0.20", "0.21"];

const snippet = fc
  .tuple(fc.constantFrom(...SNIPPETS), fc.constantFrom("\n", "\n\n", "\n\n"))
  .map((pair) => pair.join(""));
const edit = fc.record({
  at: fc.nat(12),
  removed: fc.nat(1),
  added: fc.array(snippet, { maxLength: 2 }),
  preamble: fc.constantFrom(...PREAMBLES),
});

describe("reuse between requests", () => {
  it("always gives what a fresh formatter gives", () => {
    const sequences = [
      fc.array(snippet, { minLength: 4, maxLength: 10 }),
      fc.array(edit, { minLength: 5, maxLength: 10 }),
    ];
    const property = fc.property(
      ...sequences,
      fc.constantFrom(...OPTIONS),
      fc.constantFrom(...VERSIONS),
      fc.boolean(),
      (start, edits, options, version, settle) => {
        const remembering = formatter.withMemory();
        const request = requestFor({ ...options, "fourmolu-version": version }, { settle, skipBroken: true });
        let snippets = start;
        for (const { at, removed, added, preamble } of edits) {
          snippets = snippets.toSpliced(at, removed, ...added);
          const text = preamble + snippets.join("");
          expect(remembering.format(text, request), text).to.deep.equal(formatter.format(text, request));
        }
      },
    );
    fc.assert(property, { seed: 8, numRuns: 200 });
  });

  it("forgets what it made under other options", () => {
    const remembering = formatter.withMemory();
    const text = "a = do\n b\n\nc = do\n d\n";
    for (const indentation of [4, 2]) {
      expect(remembering.format(text, requestFor({ indentation })).text).to.include(`do\n${" ".repeat(indentation)}d`);
    }
  });
});
