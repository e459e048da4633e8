/** Every way in which the releases differ, in the order of their arrival. `history.ts` explains the words. */
import { before, between, choice, fourmoluOnly, ormoluOnly, since } from "./history";
import type { FourmoluRelease } from "./releases";

export const SWITCHES = {
  // ---- Fixities
  /** Which of Hackage's fixities the release knows. */
  fixitySet: choice("0.12", { "0.13": "0.13", "0.16": "0.16", "0.18": "0.18", "0.20.1": "0.20.1" }),
  /** An operator's bare name has one fixity, chosen by popularity. Imports play no part. */
  fixityByPopularity: before("0.13"),
  /** Stated fixities for one operator may add up to a range, rather than the last one winning. */
  mergesStatedFixities: before("0.13"),
  /** The `.ormolu` that counts is the one beside the `.cabal` file, and Fourmolu reads it too. */
  dotOrmoluBesideCabal: before("0.13"),
  /** Of several `reexports` lines for one module, only the last counts. */
  lastReexportOnly: between("0.13", "0.13.1"),
  /** `Control.Lens`, `Optics`, `Servant` and `Test.Hspec` stand for their parts, whose packages are always in play. */
  builtInReexports: between("0.13", "0.20.1"),
  /** The built-in re-exports name no package, and `Test.Hspec` is not among them. */
  bareBuiltInReexports: ormoluOnly("0.7.1"),
  /** A fixity in `.ormolu` beats one given as a flag. */
  dotOrmoluBeatsFlags: ormoluOnly("0.7.4"),

  // ---- Fourmolu, against Ormolu
  /** Only the first line of a Haddock in `{- -}` loses a leading space. */
  blockDocsKeepIndentation: fourmoluOnly(),
  /** In a GADT constructor, only the result's Haddock forces a break after `::`. */
  onlyResultDocBreaksGadt: ormoluOnly(),
  /** The bindings of a one-line `let … in` get braces where other blocks would. */
  letBindingsInheritBraces: fourmoluOnly(),
  /** A blank line that is due between declarations on one line ends that line. */
  gapBreaksOneLineSequence: fourmoluOnly(),
  /** What one-line parentheses hold is aligned, which shows when a comment breaks it. */
  alignsInOneLineParens: fourmoluOnly(),
  /** `FOURMOLU_DISABLE` and `FOURMOLU_ENABLE` work as `ORMOLU_DISABLE` and `ORMOLU_ENABLE` do. */
  knowsFourmoluMarkers: fourmoluOnly(),

  // ---- 0.13
  /** An empty export list is bracketed like any other, and keeps its comments in the header. */
  emptyExportsHoldComments: since("0.13"),
  /** A multi-way `if` always indents its branches by two steps. */
  multiWayIfIndentsTwice: before("0.13"),
  /** A `do` or `case` with arguments indents its items by two steps, rather than its arguments by half of one. */
  appliedBlockIndentsTwice: since("0.13"),
  /** The argument of an arrow command always follows a space. */
  commandArgumentsHang: before("0.13"),

  // ---- 0.13.1
  /** Under leading commas, the only entry of an export list is shifted as if it had a comma. */
  padsOnlyExport: since("0.13.1"),

  // ---- 0.14
  /** In a one-line `do`, the blocks inside the last statement get braces too. */
  bracesLastStatement: before("0.14"),
  /** A last argument that hangs inherits braces mode. */
  hangingArgumentKeepsBraces: since("0.14"),
  /** Imports from the package `"this"` sort after those of other packages. */
  thisPackageSortsLast: since("0.14"),

  // ---- 0.14.1
  /** A last argument does not hang if what precedes it is wider than `column-limit`. */
  hangingObeysColumnLimit: since("0.14.1"),
  /** Under leading commas, a `module X` export below a doc is shifted twice. */
  padsModuleExportTwice: before("0.14.1"),

  // ---- 0.15
  /** Comments can stay above `then` and `else`, and a branch can stay below them. */
  branchKeywordsAreElements: since("0.15"),
  /** The `=` of a lone record stays on the line of the type, wherever its constructor stood. */
  loneRecordAlwaysStaysUp: before("0.15"),
  /** The breaks after a constructor's `forall` and context do not depend on its arguments. */
  constructorContextEndsAtName: since("0.15"),
  /** A CTYPE pragma shares the layout of its declaration's head. */
  ctypeIsInHeader: since("0.15"),
  /** The context of a `data` head is kept even if empty, and its arrow is never Unicode. */
  dataContextAsWritten: before("0.15"),

  // ---- 0.16
  /** A `^` Haddock is valid in an export list. */
  exportsTakeDocsAfter: since("0.16"),
  /** Line breaks between the later qualifiers of a comprehension count for its layout. */
  comprehensionSpansAllQualifiers: since("0.16"),
  /** The result of a GADT constructor with a `forall` does not count for the break at its `::`. */
  gadtBreakIgnoresResult: between("0.16", "0.20"),
  /** A `where` and a gap in a tuple hold back the comments after them, rather than `..` and the strings of pragmas. */
  annotationsHaveSpans: since("0.16"),
  /** The comments after a `where` without bindings can stand below the keyword, or also follow the body. */
  emptyWhereHolds: choice("both", { "0.16": "nothing", "0.18": "below", "0.20.1": "nothing" }),
  /** A CTYPE pragma counts as a literal for the comments after it. */
  ctypeIsAtom: since("0.16"),
  /** Comments before an instance's type come before the space after `instance`. */
  instanceTypeHoldsBreak: before("0.16"),
  /** Comments before the first name of a COMPLETE pragma come out above the pragma. */
  completeNamesWrapPragma: before("0.16"),
  /** A bare name in an expression's SCC pragma gains quotes. */
  quotesCostCentreNames: since("0.16"),
  /** The kind `*` gains parentheses where it is an argument, as in `Proxy (*)`. */
  parenthesisesStarArgument: before("0.16"),
  /** `forall` can name a variable, as it could before GHC 9.10. */
  forallIsVariable: before("0.16"),
  /** Bindings and alternatives reach to an `in` or `where` in their column, and so keep the comments above it. */
  blockReachesAlignedToken: before("0.16"),

  // ---- 0.16.1
  /** The bars of a comprehension stand under its bracket, whatever `comma-style` says. */
  comprehensionHasOwnFrame: since("0.16.1"),
  /** The right side of `<-` is laid out as if it started the statement. */
  boundExpressionIsStatement: before("0.16.1"),
  /** An infix constructor's declaration breaks after its operator too, and its operands' Haddocks have their own places. */
  infixConstructorBreaksTwice: since("0.16.1"),

  // ---- 0.16.2
  /** What follows a `forall` or a context has a layout of its own, so a chain need not break everywhere. */
  quantifiedTailIsElement: since("0.16.2"),
  /** Parentheses take the layout of what they hold, so a lone `)` is pulled up. */
  parensFollowTheirContents: since("0.16.2"),

  // ---- 0.17
  /** A Haddock that does not start in column 1 can become a block too, and a block's lines are indented. */
  indentedDocsBecomeBlocks: since("0.17"),
  /** The level is rounded before a shift even if `indentation` is 2 or less. */
  roundsSmallShifts: fourmoluOnly(before("0.17")),

  // ---- 0.18
  /** The kind in `(a :: K)` is indented from the name rather than from the bracket. */
  alignsKindedBinders: before("0.18"),
  /** A string gap is recognised even directly after a backslash. */
  gapMayFollowBackslash: since("0.18"),
  /** The left side of an arrow tail is laid out as the start of its statement. */
  arrowTailStartsStatement: since("0.18"),

  // ---- 0.19
  /** A multi-way `if` on one line stays on one line. */
  oneLineMultiWayIf: since("0.19"),
  /** A string gap that stays on one line is kept as `\ \` rather than deleted. */
  keepsOneLineGaps: since("0.19"),
  /** A Haddock breaks even the first run of a chain that no `::` introduces. */
  docsBreakBareChains: before("0.19"),
  /** A leading `=>` or `forall` dot comes before the comments of what follows it. */
  leadingTokenBeforeComments: before("0.19"),
  /** A `forall` or context in mid-chain breaks if the run before it does. */
  innerQuantifierCopiesLayout: fourmoluOnly(before("0.19")),
  /** The dot of a `forall` in a term ends its line even under leading arrows. */
  termForallTrails: before("0.19"),
  /** Two spaces precede the leading arrow of a visible `forall`. */
  padsVisibleForall: before("0.19"),
  /** The type of a record field has a layout of its own. */
  fieldTypeIsElement: since("0.19"),
  /** The Haddock above an argument of an arrow comes before the comments above it. */
  argumentDocPrecedesComments: since("0.19"),

  // ---- 0.20
  /** Import rules know `import-list` and `scope`, and `match` only sets defaults. */
  composableImportRules: since("0.20"),
  /** `{-` and `-}` in a Haddock get a backslash under the multi-line styles. */
  escapesDocBraces: before("0.20"),
  /** An or-pattern over several lines does not push the rest of its alternative to the right. */
  flatOrPatternAlternatives: since("0.20"),
  /** Comments before `@t` in a constructor pattern stay before the `@`. */
  typeArgumentIncludesAt: since("0.20"),
  /** `indent-wheres` applies to the builder of a pattern synonym. */
  builderFollowsIndentWheres: since("0.20"),
  /** Comments can attach to the quoter of a quasi-quote. */
  quoterIsElement: since("0.20"),
  /** A leading arrow between the arguments of a GADT constructor comes before their comments. */
  gadtArrowBeforeComments: since("0.20"),
  /** A Haddock on an argument also breaks a `forall` or context right after its run. */
  docsBreakInnerQuantifier: before("0.20"),
  /** `haddock-location-signature` also places the Haddocks of constructor arguments, derived classes and synonyms. */
  docLocationReachesEveryType: since("0.20"),
  /** Redundant parentheses around a GADT constructor's type count for its layout. */
  gadtParenthesesCount: before("0.20"),
  /** The name in a SPECIALIZE pragma is indented when a comment puts it on a new line. */
  specializedNameIsIndented: since("0.20"),
  /** An UNPACK pragma comes before the comments of its argument. */
  unpackBeforeComments: since("0.20"),
  /** The string of a foreign import is formatted like any other. */
  formatsForeignEntity: since("0.20"),
  /** `forall.` without binders is kept in a rewrite rule. */
  keepsEmptyRuleForall: since("0.20"),
  /** The Haddock above an argument of a constructor comes before the comments above it. */
  constructorArgumentDocPrecedesComments: since("0.20"),

  // ---- 0.20.1
  /** A folder that may not be listed ends the search for a `.cabal` file. Before, it ended the run; we search on. */
  closedFolderEndsCabalSearch: since("0.20.1"),
  /** A blank line between statements or bindings is kept after a trailing comment too. */
  blankLineSurvivesComment: since("0.20.1"),
  /** Comments can attach to the `where` of an equation or alternative. */
  whereIsElement: since("0.20.1"),
  /** A chain of several `$` puts them at the ends of lines only if it ends in a block. */
  longChainTrailsOnlyToBlock: since("0.20.1"),
  /** A one-line `case` that is a statement gets braces. */
  bracesOneLineCaseStatement: since("0.20.1"),
  /** A Haddock among the exports puts them on several lines. */
  docsBreakExportList: since("0.20.1"),
  /** `Prelude` sorts last among the imports even where it is not implicit. */
  preludeAlwaysSortsLast: before("0.20.1"),
  /** Of two imports of one module, `splice` sorts before `quote`. */
  spliceSortsBeforeQuote: since("0.20.1"),

  // ---- 0.21
  /** Each comment gets an owner before printing, and travels with it, instead of waiting in a queue. */
  commentsHaveOwners: since("0.21"),
  /** Comments can attach to the inside of `[]`, of an empty import list and of a declaration's `{}`. */
  emptyBracketsHoldComments: since("0.21"),
  /** The comments that follow an import come before the end of its line. */
  importLineHoldsComments: since("0.21"),
  /** `=` passes a comment that waits for the end of the line. */
  equalsPassesComments: since("0.21"),
  /** The further lines of such a comment are indented at least as far as the code around the line's end. */
  deferredCommentsFollowLevel: since("0.21"),
  /** A comment on a line that starts with a pragma comes after code. */
  pragmaCountsAsCode: since("0.21"),
  /** A line in a block comment is escaped if it looks like a Haddock, rather than if it starts with a marker. */
  escapesOnlyDocOpeners: since("0.21"),
  /** An invalid or blank Haddock keeps its form, with a backslash before its marker. */
  invalidDocsStayAsWritten: since("0.21"),
  /** Code may follow a Haddock's `-}` on its line, and a `--` Haddock breaks the brackets around it. */
  docFormDecidesLayout: since("0.21"),
  /** A `LANGUAGE` or `OPTIONS` pragma below the first import or declaration is an ordinary comment. */
  filePragmasPrecedeCode: since("0.21"),
  /** When a `LANGUAGE` pragma is split, each part repeats its comments. */
  splitPragmasRepeatComments: before("0.21"),
  /** A comment line between two imports no longer splits their block. */
  commentsJoinImportBlocks: since("0.21"),
  /** Equal imports merge into the first, whose span grows over them all, rather than into the last. */
  importsMergeIntoFirst: since("0.21"),
};

