import type { Comment as RawComment } from "../source/lexer";
import type { LineIndex } from "../source/line-index";
import type { Module, Span } from "../syntax/tree";
import { attachDocs } from "./attach-docs";
import { isDocComment, recogniseDocs } from "./doc-comments";
import { type FilePragma, parseFilePragma } from "./file-pragmas";
import { commentLines, invalidDocLines } from "./normalise";

/** An ordinary comment, normalised for printing. */
export interface Comment extends RawComment {
  readonly lines: readonly string[];
  /** Nothing but a comment starts its input line. */
  readonly lineLeading: boolean;
}

export interface CommentedPragma extends FilePragma, Span {
  readonly comments: Comment[];
}

/** What is not in the tree. */
export interface Comments {
  readonly stackHeader: Comment | null;
  readonly pragmas: readonly CommentedPragma[];
  /** The comments that are still to be placed, in input order. */
  readonly queue: readonly Comment[];
  /** Where the text of each line of each doc-like comment starts: comment placement counts these as spans. */
  readonly docTextStarts: readonly number[];
  /** The first line that no comment has been judged by. */
  readonly unusedLine: number;
}

const LEADS_LINE = /[^\S\n]*(?:--|\{-)/y;

/** Attaches the valid docs to the module and sorts the rest of its comments. */
export function collectComments(module: Module, raw: readonly RawComment[], source: LineIndex): Comments {
  const all = recogniseDocs(raw, source);
  const docs = all.filter(isDocComment);
  attachDocs(module, docs, source);

  const pragmas: CommentedPragma[] = [];
  let queue: Comment[] = [];
  let stackHeader: Comment | null = null;
  let pragmaEndLine = 0;
  let unusedLine = 1;
  for (const found of all) {
    const { start, end } = found;
    const isDoc = isDocComment(found);
    if (isDoc && found.state === "attached") continue;
    const pragma = source.text.startsWith("{-#", start) ? parseFilePragma(source.text.slice(start, end)) : null;
    const owner = source.line(start) === pragmaEndLine ? pragmas.at(-1) : undefined;
    if (pragma && !owner) {
      pragmas.push({ ...pragma, start, end, comments: queue });
      queue = [];
      pragmaEndLine = source.line(end);
      continue;
    }
    const lines = isDoc ? invalidDocLines(found) : commentLines(found, source);
    if (!lines) continue;
    // Each comment uses up the line that it is judged by, so a second one on a line is judged by the next.
    const line = Math.max(unusedLine, source.line(start));
    unusedLine = line + 1;
    LEADS_LINE.lastIndex = source.lineStart(line);
    const lineLeading = LEADS_LINE.lastIndex === source.text.length || LEADS_LINE.test(source.text);
    const comment = { start, end, block: found.block && !isDoc, lines, lineLeading };
    const isFirst = !stackHeader && pragmas.length === 0 && queue.length === 0;
    pragmaEndLine = 0;
    if (owner) owner.comments.push(comment);
    else if (isFirst && /^..\s*stack/.test(lines[0] ?? "")) stackHeader = comment;
    else queue.push(comment);
  }
  return { stackHeader, pragmas, queue, docTextStarts: docs.flatMap((doc) => doc.textStarts), unusedLine };
}
