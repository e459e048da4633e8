import { expect } from "chai";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { findGhc } from "../../scripts/ghc/ghc";
import { format, lines } from "../format/support.js";

const HSC = lines(
  "{-# LANGUAGE MagicHash, UnboxedTuples #-}",
  "module  M  where",
  "#include <time.h>",
  "  #  include <stdint.h>",
  "#define  TWICE(x) \\",
  "   (2*(x))",
  '#let  square x = "%d", (x)*(x)',
  "newtype  Id=Id  (#type clockid_t)",
  "#{enum Id, Id",
  "  , steady  = CLOCK_MONOTONIC",
  "  }",
  "type  Wide = Word#{const 8*sizeof(uint32_t)}",
  "sizes = [ #size struct timespec",
  "   , #const TWICE(3) /* in C ) */",
  "   , #{square 4}+1, - #const CLOCK_REALTIME ]",
  'name  = #const_str "a  ) b"',
  "at  p = do",
  "  s<-(#peek struct timespec,tv_sec)  p",
  "#if  defined(CLOCK_MONOTONIC)",
  "  #{poke struct timespec,",
  "      tv_nsec}  p  0",
  "#else",
  "  pure  ()",
  "#endif",
  "  case  s of",
  "    #const CLOCK_REALTIME",
  "      -> pure  '#'  -- #const no",
  '    _->pure  "#const  no"',
  "raw (I## n)=(## n+##1##,a<#>b ##)",
);

const LITERATE = lines(
  "It's  {- prose.",
  "",
  ">   {-# LANGUAGE CPP, QuasiQuotes #-}",
  ">   module  M  where",
  ">   main = do",
  ">\tone  1",
  "",
  "Then",
  "",
  "\\begin{code}",
  "\ttwo  2",
  "#ifdef A",
  "\tthree  3",
  "#endif",
  "\\end{code}",
  "",
  ">   text  = [q|a\tb",
  ">",
  ">      c|]",
);

describe("the real preprocessors", () => {
  let folder;
  before(() => (folder = fs.mkdtempSync(`${findGhc().home}-embedded-`)));
  after(() => fs.rmSync(folder, { recursive: true }));
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: folder, env: { ...process.env, TMPDIR: "." }, encoding: "utf8", stdio: "pipe" });

  /** GHC prints what it has parsed before it finds that names are missing. */
  function parsed(file) {
    let output;
    try {
      output = run("ghc", "-c", "-fno-code", "-ddump-parsed", "-DA", file);
    } catch (error) {
      output = error.stdout;
    }
    expect(output).to.contain("module M");
    return output;
  }

  const READERS = {
    hsc: [HSC, "M.hsc", () => (run("hsc2hs", "M.hsc", "-o", "M.hs"), parsed("M.hs"))],
    literate: [LITERATE, "M.lhs", () => parsed("M.lhs")],
  };
  const STYLES = [
    {},
    { "cpp-branches": "format" },
    { "cpp-branches": "format", "comma-style": "trailing", indentation: 2 },
  ];

  for (const [fileKind, [text, file, read]] of Object.entries(READERS)) {
    it(`read ${file} alike before and after formatting`, () => {
      const readText = (each) => (fs.writeFileSync(path.join(folder, file), each), read());
      const before = readText(text);
      for (const options of STYLES) {
        const formatted = format(text, { fileKind, options });
        expect(formatted).to.contain("module M where");
        expect(readText(formatted)).to.equal(before);
      }
    });
  }
});
