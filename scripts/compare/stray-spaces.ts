import { blankLines, directiveWords, splitLines } from "../../shared/src/source/raw-lines";
import { skim } from "../../shared/src/source/skim";

/** Wider than anyone aligns with, so that each can be found again. */
const STRAY = " ".repeat(61);
/** Moving the start of a block would change the layout. */
const OPENS_BLOCK = /\b(?:do|mdo|rec|of|let|where|case|cases|if)\s+(?!--)\S|\[[\w.]+\|/;

/** Widens the space before the first `::` or `=` of each line of code: of every signature, equation, field and member. */
export function addStraySpaces(text: string): string {
  const lines = splitLines(text);
  const directives = directiveWords(lines);
  const code = blankLines(lines, (index) => directives[index] !== null);
  let [spaced, done] = ["", 0];
  skim(code, (lexeme, start) => {
    const [lineStart, lineEnd] = [code.lastIndexOf("\n", start) + 1, code.indexOf("\n", start)];
    const follows = done <= lineStart && /\S +$/.test(code.slice(lineStart, start));
    if ((lexeme !== "::" && lexeme !== "=") || !follows || OPENS_BLOCK.test(code.slice(start, lineEnd)))
      return undefined;
    spaced += text.slice(done, start) + STRAY;
    done = start;
    return undefined;
  });
  return spaced + text.slice(done);
}

export function linesWithStraySpaces(text: string): string[] {
  return splitLines(text).filter((line) => new RegExp(`\\S${STRAY} *(?:::|=)`).test(line));
}
