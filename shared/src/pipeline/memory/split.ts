import { differenceOf } from "../../source/difference";
import type { Extensions } from "../../source/extensions";
import { lexTolerantly } from "../../source/lexer";
import { LineIndex } from "../../source/line-index";
import { outline } from "../../source/outline";
import { firstFrom } from "../../syntax/spans";

/**
 * Splits a text at each place after a declaration and a blank line where only the margin follows. The paragraphs of an
 * earlier version that still begin and end the text are not lexed again. Null if it cannot be split.
 *
 *     a = b         first paragraph
 *
 *       where …     not in the margin, so still the first
 *
 *     -- about c    second paragraph
 *     c = 2
 */
export function splitIntoParagraphs(text: string, extensions: Extensions, earlier: readonly string[]): string[] | null {
  let [head, start] = [0, 0];
  for (let known; (known = earlier[head]) && text.slice(start, start + known.length) === known; head++) {
    start += known.length;
  }
  let [tail, end] = [earlier.length, text.length];
  for (let known; tail > head && (known = earlier[tail - 1]) && end - known.length >= start; tail--) {
    if (text.slice(end - known.length, end) !== known) break;
    end -= known.length;
  }
  const edited = text.slice(start, end);
  if (tail === head + 1 && keepsItsMargin(earlier[head] ?? "", edited))
    return earlier.with(head, structuredClone(edited));
  // A boundary depends on both its sides, so one unchanged paragraph at each end is looked at again.
  if (head > 0) start -= earlier[--head]?.length ?? 0;
  if (tail < earlier.length) end += earlier[tail++]?.length ?? 0;
  const middle = splitAfresh(text.slice(start, end), extensions);
  return middle && [...earlier.slice(0, head), ...middle, ...earlier.slice(tail)];
}

/** An edit that touches only indented lines, and not the paragraph's end, moves no boundary of a sound text. */
function keepsItsMargin(before: string, after: string): boolean {
  const edit = differenceOf(before, after);
  if (!edit || edit.oldEnd > before.trimEnd().length) return false;
  const lineFeed = before.slice(0, edit.oldStart).lastIndexOf("\n");
  const isIndented = (text: string, end: number) => !/\n\S/.test(text.slice(lineFeed, end + 1));
  return lineFeed >= 0 && isIndented(before, edit.oldEnd) && isIndented(after, edit.newEnd);
}

function splitAfresh(text: string, extensions: Extensions): string[] | null {
  const { lexed, error } = lexTolerantly(text, extensions);
  const source = new LineIndex(text);
  const { comments } = lexed;
  const items = outline(lexed, source);
  const inMargin = ({ start }: { start: number }): boolean => start === 0 || text[start - 1] === "\n";
  if (error || !items[0] || !inMargin(items[0])) return null;
  const boundaries = items.flatMap((item, index) => {
    const next = items[index + 1];
    if (!next || item.kind !== "declaration" || !inMargin(next)) return [];
    const first = firstFrom(comments, source.lineStart(item.lastLine + 1));
    const above = comments.slice(first, firstFrom(comments, next.start));
    const { start } = above[0] ?? next;
    // A block comment on the item's last line may end further down.
    const lastLine = Math.max(item.lastLine, source.line(comments[first - 1]?.end ?? 0));
    return source.line(start) > lastLine + 1 && above.every(inMargin) ? [start] : [];
  });
  // Copies, since a slice would keep its whole version of the document alive.
  return [0, ...boundaries].map((start, index) => structuredClone(text.slice(start, boundaries[index])));
}
