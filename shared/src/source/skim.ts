const LEXEME = [
  String.raw`(?<comment>\{-)`,
  String.raw`"""[^]*?"""|"[^"\\\n]*(?:\\(?:\s+\\|[^])[^"\\\n]*)*"|'(?:[^'\\\n]|\\.[^'\n]*)'`,
  String.raw`--+(?![!#$%&*+./<=>?@\\^|~:-]).*`,
  String.raw`(?<wanted>[\p{L}_][\p{L}\p{N}_']*|[!#$%&*+./<=>?@\\^|~:-]+)`,
].join("|");

/**
 * Visits each word and each run of symbols outside Haskell's comments and literals, in a text that the lexer could not
 * read because it is meant for a preprocessor. `visit` may return an offset to go on from.
 */
export function skim(text: string, visit: (lexeme: string, start: number) => number | undefined): void {
  const lexemes = new RegExp(LEXEME, "gu");
  for (let match; (match = lexemes.exec(text));) {
    if (match.groups?.comment) lexemes.lastIndex = endOfBlockComment(text, match.index);
    else if (match.groups?.wanted) lexemes.lastIndex = visit(match[0], match.index) ?? lexemes.lastIndex;
  }
}

function endOfBlockComment(text: string, start: number): number {
  const brackets = /\{-|-\}/g;
  brackets.lastIndex = start;
  for (let depth = 0, match; (match = brackets.exec(text));) {
    depth += match[0] === "{-" ? 1 : -1;
    if (depth === 0) return brackets.lastIndex;
  }
  return text.length;
}
