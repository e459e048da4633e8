import { directiveWords, joinLines, splitLines } from "./raw-lines";
import { SourceError } from "./source-error";

/** What GHC takes a line of a literate file for. `\begin{code}` and `\end{code}` count as prose. */
export type LiterateLine = "prose" | "bird" | "latex" | "directive";

const HASKELL_FENCE = /^\s*(?:`{3,}|~{3,}).*\bhaskell\b/;
/** A module that GHC can build has one of these. */
const MODULE_LINE = /^>?\s*(?:(?:module|import(?:\s+qualified)?)\s+\p{Lu}|main\s*(?:=|::))/u;

export function classifyLiterate(lines: readonly string[]): LiterateLine[] {
  const directives = directiveWords(lines);
  let [offset, openedAt] = [0, -1];
  const kinds = lines.map((line, index): LiterateLine => {
    const start = offset;
    offset += line.length + 1;
    if (directives[index]) return "directive";
    if (openedAt < 0) {
      if (line.trim() === String.raw`\begin{code}`) openedAt = start;
      return line.startsWith(">") ? "bird" : "prose";
    }
    if (line.startsWith(String.raw`\end{code}`)) openedAt = -1;
    return openedAt < 0 ? "prose" : "latex";
  });
  if (isMarkdown(lines, kinds)) return kinds.map(() => "prose");
  if (openedAt >= 0) throw new SourceError("syntax", "this `\\begin{code}` has no `\\end{code}`", openedAt);
  return kinds;
}

/** In a file for `markdown-unlit` the module stands in code fences, and `>` starts a quotation. */
function isMarkdown(lines: readonly string[], kinds: readonly LiterateLine[]): boolean {
  const startsModule = (line: string, index: number): boolean => kinds[index] !== "prose" && MODULE_LINE.test(line);
  return lines.some((line) => HASKELL_FENCE.test(line)) && !lines.some(startsModule);
}

/** With the prose and the bird tracks blanked out, as GHC reads it. */
export function codeOfLiterate(text: string): string {
  const lines = splitLines(text);
  const kinds = classifyLiterate(lines);
  return joinLines(
    lines.map((line, index) => (kinds[index] === "prose" ? "" : kinds[index] === "bird" ? ` ${line.slice(1)}` : line)),
  );
}
