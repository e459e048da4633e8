/**
 * The options that GHC takes in a source file, other than `-X`. GHC has about a thousand, and each release adds some.
 * Few bear on syntax, so the others are known by their family: refusing a real one would cost more than passing a typo.
 */
import { words } from "./words";

const GLASGOW_EXTENSIONS = words(`
  ConstrainedClassMethods DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveTraversable EmptyDataDecls
  ExistentialQuantification ExplicitNamespaces FlexibleContexts FlexibleInstances ForeignFunctionInterface
  FunctionalDependencies GeneralizedNewtypeDeriving ImplicitParams InterruptibleFFI KindSignatures LiberalTypeSynonyms
  MagicHash MultiParamTypeClasses ParallelListComp PatternGuards PostfixOperators RankNTypes RecursiveDo
  ScopedTypeVariables StandaloneDeriving TypeOperators TypeSynonymInstances UnboxedTuples UnicodeSyntax UnliftedFFITypes`);

/** Flags from before `-X`, without their `-f` or `-fno-`. */
const OLD_SPELLINGS = new Map([
  ["allow-incoherent-instances", ["IncoherentInstances"]],
  ["allow-overlapping-instances", ["OverlappingInstances"]],
  ["allow-undecidable-instances", ["UndecidableInstances"]],
  ["arrows", ["Arrows"]],
  ["bang-patterns", ["BangPatterns"]],
  ["extended-default-rules", ["ExtendedDefaultRules"]],
  ["ffi", ["ForeignFunctionInterface"]],
  ["fi", ["ForeignFunctionInterface"]],
  ["glasgow-exts", GLASGOW_EXTENSIONS],
  ["implicit-params", ["ImplicitParams"]],
  ["implicit-prelude", ["ImplicitPrelude"]],
  ["monomorphism-restriction", ["MonomorphismRestriction"]],
  ["scoped-type-variables", ["ScopedTypeVariables"]],
  ["th", ["TemplateHaskell"]],
]);

/** The first word after `-f` or `-fno-`. */
const F_FAMILIES = words(`
  PIC PIE abstract alignment asm binary block break building byte call case catch check clear cmm code compact
  constraint context core cpr cross cse defer diagnostics dicts distinct dmd do dump eager embed enable error excess
  exitification expose external family fast flat float force frontend full fun gen ghci givens helpful hide history hpc
  ignore implicit info inline inter irrefutable keep kill late liberate link llvm load local loopification max mono no
  num object omit opt optimal orig package pedantic plugin polymorphic pre prefer print proc prof qcs reduction
  refinement regs reverse rewrite safe shared show simpl simplifier solve sort spec specialise specialize split state
  static stg strictness type unbox unclutter unfolding unoptimized use validate version via wanteds warn whole worker
  write`);

/** The first word after `-d`. */
const D_FAMILIES = words(`
  annot asm cmm core debug disable dump faststring hex initial ipe keep linear lint no ppr show source stg suppress tag
  th unique verbose`);

/** The first word of every other flag. */
const OTHER_FAMILIES = words(`
  F Rghc auto caf copy debug dynamic eventlog haddock hide keep mavx mavx2 mavx512cd mavx512er mavx512f
  mavx512pf mbmi mbmi2 mfma msse msse2 msse3 msse4 mssse3 n no parallel pie prof rdynamic recomp relative rtsopts shared
  single smp split static staticlib threaded ticky unreg w`);

/** These take a value, joined to them or as the next word. */
const WITH_VALUE = words(`
  #include H ddump-file-prefix dep-makefile dep-suffix dinline-check drule-check dumpdir dylib-install-name dynhisuf
  dynload dyno dynohi dynosuf exclude-module fblock-layout-weights ffrontend-opt fplugin fplugin-library fplugin-opt
  fprof-callers framework framework-path ghci-script ghcversion-file hcsuf hidir hiedir hiesuf hisuf hpcdir jsem
  main-is o odir ohi osuf outputdir stubdir tmpdir with-rtsopts`);
const TOOL = "(?:opt|pgm)(?:CmmP|JSP|F|L|P|ar?|c|cxx|i|install_name_tool|l(?:as|c|m|o)?|otool|ranlib|s|windres)";

const anyOf = (names: readonly string[]) => `(?:${names.join("|")})`;
const AWAITS_VALUE = new RegExp(`^-(?:${anyOf(WITH_VALUE)}|${TOOL})$`);
const COMPLETE = new RegExp(
  `^-${anyOf([
    "[DUILil]",
    "(?:[Ogjv]=?\\d*|Onot)$",
    `(?:f(?:no-)?${anyOf(F_FAMILIES)}|d${anyOf(D_FAMILIES)}|${anyOf(OTHER_FAMILIES)})(?:[-=.\\d]|$)`,
    anyOf(WITH_VALUE.filter((flag) => flag !== "o")),
    TOOL,
  ])}`,
);

/** Whether the word after this flag is its value. */
export function awaitsValue(flag: string): boolean {
  // Nearly all real flags start so, and are spared the long pattern, which is slow to compile.
  return !/^-[WX]/.test(flag) && AWAITS_VALUE.test(flag);
}

/** The extension switches, such as `CPP` or `NoArrows`, that a flag stands for. Null if GHC has no such flag. */
export function switchesOfFlag(flag: string): readonly string[] | null {
  if (flag.startsWith("-W")) return [];
  if (flag === "-cpp") return ["CPP"];
  const [, negation, name = ""] = /^-f(no-)?(.*)/.exec(flag) ?? [];
  const extensions = OLD_SPELLINGS.get(name);
  if (extensions) return negation ? extensions.map((extension) => `No${extension}`) : extensions;
  return COMPLETE.test(flag) ? [] : null;
}
