import { SourceError } from "../source-error";
import { endOfMatch } from "./characters";
import type { LexerState } from "./state";
import { Token } from "./token";

// A run of digits ends in a digit. Written without nested repetition, which would use the stack.
const DECIMAL = String.raw`\d(?:[\d_]*\d)?`;
const HEX = String.raw`[\da-f](?:[\da-f_]*[\da-f])?`;
const POWER = `[-+]?${DECIMAL}`;
const INTEGER = new RegExp(`0x_*${HEX}|0o[0-7_]*[0-7]|0b[01_]*[01]|${DECIMAL}`, "iy");
const FLOAT = new RegExp(
  `0x_*${HEX}(?:\\.${HEX}(?:_*p${POWER})?|_*p${POWER})|${DECIMAL}(?:\\.${DECIMAL}(?:_*e${POWER})?|_*e${POWER})`,
  "iy",
);
const SIZED_SUFFIX = /#(?:Int|Word)(?:8|16|32|64)?/y;
const HASHES = /##?/y;

/** By their codes, from 0. */
export const CONTROL_NAMES =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP".split(
    " ",
  );
const ESCAPE = new RegExp(
  String.raw`\\(?:[abfnrtv\\"']|\^[@-_]|\d+|[xX][\da-fA-F]+|[oO][0-7]+|DEL|${CONTROL_NAMES.join("|")})`,
  "y",
);
const GAP_OR_NOTHING = /\\(?:&|[ \t\n\r\f\v]+\\)/y;
const LAST_CODE_POINT = 0x10ffff;

/** The end of the number whose first digit is at the offset, without any `#` suffix. */
export function endOfDigits(text: string, offset: number): number {
  return Math.max(endOfMatch(INTEGER, text, offset), endOfMatch(FLOAT, text, offset));
}

export function isFractional(number: string): boolean {
  return endOfMatch(FLOAT, number, number.startsWith("-") ? 1 : 0) >= 0;
}

export function endOfNumberSuffix(state: LexerState, offset: number): number {
  if (state.text[offset] !== "#") return offset;
  const sized = state.has("ExtendedLiterals") ? endOfMatch(SIZED_SUFFIX, state.text, offset) : -1;
  return Math.max(offset, sized, state.magicHash ? endOfMatch(HASHES, state.text, offset) : -1);
}

export function lexNumber(state: LexerState, start: number): number {
  return state.add(Token.Number, start, endOfNumberSuffix(state, endOfDigits(state.text, start)));
}

function endOfEscape(text: string, start: number): number {
  const end = endOfMatch(ESCAPE, text, start);
  if (end < 0) throw new SourceError("syntax", "invalid escape sequence in a string or character literal", start);
  if (end - start > 6 && Number(`0${text.slice(start + 1, end)}`) > LAST_CODE_POINT) {
    throw new SourceError("syntax", "numeric escape sequence out of range", start);
  }
  return end;
}

function endOfStringEscape(text: string, start: number): number {
  const end = endOfMatch(GAP_OR_NOTHING, text, start);
  return end < 0 ? endOfEscape(text, start) : end;
}

const isControl = (code: number): boolean => code < 0x20 || (code >= 0x7f && code < 0xa0);

function controlCharacter(text: string, offset: number): SourceError {
  const what = text[offset] === "\t" ? "a tab" : "a control character";
  return new SourceError("syntax", `${what} in a string literal must be written as an escape sequence`, offset);
}

export function endOfString(text: string, start: number): number {
  for (let offset = start + 1; offset < text.length;) {
    const code = text.charCodeAt(offset);
    if (code === 0x22) return offset + 1;
    if (code === 0x0a || code === 0x0d) break;
    if (isControl(code)) throw controlCharacter(text, offset);
    offset = code === 0x5c ? endOfStringEscape(text, offset) : offset + 1;
  }
  const hint = text.startsWith('""', start - 2) ? " (a string in triple quotes needs MultilineStrings)" : "";
  throw new SourceError("syntax", `this string is not closed on its line${hint}`, start);
}

function endOfMultilineString(text: string, start: number): number {
  for (let offset = start + 3; offset < text.length;) {
    const code = text.charCodeAt(offset);
    if (code === 0x22 && text.startsWith('"""', offset)) return offset + 3;
    if (isControl(code) && (code < 0x09 || code > 0x0d)) throw controlCharacter(text, offset);
    offset = code === 0x5c ? endOfStringEscape(text, offset) : offset + 1;
  }
  throw new SourceError("syntax", "this multiline string is never closed", start);
}

function withHash(state: LexerState, end: number): number {
  return state.magicHash && state.text[end] === "#" ? end + 1 : end;
}

export function lexString(state: LexerState, start: number): number {
  const { text } = state;
  if (text.startsWith('"""', start) && state.has("MultilineStrings")) {
    return state.add(Token.MultilineString, start, endOfMultilineString(text, start));
  }
  return state.add(Token.String, start, withHash(state, endOfString(text, start)));
}

/** A character literal, or the tick of a promoted or quoted name. */
export function lexTick(state: LexerState, start: number): number {
  const { text } = state;
  const next = text.codePointAt(start + 1) ?? 0;
  if (next === 0x27) return state.add(Token.DoubleTick, start, start + 2);
  const escaped = next === 0x5c;
  const close = escaped ? endOfEscape(text, start + 1) : start + (next > 0xffff ? 3 : 2);
  if (text[close] === "'" && !isControl(next)) return state.add(Token.Char, start, withHash(state, close + 1));
  if (escaped || isControl(next)) throw new SourceError("syntax", "this character literal is not closed", start);
  return state.add(Token.Tick, start, start + 1);
}
