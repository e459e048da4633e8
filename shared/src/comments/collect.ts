import type { Edition } from "../editions/edition";
import type { Comment as RawComment } from "../source/lexer";
import type { LineIndex } from "../source/line-index";
import type { Module, Span } from "../syntax/tree";
import { attachDocs } from "./attach-docs";
import { type DocComment, isDocComment, recogniseDocs } from "./doc-comments";
import { DocPool } from "./doc-pool";
import { type FilePragma, parseFilePragma } from "./file-pragmas";
import { commentLines, escapedDocLines, rebuiltDocLines } from "./normalise";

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
const LEADS_LINE_UNLESS_PRAGMA = /[^\S\n]*(?:--|\{-(?!#))/y;

/** Attaches the valid docs to the module and sorts the rest of its comments. */
export function collectComments(
  module: Module,
  raw: readonly RawComment[],
  source: LineIndex,
  { edition, belowCode }: { edition: Edition; belowCode?: boolean },
): Comments {
  const all = recogniseDocs(raw, source);
  const docs = all.filter(isDocComment);
  if (docs.length > 0) attachDocs(module, new DocPool(docs, source, edition));

  const codeStart = belowCode ? 0 : ((module.imports[0] ?? module.declarations[0])?.start ?? Infinity);
  const pragmasBefore = edition.filePragmasPrecedeCode ? codeStart : Infinity;
  const leadsLine = edition.pragmaCountsAsCode ? LEADS_LINE_UNLESS_PRAGMA : LEADS_LINE;
  const pragmas: CommentedPragma[] = [];
  let queue: Comment[] = [];
  let stackHeader: Comment | null = null;
  let pragmaEndLine = 0;
  let unusedLine = 1;
  for (const found of all) {
    const { start, end } = found;
    if (isDocComment(found) && found.state === "attached") continue;
    const mayBePragma = start < pragmasBefore && source.text.startsWith("{-#", start);
    const pragma = mayBePragma ? parseFilePragma(source.text.slice(start, end)) : null;
    const owner = source.line(start) === pragmaEndLine ? pragmas.at(-1) : undefined;
    if (pragma && !owner) {
      pragmas.push({ ...pragma, start, end, comments: queue });
      queue = [];
      pragmaEndLine = source.line(end);
      continue;
    }
    const lines = isDocComment(found) ? invalidDocLines(found, source, edition) : commentLines(found, source, edition);
    if (!lines) continue;
    // Each comment uses up the line that it is judged by, so a second one on a line is judged by the next.
    const line = Math.max(unusedLine, source.line(start));
    unusedLine = line + 1;
    leadsLine.lastIndex = source.lineStart(line);
    const lineLeading = leadsLine.lastIndex === source.text.length || leadsLine.test(source.text);
    const comment = { start, end, block: lines[0]?.startsWith("{") ?? false, lines, lineLeading };
    const isFirst = !stackHeader && pragmas.length === 0 && queue.length === 0;
    pragmaEndLine = 0;
    if (owner) owner.comments.push(comment);
    else if (isFirst && /^..\s*stack/.test(lines[0] ?? "")) stackHeader = comment;
    else queue.push(comment);
  }
  return { stackHeader, pragmas, queue, docTextStarts: docs.flatMap((doc) => doc.textStarts), unusedLine };
}

/** Null if nothing is left of it. */
function invalidDocLines(doc: DocComment, source: LineIndex, edition: Edition): string[] | null {
  if (edition.invalidDocsStayAsWritten) return escapedDocLines(doc, source);
  return doc.state === "blank" ? null : rebuiltDocLines(doc);
}
