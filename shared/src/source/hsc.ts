import { skim } from "./skim";

/** Something that hsc2hs replaces: `#const X`, `#{peek a, b}`, `#include <c.h>`. */
export interface Construct {
  readonly start: number;
  readonly end: number;
  /** Empty for a `#` that hsc2hs would refuse. */
  readonly keyword: string;
  /** Without braces, it takes the rest of its line up to a closing bracket that it has not opened. */
  readonly braced: boolean;
}

const OPENING = /#[ \t]*(\{\s*)?([A-Za-z_]\w*)?/y;
/** What has a meaning in the C text of a construct. */
const C_MARK = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.)*'|\/\*[^]*?\*\/|\/\/.*|\\\n|[\n()[\]{}]/g;

export function constructAt(text: string, start: number): Construct {
  OPENING.lastIndex = start;
  const [opening = "#", brace, keyword = ""] = OPENING.exec(text) ?? [];
  const braced = brace !== undefined;
  let [depth, end] = [0, text.length];
  C_MARK.lastIndex = start + opening.length;
  for (let match; (match = C_MARK.exec(text));) {
    const [mark] = match;
    if ("([{".includes(mark)) depth++;
    else if (")]}".includes(mark) ? depth-- === 0 : mark === "\n" && depth === 0 && !braced) {
      end = match.index + Number(braced);
      break;
    }
  }
  return { start, end: start + text.slice(start, end).trimEnd().length, keyword, braced };
}

/** As for hsc2hs, a construct starts at any `#` that is no part of a longer operator, a comment or a literal. */
export function constructsOf(text: string): Construct[] {
  const constructs: Construct[] = [];
  skim(text, (lexeme, start) => {
    if (lexeme !== "#") return undefined;
    constructs.push(constructAt(text, start));
    return constructs.at(-1)?.end;
  });
  return constructs;
}

const KEYWORD = "const|const_str|size|alignment|peek|poke|ptr|offset|enum|type|let|def";

/**
 * For a text whose name does not tell. With labels on, `#size x` is Haskell too, and only a C header settles it.
 *
 *     (#const EOF)    #{peek struct tm, tm_sec}    yes
 *     pen # size 2    x -- #const Y                no
 */
export function looksLikeHsc(text: string, hasLabels: () => boolean): boolean {
  if (!new RegExp(String.raw`#[ \t]*\{?\s*(?:${KEYWORD})\b`).test(text)) return false;
  const includesHeader = /^[ \t]*#[ \t]*\{?include\b/m.test(text);
  const known = new RegExp(`^(?:${KEYWORD})$`);
  const found = constructsOf(text).filter(({ keyword }) => known.test(keyword));
  const isTight = ({ start }: Construct): boolean => !/\s/.test(text.charAt(start + 1));
  if (found.some(({ braced }) => braced || includesHeader)) return true;
  return found.some((construct) => isTight(construct) && !/\w/.test(text.charAt(construct.start - 1))) && !hasLabels();
}
