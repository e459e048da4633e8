import { recogniseDocs } from "../../comments/doc-comments";
import type { LineRange } from "../../request";
import type { Reader } from "../../comments/parsed-module";
import { type Lexed, lexTolerantly } from "../../source/lexer";
import { LineIndex } from "../../source/line-index";
import { outline, type OutlineItem } from "../../source/outline";
import {
  blankLines,
  cppLines,
  type CutText,
  cutText,
  directiveWords,
  fourmoluCppLines,
  isPreamble,
  splitLines,
} from "../../source/raw-lines";
import type { SourceError } from "../../source/source-error";
import { mergeOverlapping } from "../common/line-ranges";

/** What can be known of a file without parsing it. */
export interface Survey {
  readonly lines: readonly string[];
  /** The text without directive lines, at the same offsets. */
  readonly source: LineIndex;
  readonly lexed: Lexed;
  /** Nothing from here on has been lexed. */
  readonly lexicalError: SourceError | null;
  readonly items: readonly OutlineItem[];
  /** Raw lines by Fourmolu's textual rules. */
  readonly textualCut: CutText;
  /** Raw lines by the preprocessor's rules, where markers inside comments and literals mean nothing. */
  readonly informedCut: CutText;
}

/** Text that is no Haskell is tolerated in raw lines, but each such line costs a pass of the lexer. */
const MAX_UNREADABLE_LINES = 100;

export function survey(text: string, { extensions, edition }: Pick<Reader, "extensions" | "edition">): Survey {
  const { knowsFourmoluMarkers } = edition;
  const lines = splitLines(text);
  const hasCpp = extensions.has("CPP");
  const words = hasCpp ? directiveWords(lines) : [];
  const textualCut = cutText(lines, hasCpp ? fourmoluCppLines(lines) : [], [], knowsFourmoluMarkers);
  const conditional = cppLines(words);
  const hidden = lines.map((line, index) => Boolean(words[index]) || isPreamble(line));
  for (let unreadable = 0; ; unreadable++) {
    const source = new LineIndex(blankLines(lines, (index) => hidden[index]));
    const { lexed, error } = lexTolerantly(source.text, extensions);
    const errorLine = error ? source.line(error.offset) - 1 : -1;
    if ((textualCut.raw[errorLine] || conditional[errorLine]) && unreadable < MAX_UNREADABLE_LINES) {
      hidden[errorLine] = true;
      continue;
    }
    const { tokens, comments } = lexed;
    const inToken: boolean[] = [];
    const inComment: boolean[] = [];
    const mark = (marks: boolean[], start = 0, end = 0): void => {
      for (let line = source.line(start); line < source.line(end); line++) marks[line] = true;
    };
    for (let index = 0; index < tokens.count; index++) mark(inToken, tokens.starts[index], tokens.ends[index]);
    for (const { start, end } of comments) mark(inComment, start, end);
    const inert = lines.map((_, index) => inToken[index] === true || inComment[index] === true);
    // A quasi-quote or string is copied anyway, and what looks like a directive in it may be its own text.
    const informedCut = cutText(
      lines,
      cppLines(words.map((word, index) => (inToken[index] ? null : word))),
      inert,
      knowsFourmoluMarkers,
    );
    return { lines, source, lexed, lexicalError: error, items: outline(lexed, source), textualCut, informedCut };
  }
}

/** The lines that cannot be cut: top-level items, Haddocks and block comments. */
export function indivisibleRanges({ items, lexed, source }: Survey): LineRange[] {
  const comments = recogniseDocs(lexed.comments, source);
  return mergeOverlapping([
    ...items.map((item) => ({ start: item.firstLine, end: item.lastLine })),
    ...comments.map((comment) => ({ start: source.line(comment.start), end: source.line(comment.end) })),
  ]);
}
