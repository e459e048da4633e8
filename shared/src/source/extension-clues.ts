import { unicode } from "./unicode-pattern";

type Clue = Pick<RegExp, "test">;

const RECORD_DOT = unicode`\.(?![\s.])(?<!(?<![\p{L}\p{N}_'])\p{Lu}[\p{L}\p{N}_']*\.)`;
const UNBOXED = /\(\s*#|#\s*\)/;
const SPLICE_OR_QUOTE = unicode`\$[\p{L}\p{N}_(["'⟦]|\[[edtp]\||⟦`;

/**
 * The extensions that change how text is read, each with a pattern that is found wherever it might. That includes what
 * formatting could close up: `( # )` is an operator under UnboxedTuples, and `(#)` is not.
 */
export const EXTENSION_CLUES: ReadonlyMap<string, Clue> = new Map<string, Clue>([
  ["PatternSynonyms", /\bpattern\b|\.\.\s*,|,\s*\.\./],
  ["Arrows", /\b(?:proc|rec)\b|-<|>-|\(\s*\||\|\s*\)|[⤙-⤜⦇]/],
  ["RecursiveDo", /\b(?:mdo|rec)\b/],
  ["TransformListComp", /\b(?:by|using)\b/],
  ["UnicodeSyntax", /[∷→←⇒∀★⊸⤙-⤜⦇⟦]/],
  ["UnboxedTuples", UNBOXED],
  ["UnboxedSums", UNBOXED],
  ["MagicHash", unicode`[\p{L}\p{N}_'"]#`],
  ["ExtendedLiterals", /#(?:Int|Word)/],
  ["OverloadedLabels", unicode`#[\p{L}\p{N}_'"]`],
  ["LinearTypes", unicode`%[\p{L}\p{N}_(['"]|⊸`],
  ["TemplateHaskellQuotes", SPLICE_OR_QUOTE],
  ["OverloadedRecordDot", RECORD_DOT],
  ["OverloadedRecordUpdate", unicode`[{,]\s*[\p{L}\p{N}_']+\.`],
  ["NegativeLiterals", /-\s*\d/],
  ["LexicalNegation", /-(?![->}])(?<![-<{]-)/],
  ["StaticPointers", /\bstatic\b/],
  ["MultilineStrings", /"""/],
  ["QuasiQuotes", unicode`\[[\p{L}\p{N}_'.]+\|`],
  ["ImplicitParams", unicode`\?[\p{Ll}\p{Lo}_]`],
  ["LambdaCase", /\\\s*cases?\b/],
  ["ForeignFunctionInterface", /\bforeign\b/],
  ["StarIsType", /[*★]/],
]);
