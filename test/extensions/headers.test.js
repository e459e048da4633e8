import { expect } from "chai";
import { expectStable, format, lines, resultOf } from "../format/support.js";

const DOT = "{-# LANGUAGE OverloadedRecordDot #-}";
const CPP = "{-# LANGUAGE CPP #-}";
const BODY = lines("module Map where", "", "east   = spot.east");

describe("the header of a file", () => {
  const naming = {
    "a cabal script": ["{- cabal:", "build-depends: base", "default-extensions: GADTs,", "  OverloadedRecordDot", "-}"],
    "the options of a cabal script": ["#!/usr/bin/env cabal", "{- cabal:", "GHC-Options: -XOverloadedRecordDot", "-}"],
    "a stack script": ["#!/usr/bin/env stack", "-- stack script --ghc-options -XOverloadedRecordDot"],
    "a stack script of several lines": ["{- stack script", '   --ghc-options="-Wall -XOverloadedRecordDot"', "-}"],
    "a #! line": ["#!/usr/bin/env nix-shell", '#! nix-shell -i "runghc -XOverloadedRecordDot"'],
    "the preprocessor": ["{-# OPTIONS_GHC -F -pgmF record-dot-preprocessor #-}"],
    "the plugin": ["{-# OPTIONS_GHC -fplugin=RecordDotPreprocessor #-}"],
    "an option in a conditional": [CPP, "#ifdef A", "{-# OPTIONS_GHC -XOverloadedRecordDot #-}", "#endif"],
    "a conditional inside a pragma": [CPP, "{-# LANGUAGE GADTs", "#if A", " , OverloadedRecordDot", "#endif", " #-}"],
    "a pragma after a conditional that Fourmolu does not know": [CPP, "#if(A)", "#endif", DOT],
    "a branch after one with a module line": [CPP, "#if A", "module Old where", "#else", DOT, "#endif"],
    "a misspelt pragma": ["{-# LANGAUGE OverloadedRecordDot #-}"],
  };
  for (const [name, header] of Object.entries(naming)) {
    it(`keeps record dots with ${name}`, () => expect(format(lines(...header) + BODY)).to.include("east = spot.east"));
  }

  const silent = {
    "a pragma in a comment": [`-- ${DOT}`, `{- ${DOT} ${DOT} -}`],
    "a comment in a conditional": [CPP, "#if A", `-- ${DOT}`, "#endif"],
    "other-extensions of a script": ["{- cabal:", "other-extensions: OverloadedRecordDot", "-}"],
  };
  for (const [name, header] of Object.entries(silent)) {
    it(`takes nothing from ${name}`, () => expect(format(lines(...header) + BODY)).to.include("spot . east"));
  }

  const cutShort = [
    ["{-# LANGUAGE GADTs #-}}", DOT],
    ["<<<<<<< HEAD", DOT],
    ["import Data.List", DOT],
    ["{# LANGUAGE OverloadedRecordDot #-}"],
    ["-# language OverloadedRecordDot #-}"],
    ["x", DOT],
  ];
  for (const header of cutShort) {
    it(`allows no edit after ${header[0]}`, () => {
      const text = lines(...header) + BODY;
      const result = resultOf(text, { skipBroken: true });
      expect(result.text).to.equal(text);
      expect(result.skipped).to.have.length(1);
      expect(resultOf(text, { ranges: [{ start: header.length + 3, end: 9 }] }).error.kind).to.equal("syntax");
    });
  }

  it("allows edits below a slip that hides no pragma", () => {
    expect(format(`${DOT}\n${BODY}\nbroken = )\n`, { skipBroken: true })).to.include("east = spot.east");
  });
});

describe("the order of pragmas", () => {
  const options = (...flags) => flags.map((flag) => `{-# OPTIONS_GHC ${flag} #-}`);
  const languages = (...names) => names.map((name) => `{-# LANGUAGE ${name} #-}`);

  const binding = [
    [languages("Haskell98", "GHC2024"), "import A qualified"],
    [languages("NoMagicHash", "GADTs", "MagicHash"), "one = I# 1#"],
    [languages("Arrows", "NoArrows", "Arrows"), "wire = proc x -> f -< x"],
    [languages("NoNumericUnderscores", "NumericUnderscores"), "many = 1_000"],
    [languages("NoCPP", "CPP"), "one = 1\n#define A"],
    [[...options("-XNoOverloadedRecordDot"), DOT], "east = spot.east"],
  ];
  for (const [pragmas, code] of binding) {
    it(`stays where \`${code}\` depends on it`, () => {
      expectStable(lines(...pragmas, code), lines(...pragmas, "", code));
    });
  }

  it("leaves a late pragma that would change the parse where it is", () => {
    const text = lines("module A where", "", ...languages("Arrows"), "", "run = proc 1");
    expect(format(text)).to.equal(text);
  });

  const warned = [
    [languages("NoOverloadedRecordDot", "OverloadedRecordDot"), "OverloadedRecordDot is now off, and was on"],
    [languages("NoMonoLocalBinds", "GADTs"), "MonoLocalBinds is now off"],
    [languages("Haskell2010", "GHC2021"), "the language is now Haskell2010"],
    [options("-Wno-orphans", "-Wall"), "-Worphans is now off"],
    [options("-fno-warn-unused-binds", "-Wall"), "-Wunused-top-binds is now off"],
    [options("-w", "-Wall"), "is now off"],
    [options("-Wwarn", "-Werror"), "-Werror="],
    [options("-O2", "-O0"), "the optimisation level is now -O2"],
    [options("-fno-cse", "-O2"), "-fcse is now off"],
    [options("-optF b", "-optF a"), '-optF is now "a" "b"'],
    [options("-optF -v", "-optF -v"), '-optF is now "-v", and was'],
    [options("-freduction-depth=9", "-freduction-depth=0"), "-freduction-depth is now 9"],
    [["module A where", ...languages("Strict")], "lifting this pragma"],
  ];
  for (const [pragmas, words] of warned) {
    it(`is Fourmolu's, with a warning, for ${pragmas.join(" ")}`, () => {
      const { text, warnings } = resultOf(lines(...pragmas));
      expect(warnings.map(({ message }) => message).join()).to.include(words);
      expect(resultOf(text).warnings).to.eql([]);
    });
  }

  const harmless = [
    languages("TypeFamilies", "NoImplicitPrelude", "GADTs", "GADTs"),
    options("-Wno-orphans", "-Wno-deprecations"),
    options("-Wno-missing-import-lists", "-Wall"),
    options("-Werror", "-Wall", "-O2", "-Wno-orphans"),
    [...options("-optF a", "-F -pgmF tool"), ...languages("CPP")],
    [...languages("Strict"), "module A where", ...languages("Strict")],
  ];
  for (const pragmas of harmless) {
    it(`gets no warning for ${pragmas.join(" ")}`, () => {
      const { text, warnings } = resultOf(lines(...pragmas));
      expect(text).to.not.equal(lines(...pragmas));
      expect(warnings).to.eql([]);
    });
  }
});
