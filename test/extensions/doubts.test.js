import { expect } from "chai";
import { requestFor } from "../../shared/src/request.ts";
import { expectStable, format, formatter, lines, resultOf } from "../format/support.js";

const hinted = (certainty, switches, rest) => ({
  extensionHints: [{ origin: "a test", certainty, switches }],
  ...rest,
});
const guessing = (...switches) => hinted("possible", switches);

/** For each extension, code that Fourmolu's reading would damage or refuse. */
const NEEDS = {
  OverloadedRecordDot: "east = map (.x) spot.east",
  MagicHash: "bump n = I# (n +# 1#)",
  UnboxedTuples: "pair = (# a, b #)",
  UnboxedSums: "hash = ( # )",
  OverloadedLabels: "north = get #north spot",
  NegativeLiterals: "low = max -1 x",
  LexicalNegation: "less = map (- x) (f -y)",
  TemplateHaskell: "made = f $(g x) $y",
  LinearTypes: "use :: a %1 -> b",
  Arrows: "wire = proc x -> f -< x",
  RecursiveDo: "knot = mdo\n    print a\n    print b",
  PatternSynonyms: "pattern Zero :: Int",
  ExtendedLiterals: "byte = f 1#Int8",
  MultilineStrings: 'text =\n    """\n    two\n    """',
  TransformListComp: "sorted = [x | x <- xs, then sortWith by x]",
  BangPatterns: "total !acc = acc",
};

