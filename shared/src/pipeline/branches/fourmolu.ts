/** Fourmolu formats the lines of a tangle that lie outside its conditionals, and has to find nothing to do there. */
import { parseTree } from "../../comments/parsed-module";
import { conditionalsOf, startsNextBranch } from "../../source/conditionals";
import { cutText, directiveWords, fourmoluCppLines, isBlank, joinLines, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import { type Edit, Rewritten } from "../common/rewrite";
import { formatModule } from "../module";
import { fragmentsOf } from "./fragments";

/**
 * Whether Fourmolu accepts a text, as it does this one until the arrow is moved up.
 *
 *     size :: Tree
 *     #if WIDE
 *         -> Integer
 */
export function piecesParse(context: FileContext, text: string): boolean {
  const lines = splitLines(text);
  const { raw } = cutText(lines, fourmoluCppLines(lines), [], context.edition.knowsFourmoluMarkers);
  const pieces = fragmentsOf(
    lines,
    raw.map((isRaw) => (isRaw ? "raw" : null)),
  );
  return pieces.every((piece) => !(attempt(() => parseTree(context, joinLines(piece.lines))) instanceof SourceError));
}

/**
 * Fourmolu drops a `where` that only a conditional follows, and so breaks the code. In the branches it is safe.
 *
 *     instance Lift T where        instance Lift T
 *     #if NEW                      #if NEW
 *         liftTyped = …       →      where
 *     #endif                           liftTyped = …
 *                                  #endif
 */
export function withWhereInBranches(context: FileContext, text: string): Rewritten {
  const lines = splitLines(text);
  const directives = directiveWords(lines);
  const [conditional, ...others] = conditionalsOf(directives);
  const head = joinLines(lines.slice(0, directives.findIndex(Boolean)));
  const keyword = /\s+where(?=\s*$)/.exec(head);
  const unmoved = new Rewritten(text, []);
  if (!conditional || !keyword || conditional.open !== directives.findIndex(Boolean)) return unmoved;
  const alone = attempt(() => formatModule(context, head));
  if (alone instanceof SourceError || /\bwhere\s*$/.test(alone.text)) return unmoved;

  const isOwn = (index: number): boolean => !others.some(({ open, close }) => open < index && index < close);
  const branches = [...directives.keys()].filter(
    (index) =>
      index === conditional.open || (index < conditional.close && startsNextBranch(directives[index]) && isOwn(index)),
  );
  const goesOn = lines.some((line, index) => index > conditional.close && !directives[index] && !isBlank(line));
  const hasElse = branches.some((index) => directives[index] === "else");
  if ((goesOn && !hasElse) || branches.some((index) => directives[index + 1] === "\\")) return unmoved;

  // Deeper than any top level.
  const line = `${" ".repeat(keyword.index)}where\n`;
  const insertions = branches.map((index): Edit => {
    const start = joinLines(lines.slice(0, index + 1)).length;
    return { start, end: start, text: line };
  });
  return new Rewritten(text, [
    { start: keyword.index, end: keyword.index + keyword[0].length, text: "" },
    ...insertions,
  ]);
}
