import type { Style } from "./schema";

/** Every way in which the output of the supported Fourmolu releases differs. */
export interface Edition {
  /** Options that the release does not know, with the values that it behaves like. */
  readonly fixedOptions: Partial<Style>;
  /** Import rules know `import-list` and `scope`, and `match` only sets defaults. */
  readonly composableImportRules: boolean;
  /** `{-` and `-}` in a Haddock get a backslash under the multi-line styles. */
  readonly escapesDocBraces: boolean;
  /** An or-pattern over several lines does not push the rest of its alternative to the right. */
  readonly flatOrPatternAlternatives: boolean;
  /** A multi-way `if` on one line stays on one line. */
  readonly oneLineMultiWayIf: boolean;
  /** Comments before `@t` in a constructor pattern stay before the `@`. */
  readonly typeArgumentIncludesAt: boolean;
  /** `indent-wheres` applies to the builder of a pattern synonym. */
  readonly builderFollowsIndentWheres: boolean;
  /** Comments can attach to the quoter of a quasi-quote. */
  readonly quoterIsElement: boolean;
  /** A string gap that stays on one line is kept as `\ \` rather than deleted. */
  readonly keepsOneLineGaps: boolean;
  /** A Haddock breaks even the first run of a chain that no `::` introduces. */
  readonly docsBreakBareChains: boolean;
  /** A leading `=>` or `forall` dot comes before the comments of what follows it. */
  readonly leadingTokenBeforeComments: boolean;
  /** A leading arrow between the arguments of a GADT constructor comes before their comments. */
  readonly gadtArrowBeforeComments: boolean;
  /** The result of a GADT constructor with a `forall` counts for the break at its `::`. */
  readonly gadtResultDecidesBreak: boolean;
  /** A `forall` or context after an arrow has a layout of its own. */
  readonly innerQuantifierIsElement: boolean;
  /** What precedes the leading arrow of a visible `forall`. */
  readonly visibleForallPadding: string;
  /** An UNPACK pragma comes before the comments of its argument. */
  readonly unpackBeforeComments: boolean;
  /** The type of a record field has a layout of its own. */
  readonly fieldTypeIsElement: boolean;
  /** The string of a foreign import is formatted like any other. */
  readonly formatsForeignEntity: boolean;
  /** `forall.` without binders is kept in a rewrite rule. */
  readonly keepsEmptyRuleForall: boolean;
}

const EDITIONS: Record<Style["fourmolu-version"], Edition> = {
  "0.18": {
    fixedOptions: { "record-style": "aligned", "haddock-location-signature": "auto", "if-style": "indented" },
    composableImportRules: false,
    escapesDocBraces: true,
    flatOrPatternAlternatives: false,
    oneLineMultiWayIf: false,
    typeArgumentIncludesAt: false,
    builderFollowsIndentWheres: false,
    quoterIsElement: false,
    keepsOneLineGaps: false,
    docsBreakBareChains: true,
    leadingTokenBeforeComments: true,
    gadtArrowBeforeComments: false,
    gadtResultDecidesBreak: false,
    innerQuantifierIsElement: false,
    visibleForallPadding: "  ",
    unpackBeforeComments: false,
    fieldTypeIsElement: false,
    formatsForeignEntity: false,
    keepsEmptyRuleForall: false,
  },
  "0.20": {
    fixedOptions: {},
    composableImportRules: true,
    escapesDocBraces: false,
    flatOrPatternAlternatives: true,
    oneLineMultiWayIf: true,
    typeArgumentIncludesAt: true,
    builderFollowsIndentWheres: true,
    quoterIsElement: true,
    keepsOneLineGaps: true,
    docsBreakBareChains: false,
    leadingTokenBeforeComments: false,
    gadtArrowBeforeComments: true,
    gadtResultDecidesBreak: true,
    innerQuantifierIsElement: true,
    visibleForallPadding: "",
    unpackBeforeComments: true,
    fieldTypeIsElement: true,
    formatsForeignEntity: true,
    keepsEmptyRuleForall: true,
  },
};

export function editionOf(style: Style): Edition {
  return EDITIONS[style["fourmolu-version"]];
}
