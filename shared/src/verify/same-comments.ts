import type { ParsedModule } from "../comments/parsed-module";
import { firstFrom } from "../syntax/spans";
import { type Discrepancy, Tally } from "./tally";

/** What is left of a comment without its brackets, markers and escapes. */
const WORD = /[^\s\-{}|^\\*$#,]+/g;
/** The keyword of a file pragma may be respelt, and a named chunk without text is dropped. */
const IGNORED = /^\{-#\s*(?:LANGUAGE|OPTIONS_GHC|OPTIONS_HADDOCK)\b|\$\S*/gi;

interface Written {
  readonly text: string;
  readonly start: number;
  /** False for file pragmas, which are merged and split, and for the comments that they take along. */
  readonly counted: boolean;
}

function commentsOf({ source, lexed, comments }: ParsedModule): Written[] {
  const movable = comments.pragmas.flatMap((pragma) => [pragma, ...pragma.comments]).sort((a, b) => a.start - b.start);
  return lexed.comments.map(({ start, end }) => ({
    text: source.text.slice(start, end),
    start,
    counted: start >= (movable[firstFrom(movable, start + 1) - 1]?.end ?? 0),
  }));
}

/** A word of a comment, Haddock or file pragma that was lost or invented, going by the lexer alone. */
export function findCommentDiscrepancy(before: ParsedModule, after: ParsedModule): Discrepancy | null {
  const [left, right] = [commentsOf(before), commentsOf(after)];
  if (left.length === right.length && left.every(({ text }, index) => text === right[index]?.text)) return null;
  const tally = new Tally();
  const count = (side: "before" | "after", { text, start, counted }: Written): void => {
    for (const word of text.replace(IGNORED, "").match(WORD) ?? []) tally.add(side, word, start, counted);
  };
  for (const comment of left) count("before", comment);
  for (const comment of right) count("after", comment);
  return tally.findDiscrepancy();
}
