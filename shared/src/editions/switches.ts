/** Every way in which the releases differ, in the order of their arrival. `history.ts` explains the words. */
import { before, fourmoluOnly, since } from "./history";
import type { FourmoluRelease } from "./releases";

export const SWITCHES = {
  // ---- Fourmolu, against Ormolu
  /** Only the first line of a Haddock in `{- -}` loses a leading space. */
  blockDocsKeepIndentation: fourmoluOnly(),

  // ---- 0.13
  /** Comments in an empty export list stay in the header. */
  emptyExportsHoldComments: since("0.13"),

  // ---- 0.16
  /** A `^` Haddock is valid in an export list. */
  exportsTakeDocsAfter: since("0.16"),

  // ---- 0.17
  /** A Haddock that does not start in column 1 can become a block too, and a block's lines are indented. */
  indentedDocsBecomeBlocks: since("0.17"),

  // ---- 0.19
  /** A multi-way `if` on one line stays on one line. */
  oneLineMultiWayIf: since("0.19"),
  /** A string gap that stays on one line is kept as `\ \` rather than deleted. */
  keepsOneLineGaps: since("0.19"),
  /** A Haddock breaks even the first run of a chain that no `::` introduces. */
  docsBreakBareChains: before("0.19"),
  /** A leading `=>` or `forall` dot comes before the comments of what follows it. */
  leadingTokenBeforeComments: before("0.19"),
  /** A `forall` or context after an arrow has a layout of its own. */
  innerQuantifierIsElement: since("0.19"),
  /** Two spaces precede the leading arrow of a visible `forall`. */
  padsVisibleForall: before("0.19"),
  /** The type of a record field has a layout of its own. */
  fieldTypeIsElement: since("0.19"),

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
  /** The result of a GADT constructor with a `forall` counts for the break at its `::`. */
  gadtResultDecidesBreak: since("0.20"),
  /** An UNPACK pragma comes before the comments of its argument. */
  unpackBeforeComments: since("0.20"),
  /** The string of a foreign import is formatted like any other. */
  formatsForeignEntity: since("0.20"),
  /** `forall.` without binders is kept in a rewrite rule. */
  keepsEmptyRuleForall: since("0.20"),

  // ---- 0.20.1
  /** A blank line between statements or bindings is kept after a trailing comment too. */
  blankLineSurvivesComment: since("0.20.1"),
  /** Comments can attach to the `where` of an equation or alternative. */
  whereIsElement: since("0.20.1"),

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
