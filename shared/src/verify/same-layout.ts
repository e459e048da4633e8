import { Token } from "../source/lexer";
import type { Placed, TokenRange } from "../source/lexer/abridge";
import { opensBlock } from "../source/lexer/view";

/** What the layout rule does at a token: twice the blocks that it closes, plus 1 if it starts an item. */
type Step = number;

const OPENS: Step = -1;
/** A closing bracket stands in the column of a block inside it. */
const EMPTY_ITEM: Step = -2;
/** Only the parser could say what happens here. It equals no other step, nor itself. */
const UNKNOWN: Step = NaN;

/**
 * The layout rule without a parser. The parser also closes a block at a token that cannot go on, as at `in`. Such a
 * block lingers here, so the real blocks are always among these, and equal steps here are equal steps there.
 */
class Blocks {
  /** Rising, but for a 0 at each open brace. */
  private readonly columns = [1];
  private readonly depthsAtBrackets: number[] = [];

  constructor(
    private readonly text: Placed,
    private readonly first: number,
  ) {}

  step(index: number): Step {
    const { tokens, places } = this.text;
    const type = tokens.types[index] as Token;
    const place = places[index] ?? 0;
    const step =
      place === 0 || index === this.first ? 0 : this.placeToken(type, tokens.types[index - 1] ?? 0, place >> 1);
    if (isBracket(type)) this.passBracket(type);
    return step;
  }

  private get innermost(): number {
    return this.columns[this.columns.length - 1] ?? 0;
  }

  private placeToken(type: Token, previous: Token, column: number): Step {
    if (opensBlock(previous)) {
      if (column <= this.innermost) return UNKNOWN;
      if (type === Token.OpenBrace || (previous === Token.If && type !== Token.Bar)) return 0;
      this.columns.push(column);
      return OPENS;
    }
    // No item starts with `where`, so it closes a block from that block's column too.
    const leftmostClosed = type === Token.Where ? column : column + 1;
    // A closing bracket ends the blocks inside it anyway.
    const depth = Math.min(this.columns.length, (CLOSERS.has(type) ? this.depthsAtBrackets.at(-1) : null) ?? Infinity);
    while (this.innermost >= leftmostClosed) this.columns.pop();
    if (this.columns.length > depth) return this.innermost === column ? EMPTY_ITEM : 0;
    return 2 * (depth - this.columns.length) + Number(this.innermost === column);
  }

  /** The blocks that opened inside brackets end with them. */
  private passBracket(type: Token): void {
    if (CLOSERS.has(type)) {
      this.columns.length = Math.min(this.columns.length, this.depthsAtBrackets.pop() ?? Infinity);
    } else {
      this.depthsAtBrackets.push(this.columns.length);
      if (type === Token.OpenBrace) this.columns.push(0);
    }
  }
}

const isBracket = (type: Token): boolean => type >= Token.OpenParen && type <= Token.CloseBrace;

const CLOSERS = new Set([
  Token.CloseParen,
  Token.CloseUnboxed,
  Token.CloseBanana,
  Token.CloseQuote,
  Token.CloseTypedQuote,
  Token.CloseBracket,
  Token.CloseBrace,
]);

/**
 * Whether two top-level declarations have the same tokens in the same blocks. The parser sees nothing else, so it
 * would give both one tree. False says nothing.
 */
export function differOnlyInSpacing(left: Placed, here: TokenRange, right: Placed, there: TokenRange): boolean {
  if (here.to - here.from !== there.to - there.from || !haveSameTokens(left, here, right, there.from)) return false;
  const [leftBlocks, rightBlocks] = [new Blocks(left, here.from), new Blocks(right, there.from)];
  const { types } = left.tokens;
  for (let index = here.from, other = there.from; index < here.to; index++, other++) {
    // Most tokens stand in mid-line and are no bracket, so layout does not look at them.
    const isSeen = left.places[index] !== 0 || right.places[other] !== 0 || isBracket(types[index] ?? 0);
    if (isSeen && leftBlocks.step(index) !== rightBlocks.step(other)) return false;
  }
  return true;
}

function haveSameTokens(left: Placed, { from, to }: TokenRange, right: Placed, otherFrom: number): boolean {
  const {
    text,
    tokens: { types, starts, ends },
  } = left;
  const {
    text: otherText,
    tokens: { types: otherTypes, starts: otherStarts, ends: otherEnds },
  } = right;
  for (let index = from, other = otherFrom; index < to; index++, other++) {
    const start = starts[index] ?? 0;
    const end = ends[index] ?? 0;
    const shift = (otherStarts[other] ?? 0) - start;
    if (types[index] !== otherTypes[other] || otherEnds[other] !== end + shift) return false;
    for (let offset = start; offset < end; offset++) {
      if (text.charCodeAt(offset) !== otherText.charCodeAt(offset + shift)) return false;
    }
  }
  return true;
}
