import type { Extensions } from "../extensions";
import { kindOf, type Comment, Token, type Tokens } from "./token";

const NO_BYTES = new Uint8Array();
const NO_OFFSETS = new Int32Array();
const KINDS = Uint8Array.from({ length: Token.QuasiQuote + 1 }, (_, token) => kindOf(token));
/** Denser than most code, so the arrays seldom grow. */
const CHARACTERS_PER_TOKEN = 5;

/** What the lexer has found so far. Each `lex…` function adds one token or comment and returns its end. */
export class LexerState {
  readonly comments: Comment[] = [];
  readonly magicHash: boolean;
  /** For a token, the unknown pragmas before it. They are comments, but the layout rule sees where they start. */
  readonly pragmasBefore = new Map<number, { start: number; opensLine: boolean }[]>();
  count = 0;
  /** A line feed outside comments has been passed since the last token. */
  atLineStart = true;
  /** For each token, 1 if it is the first on its line, as the layout rule sees it. */
  opensLine = NO_BYTES;
  types = NO_BYTES;
  private kinds = NO_BYTES;
  private starts = NO_OFFSETS;
  private ends = NO_OFFSETS;

  constructor(
    readonly text: string,
    readonly extensions: Extensions,
  ) {
    this.magicHash = extensions.has("MagicHash");
    this.makeRoom(Math.ceil(text.length / CHARACTERS_PER_TOKEN));
  }

  private makeRoom(room: number): void {
    const { starts, ends, types, kinds, opensLine } = this;
    const buffer = new ArrayBuffer(room * 11);
    (this.starts = new Int32Array(buffer, 0, room)).set(starts);
    (this.ends = new Int32Array(buffer, room * 4, room)).set(ends);
    (this.types = new Uint8Array(buffer, room * 8, room)).set(types);
    (this.kinds = new Uint8Array(buffer, room * 9, room)).set(kinds);
    (this.opensLine = new Uint8Array(buffer, room * 10, room)).set(opensLine);
  }

  get tokens(): Tokens {
    return { count: this.count, kinds: this.kinds, types: this.types, starts: this.starts, ends: this.ends };
  }

  has(extension: string): boolean {
    return this.extensions.has(extension);
  }

  add(type: Token, start: number, end: number): number {
    if (this.count === this.types.length) this.makeRoom(2 * this.count);
    const index = this.count++;
    this.types[index] = type;
    this.kinds[index] = KINDS[type] ?? 0;
    this.starts[index] = start;
    this.ends[index] = end;
    this.opensLine[index] = this.atLineStart ? 1 : 0;
    this.atLineStart = false;
    return end;
  }
}
