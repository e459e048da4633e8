import type { Extensions } from "../extensions";
import { kindOf, type Comment, type Token, type Tokens } from "./token";

/** What the lexer has found so far. Each `lex…` function adds one token or comment and returns its end. */
export class LexerState {
  readonly comments: Comment[] = [];
  readonly magicHash: boolean;
  count = 0;
  /** A line feed outside comments has been passed since the last token. */
  atLineStart = true;
  /** For each token, 1 if it is the first on its line, as the layout rule sees it. */
  readonly opensLine: Uint8Array;
  readonly types: Uint8Array;
  private readonly kinds: Uint8Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  constructor(
    readonly text: string,
    readonly extensions: Extensions,
  ) {
    this.magicHash = extensions.has("MagicHash");
    // Room for a token per character. The pages that stay unused are never touched.
    const room = text.length;
    const buffer = new ArrayBuffer(room * 11);
    this.starts = new Int32Array(buffer, 0, room);
    this.ends = new Int32Array(buffer, room * 4, room);
    this.types = new Uint8Array(buffer, room * 8, room);
    this.kinds = new Uint8Array(buffer, room * 9, room);
    this.opensLine = new Uint8Array(buffer, room * 10, room);
  }

  get tokens(): Tokens {
    return { count: this.count, kinds: this.kinds, types: this.types, starts: this.starts, ends: this.ends };
  }

  has(extension: string): boolean {
    return this.extensions.has(extension);
  }

  add(type: Token, start: number, end: number): number {
    const index = this.count++;
    this.types[index] = type;
    this.kinds[index] = kindOf(type);
    this.starts[index] = start;
    this.ends[index] = end;
    this.opensLine[index] = this.atLineStart ? 1 : 0;
    this.atLineStart = false;
    return end;
  }
}
