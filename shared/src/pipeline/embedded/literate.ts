import { expandTabs } from "../../source/line-index";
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
  // GHC reads a bird track as a space, and turns the tabs after it into spaces.
  const code = lines.map((line, index) => {
    if (kinds[index] === "bird") return expandTabs(` ${line.slice(1)}`);
    return kinds[index] !== "latex" ? null : hasBirds ? expandTabs(line) : line;
  });
  const written = hasBirds ? code.reduce((least, line) => Math.min(least, indentationOf(line)), Infinity) : 0;
  // The margin is part of the text of a quasi-quote.
  const keepsMargin = (isPartial || text.includes("|]")) && written > 0 && written < Infinity;
  const margin = keepsMargin ? written : hasBirds ? BIRD_MARGIN : 0;

  const standIns = new StandIns(text);
  const edits: Edit[] = [];
  /** The kind of the code at the start and after each passage of prose. */
  const blocks: LiterateLine[] = ["bird"];
  for (let index = 0, start = 0, proseStart = 0; index < lines.length; start += (lines[index++]?.length ?? 0) + 1) {
    const [kind = "prose", line] = [kinds[index], code[index]];
    const end = start + (lines[index]?.length ?? 0);
    if (kind === "prose") {
      if (kinds[index - 1] !== "prose") proseStart = start;
      if (kinds[index + 1] === "prose") continue;
      edits.push({ start: proseStart, end, text: standIns.directiveFor(text.slice(proseStart, end)) });
      blocks.push("bird");
    } else if (typeof line === "string") {
      blocks[blocks.length - 1] = kind;
      // A line of spaces matters only in a quasi-quote, where it has to come back exactly.
      const bare = isBlank(line) ? line.slice(Number(kind === "bird")) : line.slice(written);
      // Without its margin, a line of a comment or a quote could pass for a directive.
      const safe = bare.replace(/^#\s*\w*/, (word) => standIns.nameFor(word, Math.max(word.length, 4)));
      edits.push(...changeOfStart(start, lines[index] ?? "", safe));
    }
  }

  const restore = (formatted: string): string => {
    const output = splitLines(formatted);
    const directives = directiveWords(output);
    let block = 0;
    const indented = output.map((line, index) => {
      if (standIns.isDirective(line)) block++;
      if (directives[index]) return line;
      const track = blocks[block] === "bird" ? ">" : "";
      return isBlank(line) ? track + line : track.padEnd(margin) + line;
    });
    const restored = standIns.restore(joinLines(indented));
    return kinds.at(-1) === "prose" && !text.endsWith("\n") ? restored.slice(0, -1) : restored;
  };
  return { haskell: new Rewritten(text, edits), margin, restore, reveal: (message) => standIns.restore(message) };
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
