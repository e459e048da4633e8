import type { Comment as RawComment } from "../source/lexer";
import type { LineIndex } from "../source/line-index";
import type { DocComment } from "./doc-comments";

/** A line that would read as a Haddock once it is moved gets a backslash. */
function escapeMarker(line: string): string {
  return /^[|^*$]/.test(line) ? `\\${line}` : line;
}

export function commentLines(comment: RawComment, source: LineIndex): string[] {
  const text = source.text.slice(comment.start, comment.end);
  if (!comment.block) {
    const spaced = text.startsWith("-- ") || text.startsWith("---") ? text : `-- ${text.slice(2)}`;
    return [spaced.trimEnd()];
  }
  const [first = "", ...rest] = text.split("\n").map((line) => line.trimEnd());
  let margin = source.column(comment.start) - 1;
  for (const line of rest) if (line !== "") margin = Math.min(margin, line.length - line.trimStart().length);
  const later = rest.filter((line, index) => line !== "" || rest[index - 1] !== "");
  return [first, ...later.map((line) => escapeMarker(line.slice(margin)))];
}

/** A doc that stands where none is valid becomes line comments that no longer look like one. Null if it is blank. */
export function invalidDocLines({ marker, lines }: DocComment): string[] | null {
  const kept = lines.length > 1 && lines.at(-1) === "" ? lines.slice(0, -1) : lines;
  const [first = "", ...rest] = kept.map((line) => line.trimEnd());
  if (first === "" && rest.every((line) => line === "") && marker.length === 1) return null;
  const padded = rest.every((line) => line === "" || line.startsWith(" "));
  const later = rest.map((line) => `-- ${escapeMarker(padded ? line.slice(1) : line)}`.trimEnd());
  return [`-- \\${marker}${first}`, ...later];
}
