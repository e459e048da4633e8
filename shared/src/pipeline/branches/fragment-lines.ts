import { unicode } from "../../source/unicode-pattern";
import type { Span } from "../../syntax/tree";

const LONE_MARK_FIRST = unicode`^ *([^\s\p{L}\p{N}"')\]}]+)\n( *)(?!--)(?=\S)`;
const LONE_MARK_LAST = unicode`(?<!--.*)\n *(,|[^\s\p{L}\p{N}"'([{]+)$`;

/**
 * A fragment's part of a formatted text, on lines of its own. A mark that is left alone on a broken line joins its
 * neighbour.
 *
 *                    ->                          f 1
 *     Integer      →     -> Integer            ,        →    f 1,
 */
export function linesOf(text: string, part: Span | undefined, indentation: number): string {
  if (!part) return "";
  const before = text.slice(text.lastIndexOf("\n", part.start) + 1, part.start);
  const own = text.slice(part.start, part.end);
  const next = /\n+( *)/.exec(text.slice(part.start))?.[1] ?? "";
  const step = /^where\b/.test(own) ? Math.ceil(indentation / 2) : indentation;
  let lines = " ".repeat(columnAfter(before, next.length, step)) + own;
  if (before.trim() !== "") lines = lines.replace(LONE_MARK_FIRST.suitedTo(lines), "$2$1 ");
  if (/^ *\S/.test(text.slice(part.end).split("\n", 1)[0] ?? "")) {
    lines = lines.replace(LONE_MARK_LAST.suitedTo(lines), (_, mark: string) => (mark === "," ? mark : ` ${mark}`));
  }
  return `${lines}\n`;
}

/** The rest of a broken line is indented by one step, unless a block or the next line depends on its column. */
function columnAfter(before: string, nextIndentation: number, step: number): number {
  const column = [...before].length;
  const isFixed =
    before.trim() === "" || nextIndentation >= column || /\b(?:let|do|mdo|rec|of|where|cases?)\b/.test(before);
  return isFixed ? column : Math.min(column, before.search(/\S/) + step);
}