/** Fourmolu's keys, each with the first of our releases that has it. Any other key is Treemolu's own. */
export const FOURMOLU_KEYS = {
  indentation: "0.12",
  "column-limit": "0.12",
  "function-arrows": "0.12",
  "comma-style": "0.12",
  "import-export-style": "0.12",
  "indent-wheres": "0.12",
  "record-brace-space": "0.12",
  "newlines-between-decls": "0.12",
  "haddock-style": "0.12",
  "haddock-style-module": "0.12",
  "let-style": "0.12",
  "in-style": "0.12",
  "single-constraint-parens": "0.12",
  unicode: "0.12",
  respectful: "0.12",
  fixities: "0.12",
  reexports: "0.13",
  "single-deriving-parens": "0.15",
  "import-grouping": "0.17",
  "local-modules": "0.17",
  "sort-constraints": "0.17",
  "sort-derived-classes": "0.17",
  "sort-deriving-clauses": "0.17",
  "trailing-section-operators": "0.17",
  "if-style": "0.19",
  "haddock-location-signature": "0.19",
  "record-style": "0.20",
} as const satisfies Record<string, FourmoluRelease>;

/** Values that came later than their key. */
export const LATER_VALUES = [
  { key: "haddock-style", value: "auto", since: "0.21" },
  { key: "haddock-style-module", value: "auto", since: "0.21" },
] as const;

/** Keys of an import rule that came later than `import-grouping`. */
export const LATER_RULE_KEYS = [
  { key: "import-list", since: "0.20" },
  { key: "scope", since: "0.20" },
] as const;