describe("extensions in doubt", () => {
  for (const [name, code] of Object.entries(NEEDS)) {
    const [input, output] = [lines(code, "", "one   = 1"), lines(code, "", "one = 1")];
    it(`protects the syntax of ${name}, however it is hinted`, () => {
      for (const settings of [guessing(name), hinted("known", [name]), hinted("possible", "any")]) {
        expectStable(input, output, settings);
      }
    });

    it(`reads ${name} from a branch of a conditional`, () => {
      const header = lines("{-# LANGUAGE CPP #-}", "#if A", "#elif B", `{-# LANGUAGE ${name} #-}`, "#endif");
      expectStable(header + input, header + output);
    });
  }

  it("gives Fourmolu's bytes where they do no harm", () => {
    const text = lines("import qualified Data.Map as M", 'run   = proc "make" [e|a+b|]', "same :: forall a.a -> a");
    const guess = guessing("Arrows", "TemplateHaskell", "OverloadedRecordDot", "GHC2021", "NoImplicitPrelude");
    expect(format(text, guess)).to.equal(format(text));
  });

  it("formats a quotation whose layout Fourmolu's reading would break", () => {
    const result = resultOf(lines("d   = [d| a = 1", "          b = 2 |]"), guessing("TemplateHaskell"));
    expect(result.text).to.equal(lines("d =", "    [d|", "        a = 1", "", "        b = 2", "        |]"));
    expect(result.warnings).to.eql([]);
  });

  it("changes no fixity", () => {
    const text = lines("job = lift $", "  retry $", "   fetch key");
    expect(format(text, { packageExtensions: ["NoImplicitPrelude"] })).to.not.equal(format(text));
    expect(format(text, hinted("known", ["NoImplicitPrelude"]))).to.equal(format(text));
  });

  it("lets a pragma settle a guess", () => {
    const pragma = "{-# LANGUAGE NoOverloadedRecordDot #-}";
    expect(format(lines(pragma, "h = f.g"), guessing("OverloadedRecordDot"))).to.equal(lines(pragma, "", "h = f . g"));
  });

  it("keeps an item that no reading suits, and says so", () => {
    const result = resultOf(lines("mask   = a#b", "", "one   = 1"), guessing("MagicHash", "OverloadedLabels"));
    expect(result.text).to.equal(lines("mask   = a#b", "", "one = 1"));
    expect(result.warnings[0].message).to.include("MagicHash and OverloadedLabels");
  });

  it("formats a file whose items need different readings", () => {
    const text = lines("same :: forall a.a -> a", "", "east   = spot.east");
    expect(format(text, guessing("OverloadedRecordDot"))).to.include("east = spot.east");
  });

  it("does not let a half-written line refute a guess for the lines around it", () => {
    const text = lines("east = do", "  print spot.east", "  print spot.N");
    expect(format(text, guessing("OverloadedRecordDot"))).to.include("spot.east");
  });

  it("protects a range, and the sound items of a broken file", () => {
    const text = lines("east   = spot.east", "", "broken = )");
    const expected = text.replace("   =", " =");
    expect(format(text, hinted("possible", "any", { skipBroken: true }))).to.equal(expected);
    expect(format(text, hinted("possible", "any", { ranges: [{ start: 1, end: 1 }] }))).to.equal(expected);
  });

  it("protects code in a branch that is formatted", () => {
    const header = ["{-# LANGUAGE CPP #-}", "#if A", "{-# LANGUAGE OverloadedRecordDot #-}", "#endif"];
    const text = lines(...header, "#if A", "east   = spot.east", "#endif");
    expect(format(text, { options: { "cpp-branches": "format" } })).to.include("east = spot.east");
  });

  it("gives the same with remembered verdicts as afresh", () => {
    const remembering = formatter.withMemory();
    const request = requestFor({}, hinted("possible", "any", { skipBroken: true }));
    const items = ["one   = 1", "east = spot.east", "mask   = a#b", "pair = (# a, b #)", "low = f -1", "bad = a.b )"];
    for (let count = 1; count <= 2 * items.length; count++) {
      const text = lines(items.slice(Math.max(0, count - items.length - 1), count).join("\n\n"));
      expect(remembering.format(text, request)).to.eql(formatter.format(text, request));
    }
  });

  it("reads CPP that is only possible", () => {
    const text = lines("#define TWICE(x) x", "one   = 1");
    expect(format(text, guessing("CPP"))).to.equal(text.replace("   =", " ="));
  });

  it("counts other-extensions only where the header includes a file", () => {
    const declared = hinted("declared", ["OverloadedRecordDot"]);
    expect(format(lines("h = f.g"), declared)).to.equal(lines("h = f . g"));
    expect(format(lines("{-# LANGUAGE CPP #-}", '#include "pragmas.h"', "h = f.g"), declared)).to.include("f.g");
  });

  it("reads a tight comprehension or operator unless the extension that takes it is named", () => {
    expectStable(lines("xs = [x|x<-ys]"), lines("xs = [x | x <- ys]"));
    expectStable(lines("a?b = a"), lines("a ? b = a"));
    expect(resultOf(lines("{-# LANGUAGE QuasiQuotes #-}", "xs = [x|x<-ys]")).error.kind).to.equal("syntax");
  });
});

describe("a module that names no language", () => {
  const imports = lines("import qualified A", "import B qualified");

  it("is read as GHC2021, with `qualified` where it was written", () => {
    expectStable(`${imports}f !x   = x\n`, `${imports}\nf !x = x\n`);
  });

  it("is refused once another language or a switch rules that out", () => {
    expect(resultOf(imports, { packageExtensions: ["Haskell2010"] }).error.message).to.include("ImportQualifiedPost");
    expect(resultOf(lines("{-# LANGUAGE NoBangPatterns #-}", "f !x = x")).error.message).to.include("BangPatterns");
  });

  it("keeps `qualified` in front where GHC is known to need it there", () => {
    const settings = hinted("known", ["NoImportQualifiedPost"], { packageExtensions: ["GHC2021"] });
    expect(format(lines("import qualified A"), settings)).to.equal(lines("import qualified A"));
  });

  it("moves `qualified` on the next save once a pragma asks for it", () => {
    const remembering = formatter.withMemory();
    const body = lines("import qualified A", "", "one = 1", "", "two = 2");
    expect(remembering.format(body, requestFor({})).text).to.equal(body);
    const text = `{-# LANGUAGE ImportQualifiedPost #-}\n\n${body}`;
    expect(remembering.format(text, requestFor({})).text).to.include("import A qualified");
  });
});
