import { type Construct, constructAt, constructsOf } from "../../source/hsc";
import { skim } from "../../source/skim";
import { SourceError } from "../../source/source-error";
import { type Edit, Rewritten } from "../common/rewrite";
import { StandIns } from "../common/stand-ins";
import type { Embedding } from "./embedding";

const CONDITIONAL = /^(?:if|ifdef|ifndef|elif|else|endif)$/;
/** These give declarations or nothing, however they are indented. */
const NO_EXPRESSION = /^(?:include|define|undef|error|warning|let|def|enum)$/;
const ESCAPED_DIRECTIVE =
  /##[ \t]*(if|ifdef|ifndef|elif|else|endif|define|include|undef|error|warning)\b(?:.*\\\n)*.*/y;

/** A construct becomes a directive if it has its lines to itself, and otherwise a name. `##` becomes the `#` that it means. */
export function embeddingOfHsc(text: string): Embedding {
  const standIns = new StandIns(text);
  const edits: Edit[] = [];
  /** Operators such as `<#>`, which hsc2hs copies. */
  const unescaped = new Set<string>();
  skim(text, (lexeme, start) => {
    if (!lexeme.includes("#")) return undefined;
    ESCAPED_DIRECTIVE.lastIndex = start;
    const [directive, word = ""] = (startsLine(text, start) && ESCAPED_DIRECTIVE.exec(text)) || [];
    if (directive) edits.push(hideLines(text, start, start + directive.length, word, standIns));
    else if (lexeme === "#") edits.push(hide(text, constructAt(text, start), standIns));
    else if (lexeme.includes("##"))
      edits.push({ start, end: start + lexeme.length, text: lexeme.replaceAll("##", "#") });
    else unescaped.add(lexeme);
    return Math.max(edits.at(-1)?.end ?? 0, start + lexeme.length);
  });
  const restore = (formatted: string): string => {
    const escaped = escapeHashes(formatted, unescaped, standIns);
    const restored = standIns.restore(escaped, (construct, start, end) => setApart(construct, escaped, start, end));
    if (listConstructs(restored) === listConstructs(text)) return restored;
    const message = "formatting would change an hsc2hs construct. Nothing was changed.";
    throw new SourceError("output-changed", message, 0, { before: text, after: restored });
  };
  return { haskell: new Rewritten(text, edits), margin: 0, restore, reveal: (message) => standIns.restore(message) };
}

const lineStartOf = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
const startsLine = (text: string, offset: number): boolean => lineStartOf(text, offset) === offset;

function restOfLine(text: string, offset: number): string {
  const feed = text.indexOf("\n", offset);
  return text.slice(offset, feed < 0 ? undefined : feed);
}

function hide(text: string, { start, end, keyword }: Construct, standIns: StandIns): Edit {
  if (keyword === "")
    throw new SourceError("syntax", "hsc2hs needs a keyword after `#`; write `##` for a plain `#`", start);
  const [before, after] = [text.slice(lineStartOf(text, start), start), restOfLine(text, end)];
  const isAlone = before.trim() === "" && /^\s*(?:-- .*)?$/.test(after);
  if (isAlone && (before === "" || CONDITIONAL.test(keyword) || NO_EXPRESSION.test(keyword))) {
    return hideLines(text, start - before.length, end + after.length, keyword, standIns);
  }
  return { start, end, text: standIns.nameFor(text.slice(start, end)) };
}

function hideLines(text: string, start: number, end: number, keyword: string, standIns: StandIns): Edit {
  const word = CONDITIONAL.test(keyword) ? keyword : undefined;
  return { start, end, text: standIns.directiveFor(text.slice(start, end), word) };
}

function escapeHashes(text: string, unescaped: ReadonlySet<string>, standIns: StandIns): string {
  const edits: Edit[] = [];
  skim(text, (lexeme, start) => {
    if (!lexeme.includes("#") || unescaped.has(lexeme)) return undefined;
    if (startsLine(text, start) && standIns.isDirective(restOfLine(text, start))) return undefined;
    edits.push({ start, end: start + lexeme.length, text: lexeme.replaceAll("#", "##") });
    return undefined;
  });
  return new Rewritten(text, edits).text;
}

/**
 * Keeps a construct from running into its new neighbours.
 *
 *     -#const A     →    - #const A       `-#` would be an operator
 *     #const A,     →    #const A         the comma would be C
 *                                ,
 */
function setApart(construct: string, text: string, start: number, end: number): string {
  const space = /[!#$%&*+./<=>?@\\^|~:-]/.test(text.charAt(start - 1)) ? " " : "";
  const runsOn = !constructAt(construct, 0).braced && !/^\s*(?:$|[)\]}])/.test(restOfLine(text, end));
  return space + construct + (runsOn ? `\n${" ".repeat(end - lineStartOf(text, start))}` : "");
}

function listConstructs(text: string): string {
  return constructsOf(text)
    .map(({ start, end }) => text.slice(start, end))
    .sort()
    .join("\n");
}
