import type { Edition } from "../editions/edition";
import type { Comment as RawComment } from "../source/lexer";
import type { LineIndex } from "../source/line-index";
import type { Doc } from "../syntax/tree";

/** A comment that looks like a Haddock. Whether it is one depends on where it stands. */
export interface DocComment extends RawComment {
  readonly marker: string;
  /** What follows the marker, then what follows each further `--`. */
  readonly lines: readonly string[];
  /** Where the text of each `--` line, or of the block, starts. */
  readonly textStarts: readonly number[];
  /** "refused" is for a doc that a target took but could not keep; "blank", for one left out for having no text. */
  state: "pending" | "attached" | "refused" | "blank";
}

const LINE_OPENER = /-- (\||\^|\*+|\$\S*)/y;
const BLOCK_OPENER = /\{- ?(\||\^|\*+|\$(?:(?!-\})\S)*)/y;

function openerAt({ start, block }: RawComment): RegExp {
  const opener = block ? BLOCK_OPENER : LINE_OPENER;
  opener.lastIndex = start;
  return opener;
}

export const looksLikeDoc = (text: string, comment: RawComment): boolean => openerAt(comment).test(text);

/** Joins the lines of each Haddock into one comment, and leaves the other comments as they are. */
export function recogniseDocs(comments: readonly RawComment[], source: LineIndex): (RawComment | DocComment)[] {
  const { text } = source;
  const found: (RawComment | DocComment)[] = [];
  for (let index = 0, comment; (comment = comments[index++]);) {
    const opener = openerAt(comment);
    const marker = opener.exec(text)?.[1];
    if (marker === undefined) {
      found.push(comment);
      continue;
    }
    const textStarts = [opener.lastIndex];
    const lines = text.slice(opener.lastIndex, comment.block ? comment.end - 2 : comment.end).split("\n");
    let end = comment.end;
    if (!comment.block && !marker.startsWith("*")) {
      for (let next; (next = comments[index]) && continuesDoc(next, end, source); index++) {
        textStarts.push(next.start + 2);
        lines.push(text.slice(next.start + 2, next.end));
        end = next.end;
      }
    }
    found.push({ start: comment.start, end, block: comment.block, marker, lines, textStarts, state: "pending" });
  }
  return found;
}

function continuesDoc(comment: RawComment, docEnd: number, source: LineIndex): boolean {
  const { text } = source;
  return (
    !comment.block &&
    source.line(comment.start) === source.line(docEnd) + 1 &&
    !text.startsWith("---", comment.start) &&
    !text.startsWith("-- $", comment.start) &&
    text.slice(docEnd, comment.start).trim() === ""
  );
}

export function isDocComment(comment: RawComment): comment is DocComment {
  return "marker" in comment;
}

/** Prepares the text for printing. Blank text gives no lines. */
export function prepareDoc(comment: DocComment, edition: Edition): Doc {
  const lines = comment.lines.map((line) => line.trimEnd());
  while (lines.at(-1) === "") lines.pop();
  const padded = lines.find((line) => line !== "")?.startsWith(" ") ?? false;
  const prepared = lines.map((line, index) => {
    const unpad = comment.block && edition.blockDocsKeepIndentation ? index === 0 : padded;
    const bare = unpad && line.startsWith(" ") ? line.slice(1) : line;
    return bare.startsWith("$") ? `\\${bare}` : bare;
  });
  return { marker: comment.marker, lines: prepared, startAt: comment.start, endAt: comment.end };
}
