import { blankCComments } from "../../source/c-comments";
import type { Directives } from "../../source/conditionals";
import type { Extensions } from "../../source/extensions";
import { type Lexed, lexTolerantly } from "../../source/lexer";
import { LineIndex } from "../../source/line-index";
import { type Macros, macrosOf } from "../../source/macros";
import { outline, type OutlineItem } from "../../source/outline";
import {
  blankLines,
  cppLines,
  type CutText,
  cutText,
  directiveWords,
  fourmoluCppLines,
  isPreamble,
  lineMarkerWords,
  splitLines,
} from "../../source/raw-lines";
import type { SourceError } from "../../source/source-error";
import { type FileContext, isEmbedded } from "../common/context";

/** What can be known of a file without parsing it. */
export interface Survey {
  readonly lines: readonly string[];
  /** The text without directives and C comments, at the same offsets. */
  readonly source: LineIndex;
  readonly lexed: Lexed;
  /** Nothing from here on has been lexed. */
  readonly lexicalError: SourceError | null;
  readonly items: readonly OutlineItem[];
  /** Raw lines by Fourmolu's textual rules. */
  readonly textualCut: CutText;
  /** Raw lines by the preprocessor's rules, where markers inside comments and literals mean nothing. */
  readonly informedCut: CutText;
  /** Line markers count. What only looks like a directive, in a quasi-quote or a string, does not. */
  readonly directives: Directives;
  /** For each line, whether it stays as it is whatever is asked: a disabled one, `#!`, or one with a C comment. */
  readonly untouchable: readonly boolean[];
  /** For each line, whether it starts inside one. */
  readonly inToken: readonly boolean[];
  readonly inComment: readonly boolean[];
  readonly macros: Macros;
}

/** Text that is no Haskell is tolerated in raw lines, but each such line costs a pass of the lexer. */
const MAX_UNREADABLE_LINES = 100;

export function survey(text: string, context: FileContext): Survey {
  const { extensions, edition } = context;
  const hasCpp = extensions.has("CPP");
  const lines = splitLines(text);
  const uncommented = hasCpp ? splitLines(blankCComments(text)) : lines;
  const words = hasCpp ? directiveWords(uncommented) : lineMarkerWords(lines);
  const cut = (raw: readonly boolean[], inert?: readonly boolean[]): CutText =>
    cutText(lines, raw, inert, edition.knowsFourmoluMarkers);
  const textualCut = cut(hasCpp ? fourmoluCppLines(lines) : []);
  const conditional = cppLines(words);
  const read = lexAround(uncommented, words, extensions, (index) => textualCut.raw[index] || conditional[index]);
  const { source, lexed } = read;

  const { inToken, inComment } = linesInside(lexed, source);
  const inert = lines.map((_, index) => inToken[index] === true || inComment[index] === true);
  // A quasi-quote or string is copied anyway, and what looks like a directive in it may be its own text.
  const directives = words.map((word, index) => (inToken[index] ? null : word));
  const hasCComment = lines.map((line, index) => line !== uncommented[index] && !inToken[index] && !directives[index]);
  const informedCut = cut(
    cppLines(directives).map((raw, index) => raw || hasCComment[index] === true),
    inert,
  );
  return {
    ...read,
    lines,
    items: outline(lexed, source),
    textualCut: isEmbedded(context) ? informedCut : textualCut,
    informedCut,
    directives,
    untouchable: cut(hasCComment, inert).raw,
    inToken,
    inComment,
    macros: macrosOf(lines, directives),
  };
}

/** Lexes all branches as one text, without the directives and the raw lines that are no Haskell. */
function lexAround(
  lines: readonly string[],
  directives: Directives,
  extensions: Extensions,
  isRaw: (index: number) => boolean | undefined,
): Pick<Survey, "source" | "lexed" | "lexicalError"> {
  const hidden = lines.map((line, index) => Boolean(directives[index]) || isPreamble(line));
  for (let unreadable = 0; ; unreadable++) {
    const source = new LineIndex(blankLines(lines, (index) => hidden[index]));
    const { lexed, error } = lexTolerantly(source.text, extensions);
    const errorLine = error ? source.line(error.offset) - 1 : -1;
    if (!isRaw(errorLine) || unreadable === MAX_UNREADABLE_LINES) return { source, lexed, lexicalError: error };
    hidden[errorLine] = true;
  }
}

function linesInside({ tokens, comments }: Lexed, source: LineIndex): Pick<Survey, "inToken" | "inComment"> {
  const inToken: boolean[] = [];
  const inComment: boolean[] = [];
  const mark = (marks: boolean[], start = 0, end = 0): void => {
    for (let line = source.line(start); line < source.line(end); line++) marks[line] = true;
  };
  for (let index = 0; index < tokens.count; index++) mark(inToken, tokens.starts[index], tokens.ends[index]);
  for (const { start, end } of comments) mark(inComment, start, end);
  return { inToken, inComment };
}
