/** GHC's classes of characters. The first four can continue a name. */
export enum Char {
  Lower,
  Upper,
  Digit,
  NamePart,
  Symbol,
  Space,
  Other,
}

const CATEGORIES: readonly (readonly [string, Char])[] = [
  ["[\\p{Ll}\\p{Lo}]", Char.Lower],
  ["[\\p{Lu}\\p{Lt}]", Char.Upper],
  ["[\\p{Lm}\\p{Mn}\\p{N}]", Char.NamePart],
  ["[\\p{Pc}\\p{Pd}\\p{Po}\\p{S}]", Char.Symbol],
  ["\\p{Zs}", Char.Space],
];

const ASCII = new Uint8Array(128).fill(Char.Other);
for (const [characters, type] of [
  ["abcdefghijklmnopqrstuvwxyz_", Char.Lower],
  ["ABCDEFGHIJKLMNOPQRSTUVWXYZ", Char.Upper],
  ["0123456789", Char.Digit],
  ["'", Char.NamePart],
  ["!#$%&*+./<=>?@\\^|-~:", Char.Symbol],
  [" \t\n\r\f\v", Char.Space],
] as const) {
  for (const character of characters) ASCII[character.charCodeAt(0)] = type;
}

const beyondAscii = new Map<number, Char>();

/** Both halves of a surrogate pair have the class of their character. Outside the text it is `Other`. */
export function classAt(text: string, offset: number): Char {
  if (offset < 0 || offset >= text.length) return Char.Other;
  const code = text.charCodeAt(offset);
  return code < 128 ? (ASCII[code] ?? Char.Other) : classBeyondAscii(text, offset);
}

function classBeyondAscii(text: string, offset: number): Char {
  const pair = text.codePointAt(offset - 1) ?? 0;
  const point = pair > 0xffff ? pair : (text.codePointAt(offset) ?? 0);
  let type = beyondAscii.get(point);
  if (type === undefined) {
    const character = String.fromCodePoint(point);
    type = CATEGORIES.find(([source]) => new RegExp(source, "u").test(character))?.[1] ?? Char.Other;
    beyondAscii.set(point, type);
  }
  return type;
}

export function endOfName(text: string, offset: number): number {
  // Most of a text passes through this loop, so it makes no call for ASCII.
  for (; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    const type: Char = code < 128 ? (ASCII[code] ?? Char.Other) : classBeyondAscii(text, offset);
    if (type > Char.NamePart) break;
  }
  return offset;
}

export function endOfSymbols(text: string, offset: number): number {
  while (classAt(text, offset) === Char.Symbol) offset++;
  return offset;
}

/** The end of what a sticky pattern matches at the offset, or -1. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Whether a name, a literal or a closing bracket ends directly before the offset. */
export function followsClosingToken(text: string, offset: number): boolean {
  if (classAt(text, offset - 1) <= Char.NamePart) return true;
  const before = text[offset - 1] ?? " ";
  return before === "}" ? text[offset - 2] !== "-" : ')]"⟧⦈'.includes(before);
}

/** Whether a name, a literal or an opening bracket starts at the offset. */
export function startsOpeningToken(text: string, offset: number): boolean {
  if (classAt(text, offset) <= Char.NamePart) return true;
  const next = text[offset] ?? " ";
  return next === "{" ? text[offset + 1] !== "-" : '(["⟦⦇'.includes(next);
}
