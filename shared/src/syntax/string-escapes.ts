import { CONTROL_NAMES } from "../source/lexer/literals";
import { splitAtGaps } from "./string-literals";

/** The one-letter escapes, from code 7 on. */
const LETTERS = "abtnvfr";
const FIRST_LETTER_CODE = 7;
const DELETE = 127;
const CHARACTER = new RegExp(String.raw`\\(\d+|x[\da-fA-F]+|o[0-7]+|\^.|DEL|${CONTROL_NAMES.join("|")}|.)|.`, "gsu");

function codeOfEscape(escape: string): number {
  if (/^\d/.test(escape)) return Number(escape);
  if (/^[xo]./.test(escape)) return Number(`0${escape}`);
  if (escape.startsWith("^")) return escape.charCodeAt(1) - "@".charCodeAt(0);
  if (escape === "DEL") return DELETE;
  if (CONTROL_NAMES.includes(escape)) return CONTROL_NAMES.indexOf(escape);
  return LETTERS.includes(escape) ? FIRST_LETTER_CODE + LETTERS.indexOf(escape) : escape.charCodeAt(0);
}

function spell(code: number, next: string): string {
  const character = String.fromCodePoint(code);
  if (code > DELETE) return `\\${code}${/\d/.test(next) ? "\\&" : ""}`;
  if (code === DELETE) return "\\DEL";
  if (character >= " ") return character === '"' || character === "\\" ? `\\${character}` : character;
  const name = LETTERS[code - FIRST_LETTER_CODE] ?? CONTROL_NAMES[code];
  return `\\${name}${name === "SO" && next === "H" ? "\\&" : ""}`;
}

/** A string literal as Haskell's `show` would spell its value. Equal values give equal texts. */
export function canonicalString(literal: string): string {
  const closer = literal.lastIndexOf('"');
  const codes = splitAtGaps(literal.slice(1, closer))
    .flatMap((piece) => [...piece.matchAll(CHARACTER)])
    .filter(([, escape]) => escape !== "&")
    .map(([character, escape]) => (escape === undefined ? (character.codePointAt(0) ?? 0) : codeOfEscape(escape)));
  const spelt = codes.map((code, index) => spell(code, String.fromCodePoint(codes[index + 1] ?? 0)));
  return `"${spelt.join("")}${literal.slice(closer)}`;
}
