/** Outside a block comment, what a scan has to tell apart: comments, literals and directives. */
const OUTSIDE_COMMENT =
  /\{-|(?<![!#$%&*+./<=>?@\\^|~:-])--+(?![!#$%&*+./<=>?@\\^|~:-]).*|"(?:[^"\\\n]|\\.)*"|'"'|^#(?:!|[ \t]*[a-z]).*/gm;
const INSIDE_COMMENT = /\{-|-\}/g;

/** The text without comments, pragmas and CPP directives, so with every branch of a conditional. No lexer is needed. */
export function codeOf(text: string): string {
  let code = "";
  let copied = 0;
  OUTSIDE_COMMENT.lastIndex = 0;
  for (let found; (found = OUTSIDE_COMMENT.exec(text));) {
    if (/^["']/.test(found[0])) continue;
    code += `${text.slice(copied, found.index)} `;
    copied = found[0] === "{-" ? endOfComment(text, found.index) : OUTSIDE_COMMENT.lastIndex;
    OUTSIDE_COMMENT.lastIndex = copied;
  }
  return code + text.slice(copied);
}

function endOfComment(text: string, start: number): number {
  INSIDE_COMMENT.lastIndex = start;
  let depth = 0;
  for (let found; (found = INSIDE_COMMENT.exec(text));) {
    depth += found[0] === "{-" ? 1 : -1;
    if (depth === 0) return INSIDE_COMMENT.lastIndex;
  }
  return text.length;
}
