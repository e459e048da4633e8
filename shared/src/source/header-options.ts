/** Reads the `LANGUAGE` and `OPTIONS_GHC` pragmas at the top of a file. This precedes lexing, which depends on them. */
import { endOfName } from "./lexer/characters";
import { SourceError } from "./source-error";

export interface HeaderOption {
  /** A name from a `LANGUAGE` pragma, or a word of a command line. */
  readonly kind: "language" | "flag";
  readonly text: string;
  readonly offset: number;
}

/** White space, line comments, and the `#!`, `#pragma` and line marker lines that GHC skips. */
const BLANK = /\s+|--+(?![!#$%&*+./<=>?@\\^|~:-]).*|^(?: ?#!|#pragma|#line| ?# *\d).*/my;
const PRAGMA_KEYWORD = /\{-#\s*(\w+)/y;
const COMMENT_BRACKET = /\{-|-\}/g;
const FLAG = /(?:"(?:[^"\\]|\\.)*"|[^\s"])+|"/g;
const LISTED_FLAG = /"(?:[^"\\]|\\.)*"/g;

/** `end` is where the first token starts. */
export function readHeader(text: string): { options: HeaderOption[]; end: number } {
  const options: HeaderOption[] = [];
  let at = skipBlanks(text, 0);
  while (text.startsWith("{-", at)) {
    const [opening = "", keyword = ""] = matchAt(PRAGMA_KEYWORD, text, at) ?? [];
    const body = at + opening.length;
    if (/^language$/i.test(keyword)) at = readNames(text, body, options);
    else if (/^options(_ghc)?$/i.test(keyword)) at = readFlags(text, body, options);
    else if (/^(options_haddock|include)$/i.test(keyword)) at = skipPragma(text, body);
    else at = skipBlockComment(text, at);
    at = skipBlanks(text, at);
  }
  return { options, end: at };
}

function readNames(text: string, from: number, options: HeaderOption[]): number {
  for (let at = from; ; at++) {
    at = skipComments(text, at);
    const name = text.slice(at, endOfName(text, at));
    if (name !== "") {
      options.push({ kind: "language", text: name, offset: at });
      at = skipComments(text, at + name.length);
      if (text.startsWith("#-}", at)) return at + 3;
      if (text[at] === ",") continue;
    }
    throw new SourceError("syntax", "A LANGUAGE pragma holds extension names separated by commas, then `#-}`", at);
  }
}

/** Flags are separated by white space and may be quoted, or are written as a Haskell list of strings. */
function readFlags(text: string, from: number, options: HeaderOption[]): number {
  const end = text.indexOf("#-}", from);
  if (end < 0) throw new SourceError("syntax", "This OPTIONS_GHC pragma has no closing `#-}`", from);
  const body = text.slice(from, end);
  for (const { 0: flag, index } of body.matchAll(/^\s*\[/.test(body) ? LISTED_FLAG : FLAG)) {
    if (flag === '"')
      throw new SourceError("syntax", "This string in an OPTIONS_GHC pragma is not closed", from + index);
    options.push({ kind: "flag", text: flag.replaceAll('"', ""), offset: from + index });
  }
  return end + 3;
}

/** Unlike a comment, a pragma that GHC knows does not nest. */
function skipPragma(text: string, from: number): number {
  const end = text.indexOf("#-}", from);
  return end < 0 ? text.length : end + 3;
}

function skipComments(text: string, from: number): number {
  let at = skipBlanks(text, from);
  while (text.startsWith("{-", at)) at = skipBlanks(text, skipBlockComment(text, at));
  return at;
}

function skipBlanks(text: string, from: number): number {
  let at = from;
  while (matchAt(BLANK, text, at)) at = BLANK.lastIndex;
  return at;
}

/** An unclosed comment runs to the end; the lexer reports it. */
export function skipBlockComment(text: string, from: number): number {
  COMMENT_BRACKET.lastIndex = from + 2;
  for (let depth = 1; depth > 0;) {
    const bracket = COMMENT_BRACKET.exec(text);
    if (!bracket) return text.length;
    depth += bracket[0] === "{-" ? 1 : -1;
  }
  return COMMENT_BRACKET.lastIndex;
}

function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}
