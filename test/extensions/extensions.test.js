import { expect } from "chai";
import { MANUAL_EXTENSIONS, settleExtensions } from "../../shared/src/source/extensions.ts";
import { SourceError } from "../../shared/src/source/source-error.ts";

function manual(text, ghcOptions = [], packageExtensions = []) {
  const extensions = settleExtensions(text, ghcOptions, packageExtensions);
  return MANUAL_EXTENSIONS.filter((name) => extensions.has(name));
}

function errorOf(...args) {
  try {
    manual(...args);
  } catch (error) {
    expect(error).to.be.instanceOf(SourceError);
    return error;
  }
  return expect.fail("nothing was thrown");
}

describe("settleExtensions", () => {
  it("starts with everything but the manual extensions", () => {
    expect(settleExtensions("", [], [])).to.include.keys("QuasiQuotes", "NondecreasingIndentation", "ImplicitPrelude");
    expect(manual("")).to.deep.equal([]);
  });

  it("lets the package beat options, and pragmas beat both", () => {
    expect(manual("", ["-XArrows", "-XMagicHash"], ["NoArrows"])).to.deep.equal(["MagicHash"]);
    expect(manual("{-# LANGUAGE Arrows #-}", [], ["NoArrows"])).to.deep.equal(["Arrows"]);
    expect(manual("{-# LANGUAGE Arrows #-} {-# OPTIONS_GHC -XNoArrows #-}")).to.deep.equal([]);
  });

  it("takes the last language as a baseline under the explicit switches", () => {
    expect(manual("", [], ["GHC2021"])).to.deep.equal(["BangPatterns", "ImportQualifiedPost"]);
    expect(manual("{-# LANGUAGE Haskell2010 #-}", [], ["GHC2024"])).to.deep.equal([]);
    expect(manual("{-# LANGUAGE NoBangPatterns, GHC2021 #-}")).to.deep.equal(["ImportQualifiedPost"]);
  });

  it("applies implications, and never takes them back", () => {
    expect(manual("{-# LANGUAGE TemplateHaskell, NoTemplateHaskell #-}")).to.deep.equal(["TemplateHaskellQuotes"]);
    expect(manual("{-# LANGUAGE UnboxedTuples #-}")).to.deep.equal(["UnboxedSums", "UnboxedTuples"]);
    expect(settleExtensions("{-# LANGUAGE RebindableSyntax #-}", [], [])).to.not.include("ImplicitPrelude");
  });

  it("knows old spellings", () => {
    expect(manual("{-# LANGUAGE DoRec, Safe #-}", ["-cpp", "-farrows"])).to.deep.equal([
      "Arrows",
      "CPP",
      "RecursiveDo",
    ]);
    expect(manual("", ["-fglasgow-exts"])).to.include.members(["MagicHash", "UnicodeSyntax"]);
    expect(manual("", ["-fth", "-fno-th"])).to.deep.equal(["TemplateHaskellQuotes"]);
  });

  it("tells an extension that starts with No from a negation", () => {
    const extensions = settleExtensions("{-# LANGUAGE NoNondecreasingIndentation #-}", [], []);
    expect(extensions).to.not.include("NondecreasingIndentation");
  });

  describe("header pragmas", () => {
    for (const text of [
      "#!/usr/bin/env stack\n-- a script\n{-# LANGUAGE Arrows #-}",
      "{- a {- nested {-# LANGUAGE CPP #-} -} comment -}{-#language Arrows#-}",
      "{-# OPTIONS_HADDOCK hide {- #-}\n{-# LANGUAGE\n    GADTs -- why\n  , {- why -} Arrows\n  #-}",
      '{-# OPTIONS_GHC "-XArrows" #-}',
      '{-# OPTIONS ["-Wall", "-XArrows"] #-}',
      "{-# LANGUAGE Arrows #-}\nmodule A where\n{-# LANGUAGE CPP #-}",
      "{-# LANGUAGE Arrows #-}\n--> x\n{-# LANGUAGE CPP #-}",
      "{-# LANGUAGE Arrows #-}\n{- not closed",
    ]) {
      it(`finds only Arrows in ${JSON.stringify(text)}`, () => expect(manual(text)).to.deep.equal(["Arrows"]));
    }

    for (const [text, offset] of [
      ["{-# LANGUAGE GADTs, Arows #-}", 20],
      ["{-# LANGUAGE NoSafe #-}", 13],
      ["{-# LANGUAGE GADTs, #-}", 20],
      ["{-# LANGUAGE GADTs Arrows #-}", 19],
      ['{-# OPTIONS_GHC "-Wall #-}', 16],
      ["{-# OPTIONS_GHC -Wall", 15],
    ]) {
      it(`refuses ${text}`, () => expect(errorOf(text)).to.include({ kind: "syntax", offset }));
    }
  });

  describe("GHC options", () => {
    for (const flags of [
      "-Wall -Wno-such-warning -fno-warn-orphans -w",
      "-O -O2 -H 64m -H32m -j4 -v -threaded -haddock -DDEBUG=1 -Iinclude",
      "-F -pgmF hspec-discover -optF --module-name=Spec",
      "-fplugin Some.Plugin -fplugin=Other -fplugin-opt Other:fast",
      "-freduction-depth=0 -fno-full-laziness -funbox-strict-fields -fPIC",
      "-ddump-splices -dsuppress-all -main-is Tool.run -with-rtsopts=-N",
    ]) {
      it(`accepts ${flags}`, () => expect(manual(`{-# OPTIONS_GHC ${flags} #-}`)).to.deep.equal([]));
    }

    it("names all unknown options, at the first", () => {
      const error = errorOf("{-# OPTIONS_GHC -Wall -fbogus -XArows stray #-}");
      expect(error).to.include({ kind: "ghc-option", offset: 22 });
      expect(error.message).to.match(/not recognized: -fbogus -XArows stray$/);
    });

    it("refuses unknown options from outside the file", () => {
      expect(errorOf("", ["--make"]).kind).to.equal("ghc-option");
      expect(errorOf("", [], ["Arows"]).message).to.include("-XArows");
    });
  });
});
