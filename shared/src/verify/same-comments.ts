import type { ParsedModule } from "../comments/parsed-module";
import { firstFrom } from "../syntax/spans";
import { type Discrepancy, Tally } from "./tally";

/** What is left of a comment without its brackets, markers and escapes. */
const WORD = /[^\s\-{}|^\\*$#,]+/g;
/** The keyword of a file pragma may be respelt, and a named chunk without text is dropped. */
const IGNORED = /^\{-#\s*(?:LANGUAGE|OPTIONS_GHC|OPTIONS_HADDOCK)\b|\$\S*/gi;

/** A word of a comment, Haddock or file pragma that was lost or invented, going by the lexer alone. */
export function findCommentDiscrepancy(before: ParsedModule, after: ParsedModule): Discrepancy | null {
  const tally = new Tally();
  for (const side of ["before", "after"] as const) {
    const { source, lexed, comments } = side === "before" ? before : after;
    // File pragmas are merged and split, and take the comments above them along.
    const movable = comments.pragmas
      .flatMap((pragma) => [pragma, ...pragma.comments])
      .sort((a, b) => a.start - b.start);
    for (const { start, end } of lexed.comments) {
      const text = source.text.slice(start, end).replace(IGNORED, "");
      const counted = start >= (movable[firstFrom(movable, start + 1) - 1]?.end ?? 0);
      for (const word of text.match(WORD) ?? []) tally.add(side, word, start, counted);
    }
  }
  return tally.findDiscrepancy();
}
