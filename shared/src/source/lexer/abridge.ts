import type { Lexed } from "./index";
import { firstColumnMark } from "./stand-ins.json";
import { kindOf, Token } from "./token";
import { STAND_INS } from "./view";

/** From one token's index up to another's. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

/** The tokens of a text, with all that the layout rule sees of their places. */
export interface Placed extends Lexed {
  readonly text: string;
  /** For each token: twice its column, plus 1 if it is the first on its line. 0 where layout does not look. */
  readonly places: Uint16Array;
}

export function placed(text: string, lexed: Lexed): Placed {
  const places = new Uint16Array(lexed.tokens.count);
  const view = lexed.view();
  for (let unit = 0, index = 0; unit < view.length; unit++) {
    const code = view[unit] ?? 0;
    if (code >= firstColumnMark) places[index] = code - firstColumnMark;
    else index++;
  }
  return { ...lexed, text, places };
}

/** The same text, in which each of the ranges is one long variable. They must be in order. */
export function abridge({ tokens, comments, places }: Placed, ranges: readonly TokenRange[]): Lexed {
  const count = ranges.reduce((left, { from, to }) => left - (to - from - 1), tokens.count);
  const [types, kinds] = [new Uint8Array(count), new Uint8Array(count)];
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  const view = new Uint16Array(2 * count);
  let length = 0;
  for (let index = 0, from = 0, next = 0; index < count; index++) {
    const range = ranges[next]?.from === from ? ranges[next++] : undefined;
    const to = range ? range.to : from + 1;
    const type = range ? Token.Variable : (tokens.types[from] as Token);
    types[index] = type;
    kinds[index] = kindOf(type);
    starts[index] = tokens.starts[from] ?? 0;
    ends[index] = tokens.ends[to - 1] ?? 0;
    if (places[from]) view[length++] = firstColumnMark + (places[from] ?? 0);
    view[length++] = STAND_INS[type] ?? 0;
    from = to;
  }
  return { tokens: { count, types, kinds, starts, ends }, comments, view: () => view.subarray(0, length) };
}
