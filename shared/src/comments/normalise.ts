import type { Edition } from "../editions/edition";
import type { Comment as RawComment } from "../source/lexer";
import type { LineIndex } from "../source/line-index";
import type { Span } from "../syntax/tree";
import type { DocComment } from "./doc-comments";

/** A line that would read as a Haddock once it is moved gets a backslash at the end of the match. */
const BEFORE_BARE_MARKER = /^(?=[|^*$])/;
const BEFORE_OPENED_MARKER = /^(?:--|\{-) *(?=[|^*$])/;
const BEFORE_INDENTED_MARKER = /^\s*-- (?=[|^*$])/;

const escape = (line: string, beforeMarker: RegExp): string => line.replace(beforeMarker, "$&\\");

/** The lines of a comment as written. The later ones lose the indentation that they share with its start. */
export function writtenLines({ start, end }: Span, source: LineIndex): [string, ...string[]] {
  const [first = "", ...rest] = source.text
    .slice(start, end)
    .split("\n")
    .map((line) => line.trimEnd());
  let margin = source.column(start) - 1;
  for (const line of rest) if (line !== "") margin = Math.min(margin, line.length - line.trimStart().length);
  const later = rest.filter((line, index) => line !== "" || rest[index - 1] !== "");
  return [first, ...later.map((line) => line.slice(margin))];
}

export function commentLines(comment: RawComment, source: LineIndex, edition: Edition): string[] {
  if (!comment.block) {
    const text = source.text.slice(comment.start, comment.end);
    const spaced = text.startsWith("-- ") || text.startsWith("---") ? text : `-- ${text.slice(2)}`;
    return [spaced.trimEnd()];
  }
  const [first, ...later] = writtenLines(comment, source);
  const beforeMarker = edition.escapesOnlyDocOpeners ? BEFORE_OPENED_MARKER : BEFORE_BARE_MARKER;
  return [first, ...later.map((line) => escape(line, beforeMarker))];
}

/** A doc that stands where none is valid, as written but for the backslashes that make it an ordinary comment. */
export function escapedDocLines(doc: DocComment, source: LineIndex): string[] {
  return writtenLines(doc, source).map((line) =>
    escape(doc.block ? line : escape(line, BEFORE_INDENTED_MARKER), BEFORE_OPENED_MARKER),
  );
}

/** The same doc rebuilt as line comments. Null if it is blank. */
export function rebuiltDocLines({ marker, lines }: DocComment): string[] | null {
  const kept = lines.length > 1 && lines.at(-1) === "" ? lines.slice(0, -1) : lines;
  const [first = "", ...rest] = kept.map((line) => line.trimEnd());
  if (first === "" && rest.every((line) => line === "") && marker.length === 1) return null;
  const padded = rest.every((line) => /^(?:\s|$)/.test(line));
  const later = rest.map((line) => `-- ${escape(padded ? line.slice(1) : line, BEFORE_BARE_MARKER)}`.trimEnd());
  return [`-- \\${marker}${first}`, ...later];
}
