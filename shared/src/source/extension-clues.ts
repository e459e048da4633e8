const RECORD_DOT = /\.(?![\s.])(?<!(?<![\p{L}\p{N}_'])\p{Lu}[\p{L}\p{N}_']*\.)/u;
const UNBOXED = /\(\s*#|#\s*\)/;
const SPLICE_OR_QUOTE = /\$[\p{L}\p{N}_(["'⟦]|\[[edtp]\||⟦/u;

/**
 * The extensions that change how text is read, each with a pattern that is found wherever it might. That includes what
 * formatting could close up: `( # )` is an operator under UnboxedTuples, and `(#)` is not.
 */
export const EXTENSION_CLUES: ReadonlyMap<string, RegExp> = new Map([
  ["PatternSynonyms", /\bpattern\b|\.\.\s*,|,\s*\.\./],
  ["Arrows", /\b(?:proc|rec)\b|-<|>-|\(\s*\||\|\s*\)|[⤙-⤜⦇]/],
  ["RecursiveDo", /\b(?:mdo|rec)\b/],
  ["TransformListComp", /\b(?:by|using)\b/],
  ["UnicodeSyntax", /[∷→←⇒∀★⊸⤙-⤜⦇⟦]/],
  ["UnboxedTuples", UNBOXED],
  ["UnboxedSums", UNBOXED],
  ["MagicHash", /[\p{L}\p{N}_'"]#/u],
  ["ExtendedLiterals", /#(?:Int|Word)/],
  ["OverloadedLabels", /#[\p{L}\p{N}_'"]/u],
  ["LinearTypes", /%[\p{L}\p{N}_(['"]|⊸/u],
  ["TemplateHaskellQuotes", SPLICE_OR_QUOTE],
  ["OverloadedRecordDot", RECORD_DOT],
  ["OverloadedRecordUpdate", /[{,]\s*[\p{L}\p{N}_']+\./u],
  ["NegativeLiterals", /-\s*\d/],
  ["LexicalNegation", /-(?![->}])(?<![-<{]-)/],
  ["StaticPointers", /\bstatic\b/],
  ["MultilineStrings", /"""/],
  ["QuasiQuotes", /\[[\p{L}\p{N}_'.]+\|/u],
  ["ImplicitParams", /\?[\p{Ll}\p{Lo}_]/u],
  ["LambdaCase", /\\\s*cases?\b/],
  ["ForeignFunctionInterface", /\bforeign\b/],
  ["StarIsType", /[*★]/],
]);
