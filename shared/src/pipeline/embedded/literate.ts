import { expandTabs, LineIndex } from "../../source/line-index";
import { classifyLiterate, type LiterateLine } from "../../source/literate";
import { directiveWords, isBlank, joinLines, splitLines } from "../../source/raw-lines";
import { type Edit, Rewritten } from "../common/rewrite";
import { StandIns } from "../common/stand-ins";
import type { Embedding } from "./embedding";

const BIRD_MARGIN = "> ".length;

/**
 * Each passage of prose becomes one directive, and the margin that all the code shares is taken off.
 *
 *     > size :: Int         size :: Int
 *                      →    #pragma Ⲁ0Ⲁ
 *     It is small.          size = 1
 *
 *     > size = 1
 *
 * With `isPartial`, some lines are going to stay as they are, so the margin has to as well.
 */
export function embeddingOfLiterate(text: string, isPartial: boolean): Embedding {
  const lines = splitLines(text);
  const kinds = classifyLiterate(lines);
  const hasBirds = kinds.includes("bird");
  const code = lines.map((line, index) => codeOf(line, kinds[index], hasBirds));
  const written = hasBirds ? code.reduce((least, line) => Math.min(least, indentationOf(line)), Infinity) : 0;
  // The margin is part of the text of a quasi-quote.
  const keepsMargin = (isPartial || text.includes("|]")) && written > 0 && written < Infinity;
  const margin = keepsMargin ? written : hasBirds ? BIRD_MARGIN : 0;

  const standIns = new StandIns(text);
  const source = new LineIndex(text);
  const edits: Edit[] = [];
  /** The kind of the code at the start and after each passage of prose. */
  const blocks: LiterateLine[] = ["bird"];
  let proseStart = 0;
  kinds.forEach((kind, index) => {
    const [start, end, line] = [source.lineStart(index + 1), source.lineEnd(index + 1), code[index]];
    if (kind === "prose" && kinds[index - 1] !== "prose") proseStart = start;
    if (kind === "prose" && kinds[index + 1] !== "prose") {
      edits.push({ start: proseStart, end, text: standIns.directiveFor(text.slice(proseStart, end)) });
      blocks.push("bird");
    } else if (typeof line === "string") {
      blocks[blocks.length - 1] = kind;
      // A line of spaces matters only in a quasi-quote, where it has to come back exactly.
      const bare = isBlank(line) ? line.slice(Number(kind === "bird")) : line.slice(written);
      // Without its margin, a line of a comment or a quote could pass for a directive.
      const safe = bare.replace(/^#\s*\w*/, (word) => standIns.nameFor(word));
      edits.push(...changeOfStart(start, text.slice(start, end), safe));
    }
  });

  const restore = (formatted: string): string => {
    const restored = standIns.restore(withMargins(formatted, blocks, margin, standIns));
    return kinds.at(-1) === "prose" && !text.endsWith("\n") ? restored.slice(0, -1) : restored;
  };
  return { haskell: new Rewritten(text, edits), margin, restore, reveal: (message) => standIns.restore(message) };
}

/** GHC reads a bird track as a space, and turns the tabs after it into spaces. Null for a line that is no code. */
function codeOf(line: string, kind: LiterateLine | undefined, hasBirds: boolean): string | null {
  if (kind === "bird") return expandTabs(` ${line.slice(1)}`);
  if (kind !== "latex") return null;
  return hasBirds ? expandTabs(line) : line;
}

function withMargins(formatted: string, blocks: readonly LiterateLine[], margin: number, standIns: StandIns): string {
  const lines = splitLines(formatted);
  const directives = directiveWords(lines);
  let block = 0;
  const indented = lines.map((line, index) => {
    if (standIns.isDirective(line)) block++;
    if (directives[index]) return line;
    const track = blocks[block] === "bird" ? ">" : "";
    return isBlank(line) ? track + line : track.padEnd(margin) + line;
  });
  return joinLines(indented);
}

function indentationOf(line: string | null): number {
  return line === null || isBlank(line) ? Infinity : line.search(/[^ ]/);
}

/** Leaves out the end that both share, so that positions in it stay exact. */
function changeOfStart(start: number, before: string, after: string): Edit[] {
  let shared = 0;
  while (shared < Math.min(before.length, after.length) && before.at(-1 - shared) === after.at(-1 - shared)) shared++;
  if (before === after) return [];
  return [{ start, end: start + before.length - shared, text: after.slice(0, after.length - shared) }];
}
